#include "core/course/submission.h"

#include "core/course/bundle.h"
#include "core/course/zip.h"
#include "core/source/text_file.h"

#include <QDirIterator>

namespace sw {
namespace {

constexpr qint64 largestInnerZip = qint64(64) << 20;
constexpr int mostInnerZips = 8;
constexpr int mostHelperFiles = 64;

/// Each file by its relative name, read on demand up to a size.
using Delivery = QMap<QString, std::function<QByteArray(qint64)>>;

void addZip(Delivery& files, const ZipReader& zip, const QString& prefix) {
    for (const QString& name : zip.names())
        files[prefix + name] = [zip, name](qint64 most) { return zip.read(name, most); };
}

void addFile(Delivery& files, const QString& name, const QString& path) {
    files[name] = [path, name](qint64 most) {
        if (QFileInfo(path).size() > most)
            throw InputError({path},
                             QString("'%1' is larger than the limit of %2 MiB").arg(name, QString::number(most >> 20)));
        return FileReader().bytes(path);
    };
}

Delivery openDelivery(const QString& path, QStringList& notes) {
    Delivery files;
    if (!QFileInfo::exists(path))
        throw InputError({path}, "there is no such folder or file");
    if (isBundle(path))
        addZip(files, ZipReader(path), {});
    else if (!QFileInfo(path).isDir())
        addFile(files, fileNameOf(path), path);
    // Links are not followed: one could lead to the solution, or to another student's work.
    for (QDirIterator file(path, QDir::Files | QDir::NoSymLinks, QDirIterator::Subdirectories); file.hasNext();) {
        if (const QString name = QDir(path).relativeFilePath(file.next()); !isArchiveLitter(name))
            addFile(files, name, file.filePath());
        if (files.size() > ZipReader::mostEntries)
            throw InputError({path}, QString("the folder has more than %1 files").arg(ZipReader::mostEntries));
    }
    // Course systems wrap each student's upload in a folder or a zip file of their own.
    for (const QString& name : files.keys().filter(QRegularExpression(R"((?i)\.zip$)")).mid(0, mostInnerZips)) {
        try {
            addZip(files, ZipReader(files[name](largestInnerZip), name), name + "/");
        } catch (const InputError& error) {
            notes << error.diagnostic().message;
        }
    }
    return files;
}

/// Editors on Windows add .txt, and browsers and course systems a number.
QString plainName(const QString& name) {
    static const QRegularExpression added(R"((?: ?\(\d+\))(?=\.[^/]*$)|\.txt$)");
    return name.toLower().remove(added);
}

/// The files under the folder that has most of the editable ones; of several, the outermost.
QMap<QString, QString> locateEditable(const QStringList& names, const QStringList& editable, QString& root,
                                      QStringList& notes) {
    QMap<QString, QMap<QString, QString>> byRoot;
    for (const QString& wanted : editable) {
        for (const QString& name : names) {
            if (!("/" + plainName(name)).endsWith("/" + plainName(wanted)))
                continue;
            const QString above = name.section('/', 0, -2 - int(wanted.count('/')), QString::SectionIncludeTrailingSep);
            QString& found = byRoot[name.count('/') > wanted.count('/') ? above : QString()][wanted];
            found = found.isEmpty() || name.endsWith(wanted) ? name : found;
        }
    }
    const auto rank = [&](const QString& folder) { return std::pair(-byRoot[folder].size(), folder.count('/')); };
    QStringList roots = byRoot.keys();
    std::stable_sort(roots.begin(), roots.end(), [&](const QString& a, const QString& b) { return rank(a) < rank(b); });
    root = roots.value(0);
    if (roots.size() > 1 && rank(roots[0]) == rank(roots[1]))
        notes << "there are answers in both " + roots[0] + " and " + roots[1] + "; the first was marked";
    QMap<QString, QString> found = byRoot.value(root);
    // Uploaded one by one, files lose their folders and may gain the student's name.
    for (const QString& wanted : editable) {
        QStringList alike = names;
        alike.removeIf([&](const QString& name) {
            return found.values().contains(name) || !plainName(name).endsWith(plainName(fileNameOf(wanted)));
        });
        if (alike.isEmpty() && names.size() == 1 && editable.size() == 1 && isShaderFile(plainName(names[0])))
            alike = names;
        if (!found.contains(wanted) && alike.size() == 1)
            notes << "'" + (found[wanted] = alike[0]) + "' was taken for " + wanted;
    }
    return found;
}

} // namespace

Submission readSubmission(const QString& path, const QStringList& editable) {
    Submission submission;
    const Delivery files = openDelivery(path, submission.notes);
    QString root;
    const QMap<QString, QString> found = locateEditable(files.keys(), editable, root, submission.notes);
    if (found.isEmpty())
        throw InputError(
            {path}, (QStringList{"there is no " + editable.join(" or ") + " in it"} + submission.notes).join("; "));
    const auto textOf = [&](const QString& name) { return decodeText(files[name](largestSubmittedFile), name).text; };
    for (const QString& wanted : editable) {
        if (found.contains(wanted))
            submission.texts[wanted] = textOf(found[wanted]);
        else
            submission.notes << wanted + " is missing, so the handout's was used";
    }
    for (const QString& name : files.keys()) {
        const QString relative = name.mid(root.size());
        if (!name.startsWith(root) || found.values().contains(name) || submission.texts.contains(relative) ||
            submission.texts.size() >= editable.size() + mostHelperFiles ||
            !(isShaderFile(name) || name.contains(QRegularExpression(R"((?i)\.(glsl|h|inc)$)"))))
            continue;
        try {
            const QString text = textOf(name);
            submission.texts[relative] = text;
        } catch (const InputError& error) {
            submission.notes << name + " was left out: " + error.diagnostic().message;
        }
    }
    return submission;
}

} // namespace sw
