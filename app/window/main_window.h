#pragma once

#include "app/state/history.h"
#include "app/state/journal.h"

#include <QMainWindow>
#include <QPointer>
#include <QSettings>

class QStackedWidget;

namespace sw {

class CodeEditor;
class CourseJobs;
class DebugPanel;
class ExercisePanel;
class LessonPanel;
class Projector;
class PropertiesPanel;
class StepBar;
class EditorArea;
class NoticeBar;
class Picker;
class ProblemsPanel;
class SearchPanel;
class StartPage;
class Viewport;

/// Arranges the parts, and carries out the commands that concern more than one.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// Both must outlive the window.
    MainWindow(Workspace& workspace, QSettings& settings);
    ~MainWindow() override;

    /// Opens `paths`, or with none what was open last time; and offers back text that a crash left behind.
    void start(const QStringList& paths);
    /// Files of the present scene, and notes, get a tab. Anything else becomes the scene.
    void open(QStringList paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // main_window.cpp
    void createDocks();
    QDockWidget* addDock(const QString& title, QWidget* content, Qt::DockWidgetArea area,
                         QDockWidget* tabbedWith = nullptr);
    void showDock(const QString& title);
    /// For the docks under the editor, which start low.
    void showDockWithRoom(const QString& title);
    void showStartPage(bool shown);
    void showTitle();
    void report(const Diagnostic& cause);
    void focusNextPane();

    // main_window_files.cpp
    void runScene(const QStringList& paths);
    void openSceneFiles();
    void addToScene(const QStringList& paths);
    void newShader();
    void newProject(const QString& templateName);
    bool save(Document& document);
    bool saveAs(Document& document);
    void saveAsProject();
    /// Asks about those that are modified. False when the user would rather keep them open.
    bool mayClose(QList<Document*> documents);
    void remember();
    void restore();
    void offerRecovery();

    // main_window_menus.cpp
    using EditorCommand = std::function<void(CodeEditor&)>;
    static QList<QKeySequence> keys(const char* list);
    QAction* addCommand(QMenu* menu, const QString& title, const QList<QKeySequence>& keys,
                        const std::function<void()>& command);
    QAction* addEditorCommand(QMenu* menu, const QString& title, const QList<QKeySequence>& keys,
                              const EditorCommand& command);
    QList<QAction*> createFileMenu();
    void createEditMenu();
    void createCodeMenu();
    void createViewMenu();
    void createSceneMenu();
    void createDebugMenu();
    void createGalleryMenu();
    void createHelpMenu();
    void undoOrRedo(bool undo);
    void zoomFont(int steps);
    void showCommandPalette();
    void showOutline(CodeEditor& editor);
    void renameSymbol(CodeEditor& editor);

    // main_window_class.cpp
    void createClassMenu();
    bool isPresenting() const { return !m_layoutBeforePresenting.isEmpty(); }
    QString zoomSetting() const { return isPresenting() ? "presentingFontZoom" : "fontZoom"; }
    void setPresenting(bool presenting);
    /// Null brings the viewport back into the window.
    void projectViewport(QScreen* screen);
    /// Brings the lesson and the exercise forward, or puts them away, as the project has them.
    void showTeachingDocks();

    Workspace& m_workspace;
    QSettings& m_settings;
    Journal m_journal;
    History m_history;
    QStackedWidget* m_pages;
    EditorArea* m_editors;
    NoticeBar* m_notice;
    Picker* m_picker;
    StartPage* m_startPage = nullptr;
    Viewport* m_viewport = nullptr;
    ProblemsPanel* m_problems = nullptr;
    SearchPanel* m_search = nullptr;
    DebugPanel* m_debug = nullptr;
    PropertiesPanel* m_properties = nullptr;
    LessonPanel* m_lesson = nullptr;
    ExercisePanel* m_exercise = nullptr;
    StepBar* m_steps = nullptr;
    CourseJobs* m_courseJobs = nullptr;
    Projector* m_projector = nullptr;
    QMenu* m_editorMenu = nullptr;
    QMap<QString, QDockWidget*> m_docks;
    /// The docks' arrangement, as it first was and while the start page hides them.
    QByteArray m_defaultLayout, m_hiddenLayout;
    QByteArray m_layoutBeforePresenting;
    /// Null if a value has changed since. Outside the editor and Properties, Undo means whichever was last.
    QPointer<Document> m_editedLast;
    bool m_wantsSceneFiles = false, m_wantsShaderInFront = false;
};

} // namespace sw
