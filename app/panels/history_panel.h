#pragma once

#include "app/state/history.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace sw {

/// Earlier versions that compiled, to compare with the present one or to bring back.
class HistoryPanel : public QWidget {
    Q_OBJECT
public:
    HistoryPanel(Workspace& workspace, History& history, QWidget* parent = nullptr);

signals:
    /// Bottom row first; null to stop comparing.
    void compareWanted(const QImage& picture, const QString& title);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void compare();

    History& m_history;
    QListWidget* m_list;
    QPushButton* m_compare;
    QList<History::Version> m_versions;
};

} // namespace sw
