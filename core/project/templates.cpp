#include "core/project/templates.h"

#include "core/project/project.h"
#include "core/source/text_file.h"

#include <QDirIterator>

namespace sw {

QList<ProjectTemplate> listProjects(const QString& folder) {
    QList<ProjectTemplate> found;
    FileReader reader;
    for (const QString& name : QDir(folder).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QString file = folder + "/" + name + "/" + projectFileName;
        if (!reader.exists(file))
            continue;
        try {
            const Node root = parseToml(reader.text(file), file);
            found << ProjectTemplate{name, root["title"].string(name), root["description"].string(),
                                     int(root["order"].real(1000))};
        } catch (const InputError& error) {
            found << ProjectTemplate{name, name, error.diagnostic().message, 1000};
        }
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const ProjectTemplate& a, const ProjectTemplate& b) { return a.order < b.order; });
    return found;
}

void copyProject(const QString& from, const QString& to, const QString& leftOutFolder) {
    QMap<QString, QByteArray> files;
    for (QDirIterator file(from, QDir::Files, QDirIterator::Subdirectories); file.hasNext();)
        if (const QString name = QDir(from).relativeFilePath(file.next()); !isInside(name, leftOutFolder))
            files[name] = FileReader().bytes(file.filePath());
    writeNewFiles(files, to);
}

void writeNewFiles(const QMap<QString, QByteArray>& files, const QString& folder) {
    for (const QString& name : files.keys()) {
        if (QFileInfo::exists(absolutePath(name, folder)))
            throw InputError({absolutePath(name, folder)}, "this file exists already; choose an empty folder");
        requireNoWayOut(absolutePath(name, folder), folder);
    }
    for (auto file = files.begin(); file != files.end(); ++file) {
        QDir().mkpath(folderOf(absolutePath(file.key(), folder)));
        writeFileAtomically(absolutePath(file.key(), folder), *file);
    }
}

} // namespace sw
