#pragma once

#include "app/state/workspace.h"

#include <QDateTime>
#include <QThreadPool>

namespace sw {

/// The latest versions of the scene that compiled and drew, each with its picture.
class History : public QObject {
    Q_OBJECT
public:
    static constexpr int mostVersions = 100;
    static constexpr int mostScenes = 30;

    struct Version {
        QString stem;
        QDateTime time;
        Overlay texts() const;
        /// Top row first.
        QImage picture() const { return QImage(stem + ".jpg"); }
    };

    explicit History(Workspace& workspace);
    ~History() override;

    /// Newest first.
    QList<Version> versions() const;
    /// Puts the version's text in the editor, unsaved and undoable. Throws InputError.
    void restore(const Version& version);

signals:
    void changed();

private:
    QString folder() const;
    void record();

    Workspace& m_workspace;
    Overlay m_lastTexts;
    qint64 m_lastStamp = 0;
    /// One thread, so that versions are written in order and never while the user waits.
    QThreadPool m_writer;
};

} // namespace sw
