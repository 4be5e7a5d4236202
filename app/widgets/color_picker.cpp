#include "app/widgets/color_picker.h"

#include <QColorDialog>

namespace sw {
namespace {

double brightnessOf(const Value& value) {
    return std::max({1.0, value[0], value[1], value[2]});
}

} // namespace

QColor displayColor(const Value& value) {
    const auto channel = [&](int index, double scale) {
        return value[index] > 0 ? float(std::min(value[index] / scale, 1.0)) : 0;
    };
    const double scale = brightnessOf(value);
    return QColor::fromRgbF(channel(0, scale), channel(1, scale), channel(2, scale),
                            value.rows == 4 ? channel(3, 1) : 1);
}

QColorDialog* pickColor(const Value& initial, const QString& title, QWidget* parent,
                        const std::function<void(const Value&, bool)>& changed) {
    auto* dialog = new QColorDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    // The desktop's own pickers report nothing until they close.
    dialog->setOption(QColorDialog::DontUseNativeDialog);
    dialog->setOption(QColorDialog::ShowAlphaChannel, initial.rows == 4);
    dialog->setCurrentColor(displayColor(initial));
    const auto moved = std::make_shared<bool>(false);
    QObject::connect(dialog, &QColorDialog::currentColorChanged, dialog, [=](const QColor& color) {
        const glm::dvec4 picked(glm::dvec3(color.redF(), color.greenF(), color.blueF()) * brightnessOf(initial),
                                color.alphaF());
        Value value = glm::round(picked * 1000.0) / 1000.0;
        value.rows = initial.rows;
        value[3] = initial.rows == 4 ? value[3] : 0;
        changed(value, std::exchange(*moved, true));
    });
    QObject::connect(dialog, &QDialog::rejected, dialog, [=] {
        if (*moved)
            changed(initial, true);
    });
    dialog->show();
    return dialog;
}

} // namespace sw
