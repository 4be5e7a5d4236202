#include "app/state/journal.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace sw {

QByteArray textsToJson(const QStringList& scene, const Overlay& texts) {
    QJsonObject files;
    for (auto text = texts.begin(); text != texts.end(); ++text)
        files[text.key()] = *text;
    return QJsonDocument(QJsonObject{{"format", 1}, {"scene", QJsonArray::fromStringList(scene)}, {"files", files}})
        .toJson();
}

Journal::Orphan textsFromJson(const QString& file) {
    QFile stored(file);
    const QJsonDocument json =
        QJsonDocument::fromJson(stored.open(QIODevice::ReadOnly) ? stored.readAll() : QByteArray());
    Journal::Orphan result{file, json["scene"].toVariant().toStringList()};
    const QJsonObject files = json["files"].toObject();
    for (const QString& path : files.keys())
        result.texts[path] = files[path].toString();
    return result;
}

Journal::Journal(QString folder, const Documents& documents, std::function<QStringList()> scenePaths)
    : m_folder(std::move(folder)), m_file(m_folder + "/" + QUuid::createUuid().toString(QUuid::Id128) + ".json"),
      m_lock(m_file + ".lock"), m_documents(documents), m_scenePaths(std::move(scenePaths)) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(400);
    connect(&m_timer, &QTimer::timeout, this, &Journal::write);
    // Not restarted by further edits: someone who types without a pause is the one with the most to lose.
    const auto schedule = [this] {
        if (!m_timer.isActive())
            m_timer.start();
    };
    connect(&documents, &Documents::edited, this, schedule);
    connect(&documents, &Documents::stateChanged, this, schedule);
}

// The window has asked about whatever is still unsaved.
Journal::~Journal() {
    QFile::remove(m_file);
}

void Journal::write() {
    const Overlay unsaved = m_documents.unsaved();
    if (unsaved.isEmpty()) {
        QFile::remove(m_file);
        return;
    }
    try {
        if (!m_lock.isLocked() && QDir().mkpath(m_folder))
            m_lock.tryLock();
        writeFileAtomically(m_file, textsToJson(m_scenePaths(), unsaved));
    } catch (const InputError& error) {
        if (!std::exchange(m_hasFailed, true))
            emit failed(
                {{}, Severity::Warning, "unsaved text would not survive a crash: " + error.diagnostic().message});
    }
}

QList<Journal::Orphan> Journal::orphans() const {
    QList<Orphan> found;
    for (const QFileInfo& entry : QDir(m_folder).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(entry.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (const Orphan orphan = lock.tryLock() ? textsFromJson(entry.filePath()) : Orphan(); !orphan.texts.isEmpty())
            found << orphan;
    }
    return found;
}

void Journal::discard(const Orphan& orphan) {
    QFile::remove(orphan.file);
}

} // namespace sw
