#pragma once

#include "app/state/workspace.h"
#include "core/gl/program_listing.h"

#include <QWidget>

class QLineEdit;
class QScrollArea;
class QTreeWidget;
class QTreeWidgetItem;

namespace sw {

class BlockMap;

/// Everything that the driver reports of each program, with live values.
class InspectorPanel : public QWidget {
    Q_OBJECT
public:
    explicit InspectorPanel(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void fill(QTreeWidgetItem* parent, const QList<ListingRow>& rows);
    /// The rows from the top down to this item's.
    QList<const ListingRow*> pathTo(QTreeWidgetItem* item) const;
    void showBlock();

    Workspace& m_workspace;
    QLineEdit* m_filter;
    QTreeWidget* m_tree;
    QScrollArea* m_mapArea;
    BlockMap* m_map;
    QList<ListingRow> m_rows;
};

} // namespace sw
