#pragma once

#include <QWidget>

namespace sw {

/// Lines over a shared axis of whole steps.
class Plot : public QWidget {
    Q_OBJECT
public:
    using QWidget::QWidget;
    static QColor lineColor(qsizetype index);

    /// `marked` is a step, or negative. The vertical range takes in zero.
    void setLines(const QList<QList<double>>& lines, int marked = -1);
    const QList<QList<double>>& lines() const { return m_lines; }
    QSize sizeHint() const override { return {200, 80}; }

signals:
    void stepClicked(int step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF area() const;
    int lastStep() const;

    QList<QList<double>> m_lines;
    int m_marked = -1;
};

} // namespace sw
