// The part of MainWindow that serves a class: presenting, steps and exercises.
#include "app/classroom/course_jobs.h"
#include "app/classroom/exercise_panel.h"
#include "app/classroom/projector.h"
#include "app/classroom/step_bar.h"
#include "app/panels/lesson_panel.h"
#include "app/panels/properties_panel.h"
#include "app/viewport/viewport.h"
#include "app/widgets/theme.h"
#include "app/window/main_window.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>

namespace sw {

void MainWindow::createClassMenu() {
    QMenu* menu = menuBar()->addMenu("C&lass");
    addCommand(menu, "&Present", keys("F11"), [this] { setPresenting(!isPresenting()); });
    addCommand(menu, "&Full-Screen Viewport", keys("Shift+F11"), [this] {
        QList<QScreen*> others = QGuiApplication::screens();
        others.removeAll(screen());
        projectViewport(m_projector ? nullptr : others.value(0, screen()));
    });
    QMenu* screens = menu->addMenu("Viewport on a Sc&reen");
    connect(screens, &QMenu::aboutToShow, this, [this, screens] {
        screens->clear();
        for (QScreen* each : QGuiApplication::screens())
            screens->addAction(literalLabel(each->name()) +
                                   QString(" (%1 × %2)").arg(each->size().width()).arg(each->size().height()),
                               each, [this, each] { projectViewport(each); });
    });
    menu->addSeparator();
    const QList<QAction*> steps{
        addCommand(menu, "&Next Step", keys("Alt+Right"), [this] { m_steps->goTo(m_steps->current() + 1); }),
        addCommand(menu, "Pre&vious Step", keys("Alt+Left"), [this] { m_steps->goTo(m_steps->current() - 1); })};
    steps[0]->setObjectName("nextStep");
    steps[1]->setObjectName("previousStep");
    menu->addSeparator();
    QAction* solution = addCommand(menu, "Show the &Solution", {}, [this] {
        m_steps->showVariant(m_workspace.variant() == solutionFolderName ? QString() : solutionFolderName);
    });
    solution->setCheckable(true);
    const QList<QAction*> forExercises{
        addCommand(menu, "Show a &Hint", {}, [this] { m_exercise->showNextHint(); }),
        addCommand(menu, "&Make the Handout…", {}, [this] { m_courseJobs->makeHandout(); }),
        addCommand(menu, "&Grade Submissions…", {}, [this] { m_courseJobs->grade(); })};
    const auto enable = [=, this] {
        const Teaching& teaching = m_workspace.teaching();
        for (QAction* action : steps)
            action->setEnabled(!teaching.steps.isEmpty());
        for (QAction* action : forExercises)
            action->setEnabled(teaching.isExercise());
        solution->setEnabled(teaching.isExercise() &&
                             QFileInfo(m_workspace.projectFolder() + "/" + solutionFolderName).isDir());
        solution->setChecked(m_workspace.variant() == solutionFolderName);
    };
    connect(&m_workspace, &Workspace::teachingChanged, this, enable);
    connect(menu, &QMenu::aboutToShow, this, enable);
    enable();
}

void MainWindow::setPresenting(bool presenting) {
    if (presenting == isPresenting() || !m_hiddenLayout.isEmpty())
        return;
    const QByteArray layout = std::exchange(m_layoutBeforePresenting, presenting ? saveState() : QByteArray());
    // Shortcuts need a visible widget to belong to.
    for (QAction* action : menuBar()->actions())
        presenting ? addAction(action) : removeAction(action);
    menuBar()->setVisible(!presenting);
    statusBar()->setVisible(!presenting);
    // A clicker sends these.
    findChild<QAction*>("nextStep")->setShortcuts(keys(presenting ? "Alt+Right PgDown" : "Alt+Right"));
    findChild<QAction*>("previousStep")->setShortcuts(keys(presenting ? "Alt+Left PgUp" : "Alt+Left"));
    applyTheme(presenting ? Theme::Contrast : themeNamed(m_settings.value("theme").toString()));
    zoomFont(0);
    m_properties->setPresenting(presenting);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    if (!presenting) {
        restoreState(layout);
        return showTeachingDocks();
    }
    QDockWidget* view = m_docks["Viewport"];
    QDockWidget* controls = m_docks["Properties"];
    for (QDockWidget* dock : m_docks)
        dock->setVisible(dock == view || dock == controls);
    const QSize whole = screen()->size();
    resizeDocks({view}, {whole.width() * 42 / 100}, Qt::Horizontal);
    resizeDocks({view, controls}, {whole.height() * 68 / 100, whole.height() * 32 / 100}, Qt::Vertical);
}

void MainWindow::projectViewport(QScreen* screen) {
    if (m_projector) {
        delete std::exchange(m_projector, nullptr);
        activateWindow();
    }
    if (!screen || !m_hiddenLayout.isEmpty())
        return;
    m_projector =
        new Projector(*m_viewport, *static_cast<QBoxLayout*>(m_docks["Viewport"]->widget()->layout()), *screen);
    m_projector->addActions(menuBar()->actions());
    connect(
        m_projector, &Projector::closeWanted, this, [this] { projectViewport(nullptr); }, Qt::QueuedConnection);
    (screen == this->screen() ? static_cast<QWidget*>(m_projector) : this)->activateWindow();
}

void MainWindow::showTeachingDocks() {
    if (m_workspace.paths().isEmpty() || isPresenting() || !m_hiddenLayout.isEmpty())
        return;
    QDockWidget* lesson = m_docks["Lesson"];
    lesson->setVisible(m_lesson->isAvailable());
    (m_lesson->isAvailable() ? lesson : m_docks["Problems"])->raise();
    if (m_lesson->isAvailable() && lesson->height() < height() * 35 / 100)
        resizeDocks({lesson}, {height() * 35 / 100}, Qt::Vertical);
    m_docks["Exercise"]->setVisible(m_exercise->isAvailable());
    if (m_exercise->isAvailable())
        m_docks["Exercise"]->raise();
}

} // namespace sw
