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

void copyProject(const QString& from, const QString& to) {
    QMap<QString, QString> targets;
    for (QDirIterator file(from, QDir::Files, QDirIterator::Subdirectories); file.hasNext();) {
        const QString source = file.next();
        const QString& target = targets[source] = absolutePath(QDir(from).relativeFilePath(source), to);
        if (QFileInfo::exists(target))
            throw InputError({target}, "this file exists already; choose an empty folder");
    }
    FileReader reader;
    for (auto target = targets.begin(); target != targets.end(); ++target) {
        QDir().mkpath(folderOf(*target));
        writeFileAtomically(*target, reader.bytes(target.key()));
    }
}

} // namespace sw
