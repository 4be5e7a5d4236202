#include "app/window/gallery.h"

namespace sw {

QList<GalleryGroup> readGallery(const QString& galleryFolder) {
    QList<GalleryGroup> groups{{"Basics", "basics"},
                               {"Lighting", "lighting"},
                               {"Textures", "textures"},
                               {"Noise", "noise"},
                               {"Screen space", "screen-space"},
                               {"Shadows", "shadows"},
                               {"Geometry and tessellation", "geometry-tessellation"},
                               {"Particles", "particles"},
                               {"Compute", "compute"},
                               {"The pipeline", "pipeline"},
                               {"Exercises", "exercises"}};
    for (GalleryGroup& group : groups)
        group.projects = listProjects(group.folder.prepend(galleryFolder + "/"));
    return groups;
}

} // namespace sw
