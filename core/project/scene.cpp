#include "core/project/scene.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace sw {

QString projectFileOf(const QStringList& paths) {
    for (const QString& path : paths) {
        if (path.endsWith(".toml", Qt::CaseInsensitive))
            return path;
        if (QFileInfo(path).isDir())
            return absolutePath(projectFileName, path);
    }
    return {};
}

FileReader SceneRequest::reader() const {
    FileReader made(overlay, libraryFolder);
    if (const QString project = projectFileOf(paths); !variant.isEmpty() && !project.isEmpty())
        made.useVariant(folderOf(project), absolutePath(variant, folderOf(project)));
    if (!permitted.isEmpty())
        made.confineTo(permitted);
    return made;
}

SceneKind sceneKind(const QStringList& paths) {
    if (!projectFileOf(paths).isEmpty())
        return SceneKind::Project;
    return paths.value(0).endsWith(".json", Qt::CaseInsensitive) ? SceneKind::Shadertoy : SceneKind::Loose;
}

QString valuesFileOf(const QStringList& paths, const QString& dataFolder) {
    if (const QString project = projectFileOf(paths); !project.isEmpty())
        return absolutePath(valuesFileName, folderOf(project));
    // By stem, so that opening a.vert or a.frag finds the same values.
    const auto shader = std::find_if(paths.begin(), paths.end(), isShaderFile);
    const QString first = shader == paths.end() ? paths.value(0) : *shader;
    const QString identity = absolutePath(parseShaderFileName(first).stem + ".", folderOf(first));
    return dataFolder + "/values/" +
           QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha1).toHex().left(20) + ".toml";
}

Scene openScene(const SceneRequest& request, FileReader& reader) {
    Scene scene{sceneKind(request.paths)};
    if (scene.kind != SceneKind::Loose && request.paths.size() > 1)
        throw InputError({request.paths[1]},
                         "a project cannot be combined with other files; name them in its " + projectFileName);
    if (scene.kind == SceneKind::Project) {
        const QString file = projectFileOf(request.paths);
        scene.project = readProject(parseToml(reader.text(file), file), folderOf(file), reader);
        return scene;
    }
    scene.imported =
        scene.kind == SceneKind::Loose ? importLooseFiles(request, reader) : importShadertoy(request.paths[0], reader);
    const Overlay& madeUp = scene.imported.madeUpFiles;
    for (auto file = madeUp.begin(); file != madeUp.end(); ++file)
        if (!reader.overlay().contains(file.key()))
            reader.provide(file.key(), *file);
    scene.project = readProject(parseToml(scene.imported.toml, request.paths[0], true), scene.imported.folder, reader);
    return scene;
}

} // namespace sw
