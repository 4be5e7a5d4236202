#include "app/widgets/vector_pad.h"

#include "app/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace sw {

VectorPad::VectorPad(Kind kind, double minimum, double maximum, const QString& name, QWidget* parent)
    : QWidget(parent), m_kind(kind), m_minimum(minimum), m_maximum(maximum) {
    setAccessibleName(name + (kind == Kind::Ball ? " direction" : " pad"));
    setFixedSize(72, 72);
    setCursor(Qt::CrossCursor);
    setContextMenuPolicy(Qt::PreventContextMenu);
    if (kind == Kind::Ball)
        setToolTip("Drag past the rim to reach the far side");
}

void VectorPad::setValue(const Value& value) {
    if (!m_dragging && std::exchange(m_value, value) != value)
        update();
}

void VectorPad::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF box = area();
    const bool ball = m_kind == Kind::Ball;
    const glm::dvec3 vector(m_value[0], m_value[1], m_value[2]);
    const glm::dvec3 unit = ball ? vector / std::max(glm::length(vector), 1e-30)
                                 : glm::clamp(2.0 * (vector - m_minimum) / (m_maximum - m_minimum) - 1.0, -1.0, 1.0);
    const QPointF handle = box.center() + QPointF(unit.x, -unit.y) * box.width() / 2;
    const bool behind = ball && unit.z < 0;
    painter.setPen(palette().mid().color());
    if (ball) {
        QRadialGradient shading(handle, box.width() * 0.8);
        shading.setColorAt(0, behind ? palette().midlight().color() : isDark(palette()) ? QColor(0x8893a8) : Qt::white);
        shading.setColorAt(1, isDark(palette()) ? palette().base().color() : QColor(0x9aa3b3));
        painter.setBrush(shading);
        painter.drawEllipse(box);
    } else {
        painter.setBrush(palette().base());
        painter.drawRoundedRect(box, 4, 4);
        painter.drawLine(QLineF(box.left(), handle.y(), box.right(), handle.y()));
        painter.drawLine(QLineF(handle.x(), box.top(), handle.x(), box.bottom()));
    }
    painter.setPen(QPen(palette().link(), 1.5));
    painter.setBrush(behind ? Qt::NoBrush : palette().link());
    painter.drawEllipse(handle, 3, 3);
}

void VectorPad::moveTo(QPointF position, bool continues) {
    const QPointF offset = (position - area().center()) / (area().width() / 2);
    glm::dvec3 target(offset.x(), -offset.y(), 0);
    if (m_kind == Kind::Ball) {
        const double radius = glm::length(target);
        const double folded = radius > 1 ? std::max(2 - radius, 0.0) : radius;
        const double length = glm::length(glm::dvec3(m_value[0], m_value[1], m_value[2]));
        target *= radius > 0 ? folded / radius : 0;
        target.z = std::sqrt(1 - folded * folded) * ((radius > 1) != m_startedBehind ? -1 : 1);
        target *= length > 1e-6 && std::abs(length - 1) > 0.01 ? length : 1;
    } else {
        target = m_minimum + (glm::clamp(target, -1.0, 1.0) + 1.0) / 2.0 * (m_maximum - m_minimum);
    }
    for (int i = 0; i < (m_kind == Kind::Ball ? 3 : 2); ++i)
        m_value[i] = std::abs(target[i]) < 1e-9 ? 0 : QString::number(target[i], 'g', 3).toDouble();
    update();
    emit edited(m_value, continues);
}

void VectorPad::mousePressEvent(QMouseEvent* event) {
    m_dragging = true;
    m_startedBehind = (m_value[2] < 0) != (event->button() == Qt::RightButton);
    moveTo(event->position(), false);
}

void VectorPad::mouseMoveEvent(QMouseEvent* event) {
    if (m_dragging)
        moveTo(event->position(), true);
}

void VectorPad::mouseReleaseEvent(QMouseEvent*) {
    m_dragging = false;
}

} // namespace sw
