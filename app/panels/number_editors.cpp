#include "app/panels/control_style.h"
#include "app/panels/value_editor.h"
#include "app/widgets/color_picker.h"
#include "app/widgets/vector_pad.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/euler_angles.hpp>

namespace sw {
namespace {

/// Holds a value, and a field for each of the numbers that stand for it.
class FieldsEditor : public ValueEditor {
public:
    FieldsEditor(Control control, QWidget* parent)
        : ValueEditor(parent), m_control(std::move(control)), m_grid(new QGridLayout(this)) {
        m_grid->setContentsMargins(0, 0, 0, 0);
        m_grid->setSpacing(2);
    }

protected:
    NumberField* addField(const NumberRange& range, const QString& suffix, int row, int column, int axis,
                          const std::function<void(double)>& assign) {
        static constexpr std::array<QRgb, 3> axisColors{0xe0626a, 0x62b869, 0x5b93e8};
        auto* field = new NumberField(range, m_control.name + suffix, this);
        if (axis >= 0 && axis < 3)
            field->setAccent(axisColors[axis]);
        connect(field, &NumberField::edited, this, [this, assign](double number, bool continues) {
            assign(number);
            announce(continues);
        });
        m_grid->addWidget(field, row, column);
        m_grid->setColumnStretch(column, 1);
        m_fields << field;
        return field;
    }
    void announce(bool continues) { emit edited(valueText(m_control.value, m_control.type.scalar), continues); }

    Control m_control;
    QGridLayout* m_grid;
    QList<NumberField*> m_fields;
};

/// Scalars, vectors and matrices, with a swatch, pad or ball beside them where that suits.
class ComponentEditor : public FieldsEditor {
public:
    ComponentEditor(const Control& control, QWidget* parent) : FieldsEditor(control, parent) {
        const ControlStyle style = styleOf(control);
        const NumberRange range = rangeOf(control);
        const bool stacked = style == ControlStyle::Pad || style == ControlStyle::Direction;
        const NumericType& type = control.type;
        for (int i = 0; i < type.components(); ++i) {
            const QString suffix = type.isMatrix() ? QString("[%1][%2]").arg(i / type.rows).arg(i % type.rows)
                                   : type.rows > 1 ? QString(".") + "xyzw"[i]
                                                   : QString();
            addField(range, suffix,
                     type.isMatrix() ? i % type.rows
                     : stacked       ? i
                                     : 0,
                     1 + (type.isMatrix() ? i / type.rows
                          : stacked       ? 0
                                          : i),
                     type.rows > 1 && !type.isMatrix() ? i : -1,
                     [this, i](double number) { m_control.value[i] = number; });
        }
        const auto take = [this](const Value& value, bool continues) {
            m_control.value = value;
            announce(continues);
        };
        if (stacked) {
            m_pad = new VectorPad(style == ControlStyle::Pad ? VectorPad::Kind::Square : VectorPad::Kind::Ball,
                                  range.minimum, range.maximum, control.name, this);
            connect(m_pad, &VectorPad::edited, this, take);
            m_grid->addWidget(m_pad, 0, 0, type.rows, 1);
        } else if (style == ControlStyle::Color) {
            m_swatch = new QPushButton(this);
            m_swatch->setAccessibleName(control.name + " colour");
            m_swatch->setFixedSize(38, m_fields[0]->sizeHint().height());
            connect(m_swatch, &QPushButton::clicked, this,
                    [this, take] { pickColor(m_control.value, m_control.name, this, take); });
            m_grid->addWidget(m_swatch, 0, 0);
        }
    }

