#pragma once

#include "core/project/templates.h"

namespace sw {

struct GalleryGroup {
    QString title;
    QString folder;
    QList<ProjectTemplate> projects;
};

/// The groups in teaching order.
QList<GalleryGroup> readGallery(const QString& galleryFolder);

} // namespace sw
