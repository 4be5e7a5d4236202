#pragma once

#include "app/panels/control_row.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace sw {

/// A control for everything that the programs expose. Rows are kept by key from one reload to the next, and only those
/// in sight have widgets.
class PropertiesPanel : public QWidget {
    Q_OBJECT
public:
    explicit PropertiesPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Scrolls to the control of this key or name and focuses it. Null when there is none.
    ControlRow* reveal(const QString& name);
    /// Leaves only the controls chosen for presenting.
    void setPresenting(bool presenting);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Group {
        QString title;
        QList<ControlRow*> rows;
    };
    void takeControls();
    void arrange();
    void realiseVisible();
    QToolButton* headingFor(const QString& title);
    void showPresets();
    QMenu* presetMenu();

    Workspace& m_workspace;
    QLineEdit* m_filter;
    QComboBox* m_presets;
    QScrollArea* m_scroll;
    QWidget* m_sheet;
    QLabel* m_empty;
    QHash<QString, ControlRow*> m_rows;
    QHash<QString, QToolButton*> m_headings;
    QList<Group> m_groups;
    QSet<QString> m_toggled;
    bool m_taking = false, m_presenting = false;
};

} // namespace sw