    void present(const Control& control) override {
        const bool rangeMoved = control.base != m_control.base;
        m_control = control;
        for (int i = 0; i < m_fields.size(); ++i) {
            m_fields[i]->setValue(control.value[i]);
            if (rangeMoved)
                m_fields[i]->setRange(rangeOf(control));
        }
        if (m_pad)
            m_pad->setValue(control.value);
        if (const QString sheet = "background: " + displayColor(control.value).name();
            m_swatch && m_swatch->styleSheet() != sheet)
            m_swatch->setStyleSheet(sheet);
    }

private:
    VectorPad* m_pad = nullptr;
    QPushButton* m_swatch = nullptr;
};

/// A matrix as translation, rotation in degrees (x first, then y, then z) and scale.
class TransformEditor : public FieldsEditor {
public:
    TransformEditor(const Control& control, QWidget* parent)
        : FieldsEditor(control, parent), m_firstPart(control.type.columns == 4 && control.type.rows >= 3 ? 0 : 1) {
        const std::array<std::pair<const char*, double>, 3> parts{{{"Move", 2}, {"Turn", 180}, {"Scale", 2}}};
        for (int part = m_firstPart; part < 3; ++part) {
            auto* label = new QLabel(parts[part].first, this);
            label->setProperty("muted", true);
            m_grid->addWidget(label, part, 0);
            for (int axis = 0; axis < 3; ++axis) {
                addField({Scalar::Float, -parts[part].second, parts[part].second},
                         QString(" %1 %2").arg(label->text().toLower()).arg("xyz"[axis]), part, axis + 1, axis,
                         [this, part, axis](double number) {
                             m_parts[part][axis] = number;
                             m_control.value = composed();
                         });
            }
        }
    }

    void present(const Control& control) override {
        m_control = control;
        // Several sets of angles give one matrix, so the user's own are kept for as long as they fit.
        const Value ours = composed();
        if (!std::equal(ours.numbers.begin(), ours.numbers.end(), control.value.numbers.begin(),
                        [](double a, double b) { return std::abs(a - b) < 1e-4; }))
            decompose(control.value.mat4());
        for (int i = 0; i < m_fields.size(); ++i)
            m_fields[i]->setValue(m_parts[m_firstPart + i / 3][i % 3]);
    }

private:
    Value composed() const {
        const glm::dvec3 angles = glm::radians(m_parts[1]);
        glm::dmat4 matrix = glm::eulerAngleZYX(angles.z, angles.y, angles.x);
        for (int axis = 0; axis < 3; ++axis)
            matrix[axis] = glm::round(matrix[axis] * 1e9) / 1e9 * m_parts[2][axis];
        matrix[3] = {m_parts[0], 1};
        return convertExactly(matrix, m_control.type).value_or(Value());
    }

    void decompose(glm::dmat4 matrix) {
        m_parts[0] = matrix[3];
        const double mirror = glm::determinant(glm::dmat3(matrix)) < 0 ? -1 : 1;
        for (int axis = 0; axis < 3; ++axis) {
            m_parts[2][axis] = glm::length(glm::dvec3(matrix[axis])) * (axis == 0 ? mirror : 1);
            matrix[axis] /= m_parts[2][axis] != 0 ? m_parts[2][axis] : 1;
        }
        glm::extractEulerAngleZYX(matrix, m_parts[1].z, m_parts[1].y, m_parts[1].x);
        m_parts[1] = glm::round(glm::degrees(m_parts[1]) * 1e3) / 1e3;
    }

    int m_firstPart;
    std::array<glm::dvec3, 3> m_parts{glm::dvec3(0), glm::dvec3(0), glm::dvec3(1)};
};

class ToggleEditor : public FieldsEditor {
public:
    ToggleEditor(const Control& control, QWidget* parent) : FieldsEditor(control, parent) {
        for (int i = 0; i < control.type.rows; ++i) {
            const QString component = control.type.rows > 1 ? QString("xyzw"[i]) : QString();
            auto* box = new QCheckBox(component, this);
            box->setAccessibleName(control.name + (component.isEmpty() ? "" : "." + component));
            connect(box, &QCheckBox::clicked, this, [this, i](bool on) {
                m_control.value[i] = on ? 1 : 0;
                announce(false);
            });
            m_grid->addWidget(box, 0, i);
            m_boxes << box;
        }
    }

    void present(const Control& control) override {
        m_control = control;
        for (int i = 0; i < m_boxes.size(); ++i)
            m_boxes[i]->setChecked(control.value[i] != 0);
    }

private:
    QList<QCheckBox*> m_boxes;
};

} // namespace

ValueEditor* createNumberEditor(const Control& control, ValueEditor::Mode mode, QWidget* parent) {
    if (mode == ValueEditor::Mode::Transform)
        return new TransformEditor(control, parent);
    if (styleOf(control) == ControlStyle::Toggle)
        return new ToggleEditor(control, parent);
    return new ComponentEditor(control, parent);
}

} // namespace sw
