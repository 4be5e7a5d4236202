#pragma once

#include "app/editor/search_fields.h"
#include "app/state/workspace.h"

class QLabel;
class QTreeWidget;

namespace sw {

/// Find and replace across the scene's files. It also lists the uses of a name.
class SearchPanel : public QWidget {
    Q_OBJECT
public:
    explicit SearchPanel(Workspace& workspace, QWidget* parent = nullptr);
    void begin(const QString& text) { m_fields->begin(text); }
    void showPlaces(const QList<Location>& places);

private:
    QList<std::pair<Location, QString>> search() const;
    void showMatches();

    Workspace& m_workspace;
    SearchFields* m_fields;
    QLabel* m_count;
    QTreeWidget* m_results;
    QList<Location> m_places;
};

} // namespace sw
