#pragma once

#include "app/state/documents.h"

#include <QLockFile>
#include <QTimer>

namespace sw {

/// Keeps a copy of unsaved text on disk, so that it outlives a crash. Each running window has a journal of its own,
/// and one whose owner has died is there to be recovered.
class Journal : public QObject {
    Q_OBJECT
public:
    struct Orphan {
        QString file;
        QStringList scene;
        Overlay texts;
    };

    Journal(QString folder, const Documents& documents, std::function<QStringList()> scenePaths);
    ~Journal() override;

    /// Happens by itself shortly after each edit.
    void write();
    QList<Orphan> orphans() const;
    static void discard(const Orphan& orphan);

signals:
    void failed(const sw::Diagnostic& cause);

private:
    QString m_folder;
    QString m_file;
    QLockFile m_lock;
    const Documents& m_documents;
    std::function<QStringList()> m_scenePaths;
    QTimer m_timer;
    bool m_hasFailed = false;
};

/// Texts by path, and a scene's paths, as a JSON file that a person could read in an emergency.
QByteArray textsToJson(const QStringList& scene, const Overlay& texts);
Journal::Orphan textsFromJson(const QString& file);

} // namespace sw
