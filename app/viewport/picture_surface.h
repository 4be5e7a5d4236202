#pragma once

#include <QImage>
#include <QWidget>

#include <memory>

namespace sw {

/// What a viewport shows. The pictures have their bottom row first.
struct Presentation {
    QImage picture;
    /// In the widget's own units.
    QRectF area;
    /// Shown in place of the picture to the left of `wipe`, a fraction of its width.
    QImage compared;
    double wipe = 0.5;
};

/// A QOpenGLWidget that presents `presentation`, which must outlive it. Null when this process can have no OpenGL:
/// there, the mere presence of one would leave the whole window black.
QWidget* createPictureSurface(const Presentation& presentation, QWidget* parent);

} // namespace sw
