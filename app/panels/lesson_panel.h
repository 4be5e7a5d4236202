#pragma once

#include "app/state/workspace.h"

#include <QTextBrowser>

namespace sw {

/// A project's README.md, whose links act on the project.
class LessonPanel : public QTextBrowser {
    Q_OBJECT
public:
    explicit LessonPanel(Workspace& workspace, QWidget* parent = nullptr);

    bool isAvailable() const { return m_available; }
    /// Under the text, and scrolled to.
    void showHints(const QStringList& hints);
    /// Returns false when the link leads nowhere.
    bool follow(const QUrl& link);
    /// A stranger's lesson may show pictures from its own folder, and nothing else.
    QVariant loadResource(int type, const QUrl& name) override;

signals:
    /// Also when another project is opened.
    void availabilityChanged();

protected:
    void changeEvent(QEvent* event) override;

private:
    void reload() override;

    Workspace& m_workspace;
    FileWatcher m_watcher;
    QString m_folder;
    QStringList m_hints;
    bool m_available = false;
};

/// Where `file#anchor` leads: `L12` is a line, and a name its first use outside comments. No line if there is none.
Location locateAnchor(const QString& path, const QString& text, const QString& anchor);

} // namespace sw
