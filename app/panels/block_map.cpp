#include "app/panels/block_map.h"

#include "app/widgets/theme.h"

#include <QPaintEvent>
#include <QPainter>

namespace sw {
namespace {

constexpr int bytesPerRow = 16;
constexpr int mostBytesDrawn = 16384;

} // namespace

BlockMap::BlockMap(QWidget* parent) : QWidget(parent) {
    setAccessibleName("Memory map");
}

QList<BlockMap::Span> BlockMap::spansOf(const BlockInfo& block) {
    QList<Span> spans;
    for (int index = 0; index < block.members.size(); ++index) {
        const VariableInfo& member = block.members[index];
        const NumericType type = member.field().type.shape;
        const int vectors = member.rowMajor && type.isMatrix() ? type.rows : type.columns;
        const int repeats = member.name.contains("].") ? std::max(member.topLevelSize, 1) : 1;
        for (int outer = 0; outer < repeats; ++outer) {
            for (int i = 0; i < std::max(member.arraySize, 1) * vectors; ++i) {
                const int offset = member.offset + outer * member.topLevelStride + i / vectors * member.arrayStride +
                                   i % vectors * member.matrixStride;
                QString label = member.elementName(i / vectors).remove(block.name + ".");
                if (outer > 0)
                    label.replace("[0].", QString("[%1].").arg(outer));
                if (offset < mostBytesDrawn)
                    spans << Span{offset, type.components() / vectors * type.scalarBytes(), index,
                                  vectors > 1 ? label + QString(member.rowMajor ? " row %1" : "[%1]").arg(i % vectors)
                                              : label};
            }
        }
    }
    return spans;
}

void BlockMap::setBlock(const BlockInfo& block, const QString& selectedMember) {
    m_block = block;
    m_selected = selectedMember;
    m_spans = spansOf(block);
    m_bytes = std::min(block.size, mostBytesDrawn);
    int used = 0;
    for (const Span& span : m_spans)
        used += span.bytes;
    setAccessibleDescription(QString("%1: %2 bytes").arg(block.name).arg(block.size) +
                             (block.size <= mostBytesDrawn
                                  ? QString(", %1 of them padding").arg(std::max(block.size - used, 0))
                                  : QString()));
    setMinimumHeight(((m_bytes + bytesPerRow - 1) / bytesPerRow + 1) * rowHeight() + 10);
    update();
}

void BlockMap::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setPen(palette().placeholderText().color());
    painter.drawText(QRect(8, 2, width(), rowHeight()), Qt::AlignVCenter, accessibleDescription());
    const int left = fontMetrics().horizontalAdvance("00000") + 8;
    const double perByte = double(width() - left - 8) / bytesPerRow;
    const auto cell = [&](int offset, int bytes) {
        const int row = offset / bytesPerRow;
        return QRectF(left + offset % bytesPerRow * perByte, (row + 1) * rowHeight() + 4, bytes * perByte - 1,
                      rowHeight() - 1)
            .toRect();
    };
    for (int offset = 0; offset < m_bytes; offset += bytesPerRow) {
        const QRect row = cell(offset, std::min(bytesPerRow, m_bytes - offset));
        if (!row.intersects(event->rect()))
            continue;
        painter.fillRect(row, QBrush(withAlpha(palette().placeholderText().color(), 130), Qt::BDiagPattern));
        painter.drawText(QRect(0, row.y(), left - 6, row.height()), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(offset));
    }
    for (const Span& span : m_spans) {
        const bool selected = m_block.members[span.member].name == m_selected;
        const QColor color = QColor::fromHsl((210 + span.member * 47) % 360, selected ? 190 : 100,
                                             isDark(palette()) ? (selected ? 105 : 78) : (selected ? 175 : 208));
        for (int done = 0; done < span.bytes;) {
            const int bytes = std::min(span.bytes - done, bytesPerRow - (span.offset + done) % bytesPerRow);
            const QRect box = cell(span.offset + done, bytes);
            done += bytes;
            if (!box.intersects(event->rect()))
                continue;
            painter.fillRect(box, color);
            painter.setPen(palette().text().color());
            painter.drawText(box, Qt::AlignCenter,
                             fontMetrics().elidedText(span.label, Qt::ElideLeft, box.width() - 4));
        }
    }
}

} // namespace sw
