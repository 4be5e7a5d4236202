#include "core/render/buffer.h"

namespace sw {
namespace {

std::vector<double> numbersOf(const QList<Expr>& data, const Scope& scope) {
    std::vector<double> numbers;
    for (const Expr& item : data) {
        const Value value = item.evaluate(scope);
        numbers.insert(numbers.end(), value.numbers.begin(), value.numbers.begin() + value.size());
    }
    return numbers;
}

/// How many numbers the fixed part and one repeated element take.
std::pair<qint64, qint64> componentCounts(const BufferLayout& layout) {
    std::pair<qint64, qint64> counts;
    for (const Field& field : layout.columns)
        (field.rows > 0 ? counts.first : counts.second) +=
            qint64(field.type.shape.components()) * std::max(field.rows, 1);
    return counts;
}

gl::Buffer allocateBuffer(qint64 bytes) {
    auto buffer = gl::Buffer::create();
    // A block's size is rounded up to 16 bytes, and all of it must be backed.
    glNamedBufferStorage(buffer, std::max<qint64>((bytes + 15) / 16 * 16, 16), nullptr, GL_DYNAMIC_STORAGE_BIT);
    return buffer;
}

} // namespace

qint64 Buffer::countFor(const BufferSpec& spec, const BufferLayout& layout, const Scope& scope) {
    if (layout.stride == 0)
        return 1;
    if (spec.count)
        return spec.count.integer(scope, 1, 1, std::numeric_limits<int>::max());
    if (spec.data.isEmpty())
        throw InputError(spec.location, "the buffer '" + spec.name + "' needs a 'count' or 'data'");
    const auto [fixed, each] = componentCounts(layout);
    const qint64 given = qint64(numbersOf(spec.data, scope).size()) - fixed;
    if (given <= 0 || given % each != 0)
        spec.data.first().fail(QString("%1 numbers do not make whole elements of %2").arg(given).arg(each));
    return given / each;
}

Buffer::Buffer(const BufferSpec& spec, const BufferLayout& layout, qint64 count) : layout(layout), count(count) {
    name = spec.name;
    isDouble = spec.isDouble;
    if (bytes() > largestResource)
        throw InputError(spec.location, QString("the buffer '%1' would take %2 MiB, and the limit is %3")
                                            .arg(name)
                                            .arg(bytes() >> 20)
                                            .arg(largestResource >> 20));
    for (int i = 0; i < (isDouble ? 2 : 1); ++i)
        m_sides[i] = allocateBuffer(bytes());
}

void Buffer::evaluateContents(const BufferSpec& spec, const Scope& scope) {
    if (spec.data.isEmpty() && spec.fill.isEmpty())
        return;
    initial = QByteArray(bytes(), '\0');
    LocalScope element(&scope);
    for (const auto& [field, expr] : spec.fill) {
        if (field && !layout.find(field.name))
            throw InputError(field.location, "the buffer '" + name + "' has no field '" + field.name + "'" +
                                                 didYouMean(field.name, layout.names()));
        for (const Field& column : layout.columns) {
            for (qint64 row = 0; (!field || column.name == field.name) && row < rowsOf(column); ++row) {
                element.set(QStringLiteral("i"), double(row));
                column.write(initial, row, expr.evaluateAs(column.type.shape, element));
            }
        }
    }

    const std::vector<double> numbers = numbersOf(spec.data, scope);
    size_t used = 0;
    for (const bool repeated : {false, true}) {
        for (qint64 row = 0; row < rows() && used < numbers.size(); ++row) {
            for (const Field& column : layout.columns) {
                if ((column.rows == 0) != repeated || row >= rowsOf(column))
                    continue;
                Value value;
                for (int i = 0; i < column.type.shape.components() && used < numbers.size(); ++i)
                    value[i] = numbers[used++];
                column.write(initial, row, value);
            }
        }
    }
    if (used < numbers.size())
        spec.data.first().fail(
            QString("there are %1 numbers here, and the buffer holds %2").arg(numbers.size()).arg(used));
}

void Buffer::refill() {
    for (int i = 0; i < (isDouble ? 2 : 1); ++i) {
        if (initial.isEmpty())
            glClearNamedBufferData(m_sides[i], GL_R8UI, GL_RED_INTEGER, GL_UNSIGNED_BYTE, nullptr);
        else
            glNamedBufferSubData(m_sides[i], 0, initial.size(), initial.constData());
    }
    captures = {};
}

void Buffer::keep() {
    if (m_spare == 0)
        m_spare = allocateBuffer(bytes());
    glCopyNamedBufferSubData(id(), m_spare, 0, 0, bytes());
    m_spareCapture = captures[front];
}

void Buffer::restore() {
    glCopyNamedBufferSubData(m_spare, id(), 0, 0, bytes());
    captures[front] = m_spareCapture;
}

void Buffer::copyFrom(const Buffer& old) {
    glCopyNamedBufferSubData(old.id(), id(), 0, 0, std::min(bytes(), old.bytes()));
}

qint64 Buffer::rows() const {
    qint64 most = 0;
    for (const Field& column : layout.columns)
        most = std::max(most, rowsOf(column));
    return most;
}

std::optional<qint64> Buffer::captured() const {
    const Capture& capture = captures[front];
    return capture.verticesEach == 0 ? std::nullopt
                                     : std::optional(qint64(capture.primitives.result()) * capture.verticesEach);
}

QByteArray Buffer::download(qint64 offset, qint64 length) const {
    QByteArray contents(std::clamp<qint64>(bytes() - offset, 0, length), '\0');
    if (!contents.isEmpty())
        glGetNamedBufferSubData(id(), offset, contents.size(), contents.data());
    return contents;
}

ReadResult Buffer::read() const {
    ReadResult result;
    result.rows = rows();
    result.layout = layout;
    result.bytes = download(0, bytes());
    return result;
}

} // namespace sw
