#include "app/panels/texture_view.h"

#include <QPainter>
#include <QWheelEvent>

namespace sw {
namespace {

/// Calls `visit` with each texel's index and components, far faster than reading them as table rows.
template <typename Visit>
void forEachTexel(const ReadResult& texels, Visit visit) {
    const auto sweep = [&](auto texel) {
        for (qint64 i = 0; i < texels.bytes.size() / 16; ++i) {
            std::memcpy(&texel, texels.bytes.constData() + i * 16, 16);
            visit(i, glm::dvec4(texel));
        }
    };
    const Scalar scalar = texels.layout.columns.value(0).type.shape.scalar;
    scalar == Scalar::Float ? sweep(glm::vec4()) : scalar == Scalar::Int ? sweep(glm::ivec4()) : sweep(glm::uvec4());
}

} // namespace

TextureView::TextureView(QWidget* parent) : QWidget(parent) {
    setAccessibleName("Texture");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::CrossCursor);
}

void TextureView::setTexels(const ReadResult& texels) {
    if (texels.request.name != m_texels.request.name)
        fit();
    m_texels = texels;
    rebuild();
    describe();
}

void TextureView::setMapping(int channel, double low, double high) {
    m_channel = channel;
    m_low = low;
    m_high = high;
    rebuild();
}

std::pair<double, double> TextureView::extent() const {
    std::pair<double, double> range(INFINITY, -INFINITY);
    const int last = m_channel >= 0                      ? m_channel
                     : m_texels.format.contains("depth") ? 0
                                                         : std::min(m_texels.channels, 3) - 1;
    forEachTexel(m_texels, [&](qint64, const glm::dvec4& texel) {
        for (int i = std::max(m_channel, 0); i <= last; ++i)
            range = std::isfinite(texel[i])
                        ? std::pair(std::min(range.first, texel[i]), std::max(range.second, texel[i]))
                        : range;
    });
    return range.first < range.second ? range : std::pair(0.0, 1.0);
}

void TextureView::rebuild() {
    m_image = QImage(m_texels.size, QImage::Format_RGB32);
    const int only = m_channel >= 0 ? m_channel : m_texels.channels == 1 || m_texels.format.contains("depth") ? 0 : -1;
    const double scale = 255 / (m_high != m_low ? m_high - m_low : 1);
    const int width = m_texels.size.width();
    auto* pixels = reinterpret_cast<QRgb*>(m_image.bits());
    forEachTexel(m_texels, [&](qint64 index, const glm::dvec4& texel) {
        const glm::dvec3 value = only >= 0 ? glm::dvec3(texel[only]) : glm::dvec3(texel);
        const glm::dvec3 level = glm::clamp((value - m_low) * scale + 0.5, 0.0, 255.0);
        const qint64 row = m_texels.size.height() - 1 - index / width;
        pixels[row * width + index % width] = std::isnan(value.x + value.y + value.z)
                                                  ? qRgb(255, 0, 255)
                                                  : qRgb(int(level.x), int(level.y), int(level.z));
    });
    update();
}

void TextureView::fit() {
    m_zoom = 1;
    m_pan = {};
    update();
}

QRectF TextureView::area() const {
    QRectF box(QPointF(), QSizeF(m_texels.size).scaled(QSizeF(size()) - QSizeF(8, 8), Qt::KeepAspectRatio) * m_zoom);
    box.setHeight(std::max(box.height(), 24.0));
    box.moveCenter(QRectF(rect()).center() + m_pan);
    return box;
}

QPoint TextureView::texelAt(QPointF position) const {
    const QRectF box = area();
    return {int(std::floor((position.x() - box.left()) / box.width() * m_texels.size.width())),
            int(std::floor((box.bottom() - position.y()) / box.height() * m_texels.size.height()))};
}

QPointF TextureView::positionOf(QPoint texel) const {
    const QRectF box = area();
    return {box.left() + (texel.x() + 0.5) * box.width() / m_texels.size.width(),
            box.bottom() - (texel.y() + 0.5) * box.height() / m_texels.size.height()};
}

