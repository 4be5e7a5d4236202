#include "core/gl/program_info.h"

#include <QRegularExpression>

namespace sw {

QString VariableInfo::elementName(int index) const {
    return name.endsWith("[0]") ? name.chopped(3) + "[" + QString::number(index) + "]" : name;
}

Field VariableInfo::field() const {
    return {name,      FieldType::of(numericType(type).value_or(NumericType{Scalar::Uint})),
            offset,    arrayStride,
            arraySize, matrixStride,
            rowMajor};
}

QStringList stageNames(int stages) {
    QStringList names;
    for (const Stage stage : allStages)
        if ((stages & (1 << int(stage))) != 0)
            names << stageName(stage);
    return names;
}

BufferLayout layoutOfBlock(const BlockInfo& block, bool isStorage) {
    static const QRegularExpression element(R"(^([^\[]+)\[(\d+)\]\.?(.*)$)");
    BufferLayout layout{{}, block.size};
    QHash<QString, qsizetype> columnOf;
    for (const VariableInfo& member : block.members) {
        const QString prefix = block.name.section('[', 0, 0) + ".";
        Field field = member.field();
        field.name = member.name.startsWith(prefix) ? member.name.mid(prefix.size()) : member.name;
        const QRegularExpressionMatch match = element.match(field.name);
        if (match.captured(3).isEmpty()) {
            field.name = match.hasMatch() ? match.captured(1) : field.name;
            layout.columns << field;
            continue;
        }
        // An array of structs. Storage blocks list its first element only, and uniform blocks list each.
        for (int inner = 0; inner < std::max(member.arraySize, 1); ++inner) {
            field.name = VariableInfo{match.captured(3)}.elementName(inner);
            field.offset = member.offset + qint64(inner) * member.arrayStride;
            const QString full = match.captured(1) + "." + field.name;
            if (const int row = match.captured(2).toInt(); row > 0 && columnOf.contains(full)) {
                Field& column = layout.columns[columnOf[full]];
                column.stride = int((field.offset - column.offset) / row);
                column.rows = std::max(column.rows, row + 1);
                continue;
            }
            field.name = layout.find(field.name) || field.name.startsWith('[') ? full : field.name;
            field.rows = isStorage ? member.topLevelSize : 1;
            field.stride = member.topLevelStride;
            columnOf[full] = layout.columns.size();
            layout.columns << field;
        }
    }
    for (const Field& column : layout.columns) {
        if (column.rows == 0) {
            layout.fixedBytes = std::min(layout.fixedBytes, column.offset);
            layout.stride = column.stride;
        }
    }
    return layout;
}

} // namespace sw
