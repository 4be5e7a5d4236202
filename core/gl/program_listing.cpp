#include "core/gl/program_listing.h"

namespace sw {
namespace {

constexpr int mostListedValues = 16;

QString shortStages(int stages) {
    QStringList names;
    for (const Stage stage : allStages)
        if ((stages & (1 << int(stage))) != 0)
            names << stageExtensions(stage)[0];
    return names.join(' ');
}

QString valuesText(const VariableInfo& variable) {
    const std::optional<NumericType> type =
        variable.type == "atomic_uint" ? NumericType{Scalar::Uint} : numericType(variable.type);
    QStringList elements;
    for (const Value& value : type ? variable.values.mid(0, mostListedValues) : QList<Value>()) {
        QStringList numbers;
        for (int i = 0; i < value.size(); ++i)
            numbers << (type->isReal() ? QString::number(value[i] + 0.0, 'g', 6) : numberText(value[i], type->scalar));
        elements << (value.isScalar() ? numbers[0] : "(" + numbers.join(", ") + ")");
    }
    return elements.join(", ") +
           (type && (variable.values.size() > mostListedValues || variable.arraySize == 0) && !elements.isEmpty()
                ? ", ..."
                : "");
}

QString placeText(const VariableInfo& variable) {
    QStringList parts;
    const auto add = [&](bool present, const char* word, int number) {
        if (present)
            parts << QString("%1 %2").arg(word).arg(number);
    };
    add(variable.location >= 0, "location", variable.location);
    add(variable.binding >= 0, variable.offset >= 0 ? "binding" : "unit", variable.binding);
    add(variable.offset >= 0, "offset", variable.offset);
    add(variable.arrayStride > 0, "array stride", variable.arrayStride);
    add(variable.topLevelStride > 0 && variable.name.contains("]."), "element stride", variable.topLevelStride);
    add(variable.matrixStride > 0, "matrix stride", variable.matrixStride);
    if (variable.rowMajor)
        parts << "row-major";
    return parts.join(", ");
}

QList<ListingRow> variableRows(const QList<VariableInfo>& variables) {
    QList<ListingRow> rows;
    for (const VariableInfo& variable : variables) {
        const bool array = variable.name.endsWith("[0]") || variable.arraySize > 1;
        const QString type = variable.type + (!array                    ? QString()
                                              : variable.arraySize == 0 ? "[]"
                                                                        : QString("[%1]").arg(variable.arraySize));
        rows << ListingRow{{variable.name, type, valuesText(variable), placeText(variable),
                            shortStages(variable.stages), variable.source},
                           variable.declared,
                           variable.active};
    }
    return rows;
}

QList<ListingRow> blockRows(const QList<BlockInfo>& blocks) {
    QList<ListingRow> rows;
    for (const BlockInfo& block : blocks)
        rows << ListingRow{
            {block.name,
             "block",
             {},
             block.active ? QString("binding %1, %2 bytes").arg(block.binding).arg(block.size) : QString(),
             shortStages(block.stages),
             block.source},
            block.declared,
            block.active,
            block.active ? std::optional(block) : std::nullopt,
            variableRows(block.members)};
    return rows;
}

void flattenRows(const QList<ListingRow>& rows, int depth, QList<QStringList>& lines) {
    for (const ListingRow& row : rows) {
        lines << row.cells;
        lines.last()[0].prepend(QString(qsizetype(2) * depth, ' '));
        flattenRows(row.children, depth + 1, lines);
    }
}

} // namespace

QStringList listingHeadings() {
    return {"Name", "Type", "Value", "Place", "Stages", "From"};
}

ListingRow listProgram(const ProgramInfo& program) {
    QList<VariableInfo> plain;
    QList<VariableInfo> opaque;
    for (const VariableInfo& uniform : program.uniforms)
        (isSamplerType(uniform.type) || isImageType(uniform.type) ? opaque : plain) << uniform;
    QList<ListingRow> subroutines;
    for (const SubroutineUniformInfo& uniform : program.subroutineUniforms)
        subroutines << ListingRow{{uniform.name, "subroutine", uniform.selected,
                                   QString("location %1").arg(uniform.location), stageExtensions(uniform.stage)[0],
                                   "one of " + uniform.options.join(", ")},
                                  uniform.declared};

    ListingRow root{{program.name, "program", {}, {}, shortStages(program.stages)}};
    if (const QList<int>& size = program.workGroupSize; !size.isEmpty())
        root.children << ListingRow{
            {"Work-group size", "uvec3", QString("(%1, %2, %3)").arg(size[0]).arg(size[1]).arg(size[2])}};
    const QList<std::pair<QString, QList<ListingRow>>> sections{
        {"Attributes", variableRows(program.attributes)},
        {"Uniforms", variableRows(plain)},
        {"Samplers and images", variableRows(opaque)},
        {"Uniform blocks", blockRows(program.uniformBlocks)},
        {"Storage blocks", blockRows(program.storageBlocks)},
        {"Atomic counters", variableRows(program.atomicCounters)},
        {"Subroutines", subroutines},
        {"Captured varyings", variableRows(program.capturedVaryings)},
        {"Outputs", variableRows(program.outputs)}};
    for (const auto& [title, rows] : sections)
        if (!rows.isEmpty())
            root.children << ListingRow{{title}, {}, true, std::nullopt, rows};
    return root;
}

QString listingText(const QList<ListingRow>& rows) {
    QList<QStringList> lines{listingHeadings()};
    flattenRows(rows, 0, lines);
    // Values can be long, so they go last, where they disturb no other column.
    const std::array order{0, 1, 3, 4, 5, 2};
    std::array<qsizetype, order.size()> widths{};
    for (const QStringList& line : lines)
        for (const int column : order)
            widths[column] = std::max(widths[column], line.value(column).size() + 2);
    QString text;
    for (const QStringList& line : lines) {
        for (const int column : order)
            text += line.value(column).leftJustified(widths[column]);
        while (text.endsWith(' '))
            text.chop(1);
        text += '\n';
    }
    return text;
}

} // namespace sw
