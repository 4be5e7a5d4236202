#pragma once

#include "app/state/workspace.h"

#include <QTreeWidget>

namespace sw {

/// The scene's passes, which can be switched off, its resources and its files.
class ProjectPanel : public QTreeWidget {
    Q_OBJECT
public:
    explicit ProjectPanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    struct Section {
        QString title;
        QString icon;
        QList<OutlineEntry> entries;
        bool operator==(const Section&) const = default;
    };
    QList<Section> sections() const;
    void refresh();
    void activate(const QTreeWidgetItem* item, bool toDefinition);

    Workspace& m_workspace;
    QList<Section> m_shown;
    QList<OutlineEntry> m_passes;
};

} // namespace sw
