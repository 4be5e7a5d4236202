#include "app/window/main_window.h"

#include "app/classroom/course_jobs.h"
#include "app/classroom/exercise_panel.h"
#include "app/classroom/step_bar.h"
#include "app/debug/debug_panel.h"
#include "app/editor/editor_area.h"
#include "app/editor/search_panel.h"
#include "app/panels/history_panel.h"
#include "app/panels/inspector_panel.h"
#include "app/panels/lesson_panel.h"
#include "app/panels/problems_panel.h"
#include "app/panels/project_panel.h"
#include "app/panels/properties_panel.h"
#include "app/panels/resource_panel.h"
#include "app/viewport/transport_bar.h"
#include "app/widgets/notice_bar.h"
#include "app/widgets/theme.h"
#include "app/window/picker.h"
#include "app/window/start_page.h"
#include "app/window/status_strip.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMimeData>
#include <QPainter>
#include <QScreen>
#include <QStackedWidget>
#include <QTabWidget>

namespace sw {
namespace {

/// Tabs already name the docks, so a title bar need only be something to take hold of.
class Grip : public QWidget {
public:
    explicit Grip(QWidget* parent) : QWidget(parent) {
        setCursor(Qt::OpenHandCursor);
        setToolTip("Drag to move this panel");
        setAttribute(Qt::WA_Hover);
    }
    QSize sizeHint() const override { return {40, 6}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter(this).fillRect(width() / 2 - 14, 2, 28, 2, underMouse() ? palette().link() : palette().mid());
    }
};

QWidget* stacked(QWidget* top, QWidget* bottom, int stretching) {
    auto* holder = new QWidget;
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(top);
    column->addWidget(bottom);
    column->setStretch(stretching, 1);
    return holder;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace, QSettings& settings)
    : m_workspace(workspace), m_settings(settings),
      m_journal(workspace.environment.dataFolder + "/journal", workspace.documents,
                [&workspace] { return workspace.paths(); }),
      m_history(workspace), m_pages(new QStackedWidget(this)), m_editors(new EditorArea(workspace, this)),
      m_notice(new NoticeBar(this)), m_picker(new Picker(this)) {
    setWindowIcon(icon("shadewright"));
    setAcceptDrops(true);
    m_notice->setObjectName("notice");
    setCentralWidget(stacked(m_notice, m_pages, 1));
    setStatusBar(new StatusStrip(workspace, *m_editors, this));
    resize(QSize(1280, 800).boundedTo(screen()->availableSize()));
    createDocks();
    m_courseJobs = new CourseJobs(
        workspace, *m_notice, [this] { return mayClose(m_workspace.documents.modified()); }, this);
    connect(m_courseJobs, &CourseJobs::targetsRendered, m_exercise, &ExercisePanel::check);
    m_startPage = new StartPage(workspace.environment.galleryFolder(), createFileMenu(), this);
    m_pages->addWidget(stacked(m_steps = new StepBar(workspace, *m_editors), m_editors, 1));
    m_pages->addWidget(m_startPage);
    createEditMenu();
    createCodeMenu();
    createViewMenu();
    createSceneMenu();
    createDebugMenu();
    createClassMenu();
    createGalleryMenu();
    createHelpMenu();
    zoomFont(0);
    m_defaultLayout = saveState();
    restoreGeometry(settings.value("geometry").toByteArray());
    if (settings.contains("layout"))
        restoreState(settings.value("layout").toByteArray());

    connect(m_startPage, &StartPage::openWanted, this, &MainWindow::open);
    connect(&workspace, &Workspace::openWanted, this, &MainWindow::open, Qt::QueuedConnection);
    connect(&workspace, &Workspace::failed, this, &MainWindow::report);
    connect(&m_journal, &Journal::failed, this, &MainWindow::report);
    connect(&workspace, &Workspace::locationWanted, this, [this](const Location& location) {
        if (m_editors->reveal(location))
            showStartPage(false);
    });
    connect(&workspace.live, &LiveScene::loaded, this, &MainWindow::openSceneFiles);
    connect(&workspace.live, &LiveScene::loaded, this, &MainWindow::showTitle);
    connect(&workspace.documents, &Documents::stateChanged, this, &MainWindow::showTitle);
    connect(m_editors, &EditorArea::closeRequested, this, [this](Document* document) {
        // Saving it under another name closes it already.
        if (const QPointer alive(document); mayClose({document}) && alive)
            m_workspace.documents.close(*document);
    });
    showTitle();
}

// The panels and editors refer to members, which go before a widget's children do.
MainWindow::~MainWindow() {
    m_workspace.disconnect(this);
    m_workspace.live.disconnect(this);
    projectViewport(nullptr);
    delete m_courseJobs;
    delete statusBar();
    delete m_debug;
    qDeleteAll(m_docks);
    delete takeCentralWidget();
}

QDockWidget* MainWindow::addDock(const QString& title, QWidget* content, Qt::DockWidgetArea area,
                                 QDockWidget* tabbedWith) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(title);
    dock->setWidget(content);
    if (tabbedWith) {
        // Qt only moves a dock behind another's tab out of sight, and its panel would go on working there.
        dock->setWidget(stacked(content, new QWidget, 0));
        connect(dock, &QDockWidget::visibilityChanged, content, &QWidget::setVisible);
    }
    dock->setTitleBarWidget(new Grip(dock));
    // A floating dock needs the window manager's frame, with its title and close button.
    connect(dock, &QDockWidget::topLevelChanged, dock, [dock, grip = dock->titleBarWidget()](bool floating) {
        if (QGuiApplication::mouseButtons() == Qt::NoButton || !floating)
            dock->setTitleBarWidget(floating ? nullptr : grip);
    });
    addDockWidget(area, dock);
    if (tabbedWith)
        tabifyDockWidget(tabbedWith, dock);
    return m_docks[title] = dock;
}

void MainWindow::createDocks() {
    setDockNestingEnabled(true);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    m_viewport = new Viewport(m_workspace);
    m_viewport->setPictureSize(m_settings.value("pictureSize", QSize(0, 0)).toSize().boundedTo({16384, 16384}),
                               std::clamp(m_settings.value("pictureScale", 1).toDouble(), 0.1, 1.0));
    m_properties = new PropertiesPanel(m_workspace);
    auto* resources = new ResourcePanel(m_workspace);
    m_lesson = new LessonPanel(m_workspace);
    auto* history = new HistoryPanel(m_workspace, m_history);
    auto* log = new QPlainTextEdit;
    log->setAccessibleName("Info log");
    log->setReadOnly(true);
    log->setFont(codeFont());
    log->setPlaceholderText(
        "The compilers have nothing to say. Their line numbers count in the shader with its includes in place.");

    QDockWidget* project = addDock("Project", new ProjectPanel(m_workspace), Qt::LeftDockWidgetArea);
    QDockWidget* view = addDock("Viewport", stacked(m_viewport, new TransportBar(m_workspace, *m_viewport), 0),
                                Qt::RightDockWidgetArea);
    QDockWidget* side = addDock("Properties", m_properties, Qt::RightDockWidgetArea);
    addDock("Inspector", new InspectorPanel(m_workspace), Qt::RightDockWidgetArea, side);
    addDock("Resources", resources, Qt::RightDockWidgetArea, side);
    addDock("Exercise", m_exercise = new ExercisePanel(m_workspace), Qt::RightDockWidgetArea, side)->hide();
    QDockWidget* below = addDock("Problems", m_problems = new ProblemsPanel(m_workspace), Qt::BottomDockWidgetArea);
    addDock("Info Log", log, Qt::BottomDockWidgetArea, below);
    addDock("Search", m_search = new SearchPanel(m_workspace), Qt::BottomDockWidgetArea, below);
    addDock("Debug", m_debug = new DebugPanel(m_workspace, *m_editors, *m_viewport), Qt::BottomDockWidgetArea, below);
    addDock("History", history, Qt::BottomDockWidgetArea, below);
    // Under the editor, a lesson stays in sight while its links open code above and controls to the right.
    addDock("Lesson", m_lesson, Qt::BottomDockWidgetArea, below);
    side->raise();
    below->raise();
    resizeDocks({project, view}, {width() * 12 / 100, width() * 39 / 100}, Qt::Horizontal);
    resizeDocks({view, side, below}, {height() * 52 / 100, height() * 41 / 100, height() * 19 / 100}, Qt::Vertical);

    connect(&m_workspace.live, &LiveScene::diagnosticsChanged, log, [this, log, below] {
        const qsizetype count = m_workspace.live.diagnostics().size();
        below->setWindowTitle(count == 0 ? "Problems" : QString("Problems (%1)").arg(count));
        log->setPlainText(m_workspace.live.log().trimmed());
    });
    connect(&m_workspace, &Workspace::controlWanted, this, [this](const QString& name) {
        showDock("Properties");
        m_properties->reveal(name);
    });
    connect(&m_workspace, &Workspace::resourceWanted, this, [this, resources](const QString& name) {
        showDock("Resources");
        resources->select(name);
    });
    connect(m_debug, &DebugPanel::wanted, this, [this] { showDockWithRoom("Debug"); });
    connect(&m_debug->debugger(), &Debugger::modeChanged, this, [this] {
        if (isPresenting() && m_debug->debugger().mode() == Debugger::Mode::Picture)
            m_docks["Debug"]->hide();
    });
    connect(history, &HistoryPanel::compareWanted, m_viewport, &Viewport::compareWith);
    connect(m_lesson, &LessonPanel::availabilityChanged, this, &MainWindow::showTeachingDocks);
    connect(m_exercise, &ExercisePanel::availabilityChanged, this, &MainWindow::showTeachingDocks);
    connect(m_exercise, &ExercisePanel::hintsShown, this, [this](const QStringList& hints) {
        showDock("Lesson");
        m_lesson->showHints(hints);
    });
}

void MainWindow::showDock(const QString& title) {
    showStartPage(false);
    m_docks[title]->show();
    m_docks[title]->raise();
}

void MainWindow::showDockWithRoom(const QString& title) {
    showDock(title);
    if (const int room = height() * 27 / 100; m_docks[title]->height() < room)
        resizeDocks({m_docks[title]}, {room}, Qt::Vertical);
}

void MainWindow::showStartPage(bool shown) {
    if (shown == (m_pages->currentWidget() == m_startPage))
        return;
    if (shown) {
        setPresenting(false);
        projectViewport(nullptr);
    }
    m_pages->setCurrentIndex(shown ? 1 : 0);
    statusBar()->setVisible(!shown);
    if (!shown) {
        restoreState(std::exchange(m_hiddenLayout, {}));
        return;
    }
    m_hiddenLayout = isVisible() || m_settings.contains("layout") ? saveState() : m_defaultLayout;
    for (QDockWidget* dock : m_docks)
        dock->hide();
    QStringList recent = m_settings.value("recent").toStringList();
    recent.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    m_startPage->setRecent(recent);
    m_startPage->setFocus();
}

void MainWindow::showTitle() {
    const QString loaded = m_workspace.live.lastLoad().title;
    const QString name =
        !loaded.isEmpty() && m_workspace.kind() != SceneKind::Loose ? loaded : fileNameOf(m_workspace.paths().value(0));
    setWindowTitle((name.isEmpty() ? QString() : QString(name).replace("[*]", "[*][*]") + "[*] – ") + "Shadewright");
    setWindowModified(!name.isEmpty() && !m_workspace.documents.modified().isEmpty());
}

void MainWindow::report(const Diagnostic& cause) {
    const Location& at = cause.location;
    const QString text =
        at.file.isEmpty() ? cause.message.left(1).toUpper() + cause.message.mid(1)
                          : fileNameOf(at.file) + (at.line > 0 ? QString(":%1: ").arg(at.line) : ": ") + cause.message;
    m_notice->present(cause.severity, text, {{"Close", [this] { m_notice->hide(); }}});
}

void MainWindow::focusNextPane() {
    QList<QWidget*> panes{m_editors->current(), m_viewport};
    for (const QDockWidget* dock : m_docks)
        if (dock->widget() != m_viewport->parentWidget() && !dock->visibleRegion().isEmpty())
            panes << dock->widget();
    panes.removeAll(nullptr);
    const QWidget* focused = QApplication::focusWidget();
    const auto holder = std::find_if(panes.begin(), panes.end(), [&](const QWidget* pane) {
        return pane == focused || pane->isAncestorOf(focused);
    });
    QWidget* next = panes[holder == panes.end() ? 0 : (holder - panes.begin() + 1) % panes.size()];
    for (QWidget* candidate : QList{next} + next->findChildren<QWidget*>())
        if (candidate->isVisible() && (candidate->focusPolicy() & Qt::TabFocus) != 0)
            return candidate->setFocus(Qt::TabFocusReason);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose(m_workspace.documents.all()))
        return event->ignore();
    m_workspace.values.saveNow();
    projectViewport(nullptr);
    setPresenting(false);
    remember();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths << absolutePath(url.toLocalFile());
    const bool assets = std::all_of(paths.begin(), paths.end(),
                                    [](const QString& path) { return isImageFile(path) || isModelFile(path); });
    const bool ontoTree = m_docks["Project"]->geometry().contains(event->position().toPoint()) &&
                          m_workspace.kind() == SceneKind::Project;
    (assets || ontoTree) && !m_workspace.paths().isEmpty() ? addToScene(paths) : open(paths);
}

} // namespace sw
