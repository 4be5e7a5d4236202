#pragma once

#include "app/window/gallery.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace sw {

/// The gallery, and the ways to start. It reads the gallery when it is first shown.
class StartPage : public QWidget {
    Q_OBJECT
public:
    /// Each action becomes a button.
    StartPage(QString galleryFolder, const QList<QAction*>& actions, QWidget* parent = nullptr);
    void setRecent(const QStringList& paths);

signals:
    void openWanted(const QStringList& paths);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fill();

    QString m_galleryFolder;
    QList<GalleryGroup> m_groups;
    QLineEdit* m_search;
    QListWidget* m_cards;
    QListWidget* m_recent;
    QWidget* m_recentHeading;
};

} // namespace sw
