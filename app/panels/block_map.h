#pragma once

#include "core/gl/program_info.h"

#include <QWidget>

namespace sw {

/// A block's memory drawn in rows of 16 bytes, with the padding hatched.
class BlockMap : public QWidget {
    Q_OBJECT
public:
    struct Span {
        int offset = 0;
        int bytes = 0;
        int member = 0;
        QString label;
    };
    explicit BlockMap(QWidget* parent = nullptr);

    void setBlock(const BlockInfo& block, const QString& selectedMember);
    /// The stretches that hold data, one for each vector or matrix column. What lies between is padding.
    static QList<Span> spansOf(const BlockInfo& block);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int rowHeight() const { return fontMetrics().height() + 4; }

    BlockInfo m_block;
    QList<Span> m_spans;
    QString m_selected;
    int m_bytes = 0;
};

} // namespace sw
