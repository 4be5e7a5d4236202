#include "app/debug/plot.h"

#include <QMouseEvent>
#include <QPainter>

namespace sw {

QColor Plot::lineColor(qsizetype index) {
    static const std::array<QColor, 7> colors{0xe5675c, 0x4fb477, 0x4f94e8, 0xd9a441, 0xa47be0, 0x3fb8bf, 0xd873b0};
    return colors[size_t(index) % colors.size()];
}

void Plot::setLines(const QList<QList<double>>& lines, int marked) {
    m_lines = lines;
    m_marked = marked;
    update();
}

QRectF Plot::area() const {
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance("-0.0000") + 10, 8, -10, -8);
}

int Plot::lastStep() const {
    qsizetype longest = 0;
    for (const QList<double>& line : m_lines)
        longest = std::max(longest, line.size());
    return int(longest) - 1;
}

void Plot::paintEvent(QPaintEvent*) {
    if (lastStep() < 1)
        return;
    double lowest = 0;
    double highest = 0;
    for (const QList<double>& line : std::as_const(m_lines)) {
        for (const double value : line) {
            lowest = std::isfinite(value) ? std::min(lowest, value) : lowest;
            highest = std::isfinite(value) ? std::max(highest, value) : highest;
        }
    }
    highest = highest > lowest ? highest : 1;
    const QRectF box = area();
    const auto point = [&, last = lastStep()](qsizetype step, double value) {
        return QPointF(box.left() + box.width() * double(step) / last,
                       box.bottom() - box.height() * (value - lowest) / (highest - lowest));
    };
    QPainter painter(this);
    for (const double level : {lowest, 0.0, highest}) {
        const double y = point(0, level).y();
        painter.setPen(palette().mid().color());
        painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y));
        painter.setPen(palette().placeholderText().color());
        if (level == lowest || level == highest)
            painter.drawText(QRectF(0, y - 8, box.left() - 6, 16), Qt::AlignRight | Qt::AlignVCenter,
                             QString::number(level, 'g', 3));
    }
    painter.setPen(palette().text().color());
    if (m_marked >= 0 && m_marked <= lastStep())
        painter.drawLine(point(m_marked, lowest), point(m_marked, highest));
    painter.setRenderHint(QPainter::Antialiasing);
    for (qsizetype i = 0; i < m_lines.size(); ++i) {
        QPolygonF path;
        for (qsizetype step = 0; step < m_lines[i].size(); ++step)
            if (std::isfinite(m_lines[i][step]))
                path << point(step, m_lines[i][step]);
        painter.setPen(QPen(lineColor(i), 1.6));
        painter.drawPolyline(path);
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    if (lastStep() > 0)
        emit stepClicked(
            std::clamp(qRound((event->position().x() - area().left()) / area().width() * lastStep()), 0, lastStep()));
}

} // namespace sw
