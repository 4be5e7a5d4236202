#pragma once

#include "app/editor/editor_area.h"

class QButtonGroup;
class QHBoxLayout;
class QLabel;
class QToolButton;

namespace sw {

/// Over the editor of a lesson in steps. It moves the scene and the open files from one version to another.
class StepBar : public QWidget {
    Q_OBJECT
public:
    StepBar(Workspace& workspace, EditorArea& editors);

    /// From 0; negative when the scene is at none of them.
    int current() const;
    /// Does nothing past either end.
    void goTo(int step);
    /// Runs a step's folder, or the solution's, and puts its files in the editor.
    void showVariant(const QString& folder);

private:
    void refresh();
    void markChanges(int step);
    /// Relative names.
    QStringList filesIn(const QString& folder) const;
    QString pathIn(const QString& folder, const QString& name) const;

    Workspace& m_workspace;
    EditorArea& m_editors;
    QToolButton *m_previous, *m_next;
    QButtonGroup* m_numbers;
    QHBoxLayout* m_numberRow;
    QLabel *m_title, *m_text;
    /// Tells apart steps that share a folder.
    int m_chosen = -1;
};

} // namespace sw