QStringList TextureView::componentsAt(QPoint texel, bool exact) const {
    const Value value = m_texels.texel(texel.x(), texel.y());
    QStringList parts;
    for (int i = 0; i < m_texels.channels; ++i)
        parts << (exact || value[i] == std::trunc(value[i]) ? numberText(value[i]) : QString::number(value[i], 'g', 4));
    return parts;
}

void TextureView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_image.isNull())
        return;
    const QRect visible =
        QRect(texelAt(rect().bottomLeft()), texelAt(rect().topRight() + QPoint(1, 0))).adjusted(0, -1, 0, 0) &
        m_image.rect();
    const QSizeF cell(area().width() / m_image.width(), area().height() / m_image.height());
    const auto cellAt = [&](QPoint texel) {
        return QRectF(positionOf(texel) - QPointF(cell.width(), cell.height()) / 2, cell);
    };
    painter.setRenderHint(QPainter::SmoothPixmapTransform, cell.width() < 1);
    painter.drawImage(cellAt(visible.topLeft()) | cellAt(visible.bottomRight()), m_image,
                      QRectF(visible.x(), m_image.height() - 1 - visible.bottom(), visible.width(), visible.height()));
    if (cell.width() < fontMetrics().horizontalAdvance("-0.00000") ||
        cell.height() < m_texels.channels * fontMetrics().height())
        return;
    for (int y = visible.top(); y <= visible.bottom(); ++y) {
        for (int x = visible.left(); x <= visible.right(); ++x) {
            painter.setPen(QColor(128, 128, 128, 110));
            painter.drawRect(cellAt({x, y}));
            painter.setPen(qGray(m_image.pixel(x, m_image.height() - 1 - y)) > 130 ? Qt::black : Qt::white);
            painter.drawText(cellAt({x, y}), Qt::AlignCenter, componentsAt({x, y}, false).join('\n'));
        }
    }
}

void TextureView::describe() {
    const bool inside = QRect(QPoint(), m_texels.size).contains(m_pointed);
    emit described(inside ? QString("(%1, %2)   ").arg(m_pointed.x()).arg(m_pointed.y()) +
                                componentsAt(m_pointed, true).join(",  ")
                          : m_texels.format);
}

void TextureView::zoomAbout(QPointF position, double factor) {
    const double closest = m_zoom * 160 * m_texels.size.width() / std::max(area().width(), 1.0);
    const double zoom = std::clamp(m_zoom * factor, 1.0, std::max(closest, 1.0));
    const QPointF offset = position - QRectF(rect()).center();
    m_pan = zoom == 1 ? QPointF() : offset - (offset - m_pan) * zoom / m_zoom;
    m_zoom = zoom;
    update();
}

void TextureView::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.4, event->angleDelta().y() / 120.0));
}

void TextureView::mousePressEvent(QMouseEvent* event) {
    m_lastPosition = event->position();
}

void TextureView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton) {
        m_pan += event->position() - std::exchange(m_lastPosition, event->position());
        update();
    }
    m_pointed = m_image.isNull() ? QPoint(-1, -1) : texelAt(event->position());
    describe();
}

void TextureView::mouseDoubleClickEvent(QMouseEvent*) {
    fit();
}

void TextureView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint step(key == Qt::Key_Right  ? 1
                      : key == Qt::Key_Left ? -1
                                            : 0,
                      key == Qt::Key_Up     ? 1
                      : key == Qt::Key_Down ? -1
                                            : 0);
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        return zoomAbout(QRectF(rect()).center(), key == Qt::Key_Minus ? 0.5 : 2);
    if (step.isNull() || m_image.isNull())
        return event->ignore();
    m_pointed = {std::clamp(m_pointed.x() + step.x(), 0, m_image.width() - 1),
                 std::clamp(m_pointed.y() + step.y(), 0, m_image.height() - 1)};
    if (m_zoom > 1)
        m_pan += QRectF(rect()).center() - positionOf(m_pointed);
    describe();
    update();
}

} // namespace sw
