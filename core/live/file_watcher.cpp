#include "core/live/file_watcher.h"

#include "core/live/platform.h"

#include <QFileInfo>
#include <QSet>

namespace sw {
namespace {

/// Every folder in which an entry decides what `path` leads to.
void addFoldersOnTheWay(const QString& path, QSet<QString>& seen, QSet<QString>& folders) {
    for (QString at = path; !seen.contains(at); at = folderOf(at)) {
        seen << at;
        const QFileInfo info(at);
        if (info.isSymLink())
            addFoldersOnTheWay(info.symLinkTarget(), seen, folders);
        else if (info.isDir())
            folders << info.canonicalFilePath();
    }
}

} // namespace

FileWatcher::FileWatcher(QObject* parent) : QObject(parent) {
    // Two writes of one size within a clock tick leave the same stamp, so the event itself has to count.
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, &FileWatcher::check);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] { check({}); });
}

void FileWatcher::watch(const Dependencies& files) {
    m_files = files;
    check({});
}

void FileWatcher::renewWatches(const QStringList& replaced) {
    QSet<QString> seen;
    QSet<QString> wanted;
    QSet<QString> renew;
    for (auto file = m_files.begin(); file != m_files.end(); ++file)
        addFoldersOnTheWay(file.key(), seen, wanted);
    // A watch follows the folder that it was set on, even when that is moved away and another takes the name.
    QMap<QString, QString> folders;
    for (const QString& folder : wanted) {
        folders[folder] = folderIdentity(folder);
        if (m_folders.value(folder) != folders[folder])
            renew << folder;
    }
    m_folders = folders;
    for (auto file = m_files.begin(); file != m_files.end(); ++file) {
        const QString real = QFileInfo(file.key()).canonicalFilePath();
        if (!real.isEmpty())
            wanted << real;
        if (replaced.contains(file.key()))
            renew << real;
    }
    for (const QString& path : m_watcher.files() + m_watcher.directories())
        if (renew.contains(path) || !wanted.remove(path))
            m_watcher.removePath(path);
    if (!wanted.isEmpty())
        m_watcher.addPaths(wanted.values());
}

void FileWatcher::check(const QString& certainlyChanged) {
    QStringList all;
    // Stamps are compared again after the watches are set, until nothing has happened in between.
    for (int round = 0; round < 8; ++round) {
        QStringList found;
        for (auto file = m_files.begin(); file != m_files.end(); ++file) {
            const QString stamp = fileStamp(file.key());
            if (stamp != *file || (round == 0 && !certainlyChanged.isEmpty() && stamp.endsWith(" " + certainlyChanged)))
                found << file.key();
            *file = stamp;
        }
        if (round > 0 && found.isEmpty())
            break;
        renewWatches(found);
        all += found;
    }
    all.removeDuplicates();
    if (!all.isEmpty())
        emit changed(all);
}

} // namespace sw
