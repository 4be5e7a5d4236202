#include "core/project/scene.h"

#include "core/project/templates.h"

#include <QCryptographicHash>
#include <QDir>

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
        return absolutePath("values.toml", folderOf(project));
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

Diagnostics saveAsProject(const SceneRequest& request, const QString& folder) {
    FileReader reader = request.reader();
    const Scene scene = openScene(request, reader);
    if (scene.kind == SceneKind::Project)
        throw InputError({projectFileOf(request.paths)}, "this is a project already");

    QStringList named;
    for (const PassSpec& pass : scene.project.passes) {
        prepareProgram(pass.program, reader);
        for (const ShaderFile& shader : pass.program.shaders + pass.program.common)
            named << shader.path;
    }
    for (const TextureSpec& texture : scene.project.textures)
        named += namesOf(texture.files);
    for (const MeshSpec& mesh : scene.project.meshes)
        named << mesh.file.name;

    // What the project file names moves in; includes keep their place relative to it, so only those inside come along.
    const QDir source(scene.imported.folder);
    QString toml = scene.imported.toml;
    QMap<QString, QByteArray> files;
    for (const QString& path : named + reader.dependencies().keys()) {
        const QString relative = source.relativeFilePath(path);
        const bool inside = !relative.startsWith("../") && !scene.imported.madeUpFiles.contains(path);
        if (path.isEmpty() || !reader.exists(path) ||
            (!named.contains(path) && (!inside || request.paths.contains(path))))
            continue;
        const QString name = inside ? relative : fileNameOf(path);
        toml.replace(tomlString(relative), tomlString(name));
        if (absolutePath(name, folder) != path || !QFileInfo::exists(path))
            files[name] = reader.overlay().contains(path) ? reader.text(path).toUtf8() : reader.bytes(path);
    }
    files[projectFileName] = toml.toUtf8();
    writeNewFiles(files, folder);
    return scene.imported.notices;
}

} // namespace sw
