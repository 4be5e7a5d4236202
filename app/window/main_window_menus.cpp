// The part of MainWindow that makes its commands.
#include "app/classroom/course_jobs.h"
#include "app/debug/debug_panel.h"
#include "app/editor/assistant.h"
#include "app/editor/editor_area.h"
#include "app/editor/find_bar.h"
#include "app/editor/literal_tool.h"
#include "app/editor/search_panel.h"
#include "app/editor/text_commands.h"
#include "app/highlight/highlighter.h"
#include "app/panels/problems_panel.h"
#include "app/state/examples.h"
#include "app/state/project_edits.h"
#include "app/widgets/theme.h"
#include "app/window/export_dialog.h"
#include "app/window/gallery.h"
#include "app/window/main_window.h"
#include "app/window/picker.h"

#include <QActionGroup>
#include <QApplication>
#include <QDesktopServices>
#include <QDockWidget>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QStackedWidget>

namespace sw {
namespace {

/// For a menu that is filled only when it is about to be shown, or to be searched.
void fillWhenShown(QMenu* menu, const std::function<void()>& fill) {
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=] {
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        fill();
    });
}

void collectCommands(QMenu* menu, const QString& prefix, QList<Picker::Item>& items) {
    emit menu->aboutToShow();
    for (QAction* action : menu->actions()) {
        if (action->menu() && action->isEnabled())
            collectCommands(action->menu(), prefix + action->iconText() + ": ", items);
        else if (!action->isSeparator() && action->isEnabled())
            items << Picker::Item{prefix + action->iconText(), action->shortcut().toString(QKeySequence::NativeText),
                                  [action] { action->trigger(); }};
    }
}

} // namespace

QList<QKeySequence> MainWindow::keys(const char* list) {
    QList<QKeySequence> sequences;
    for (const QString& text : QString(list).split(' ', Qt::SkipEmptyParts))
        sequences << QKeySequence(text);
    return sequences;
}

QAction* MainWindow::addCommand(QMenu* menu, const QString& title, const QList<QKeySequence>& keys,
                                const std::function<void()>& command) {
    QAction* action = menu->addAction(title, this, command);
    action->setShortcuts(keys);
    return action;
}

QAction* MainWindow::addEditorCommand(QMenu* menu, const QString& title, const QList<QKeySequence>& keys,
                                      const EditorCommand& command) {
    return addCommand(menu, title, keys, [this, command] {
        if (m_editors->current() && m_editors->isVisible())
            command(*m_editors->current());
    });
}

QList<QAction*> MainWindow::createFileMenu() {
    QMenu* menu = menuBar()->addMenu("&File");
    QList<QAction*> starts{
        addCommand(menu, "&New Shader", keys("Ctrl+N"), [this] { newShader(); }),
        addCommand(menu, "New &Project…", keys("Ctrl+Shift+N"),
                   [this] {
                       QList<Picker::Item> items;
                       for (const ProjectTemplate& each : listProjects(m_workspace.environment.templatesFolder()))
                           items << Picker::Item{each.title, each.description, [this, each] { newProject(each.name); }};
                       m_picker->choose("Start a project from", items);
                   }),
        addCommand(menu, "&Open…", keys("Ctrl+O"), [this] {
            const QString beside = m_editors->current() ? folderOf(m_editors->current()->source().path()) : QString();
            if (const QStringList paths = QFileDialog::getOpenFileNames(
                    this, "Open a Shader, a Project File, a Bundle or a Shadertoy", beside);
                !paths.isEmpty())
                open(paths);
        })};
    QMenu* recent = menu->addMenu("Open &Recent");
    fillWhenShown(recent, [this, recent] {
        for (const QString& path : m_settings.value("recent").toStringList())
            addCommand(recent, literalLabel(QString(path).replace(QDir::homePath() + "/", "~/")), {},
                       [this, path] { open({path}); });
    });
    menu->addSeparator();
    addEditorCommand(menu, "&Save", keys("Ctrl+S"), [this](CodeEditor& editor) { save(editor.source()); });
    addEditorCommand(menu, "Save &As…", keys("Ctrl+Shift+S"), [this](CodeEditor& editor) { saveAs(editor.source()); });
    addCommand(menu, "Save A&ll", keys("Ctrl+Alt+S"), [this] {
        for (const QString& path : m_workspace.documents.unsaved().keys())
            if (Document* document = m_workspace.documents.find(path))
                save(*document);
    });
    const QList<QAction*> needScene{
        addCommand(menu, "Save as Pro&ject…", {}, [this] { saveAsProject(); }),
        addCommand(menu, "Pac&k as Bundle…", {}, [this] { m_courseJobs->pack(); }),
        addCommand(menu, "&Export…", keys("Ctrl+E"), [this] { (new ExportDialog(m_workspace, this))->show(); })};
    for (QAction* action : needScene) {
        action->setEnabled(false);
        connect(&m_workspace, &Workspace::sceneOpened, action,
                [this, action] { action->setEnabled(!m_workspace.paths().isEmpty()); });
    }
    menu->addSeparator();
    addEditorCommand(menu, "&Close Tab", keys("Ctrl+W"),
                     [this](CodeEditor& editor) { emit m_editors->closeRequested(&editor.source()); });
    addCommand(menu, "&Quit", keys("Ctrl+Q"), [this] { close(); });
    return starts;
}

void MainWindow::undoOrRedo(bool undo) {
    QUndoStack& values = m_workspace.values.undoStack();
    if (CodeEditor* editor = m_editors->current(); editor && editor->hasFocus())
        undo ? editor->undo() : editor->redo();
    else if (m_editedLast && !m_properties->isAncestorOf(focusWidget()))
        undo ? m_editedLast->buffer()->undo() : m_editedLast->buffer()->redo();
    else
        undo ? values.undo() : values.redo();
}

void MainWindow::createEditMenu() {
    QMenu* menu = menuBar()->addMenu("&Edit");
    m_editorMenu = new QMenu(this);
    connect(m_editors, &EditorArea::contextMenuRequested, this,
            [this](QPoint position) { m_editorMenu->popup(position); });
    connect(&m_workspace.documents, &Documents::edited, this, [this](Document* document) {
        if (document && document->isModified())
            m_editedLast = document;
    });
    connect(&m_workspace.values, &Values::changed, this, [this] { m_editedLast.clear(); });
    const auto addEdit = [&](const QString& title, const char* shortcuts,
                             const std::function<void(QTextCursor&)>& command) {
        addEditorCommand(menu, title, keys(shortcuts), [command](CodeEditor& editor) {
            if (!editor.isReadOnly())
                editor.edit(command);
        });
    };
    addCommand(menu, "&Undo", keys("Ctrl+Z"), [this] { undoOrRedo(true); });
    addCommand(menu, "&Redo", keys("Ctrl+Shift+Z Ctrl+Y"), [this] { undoOrRedo(false); });
    menu->addSeparator();
    m_editorMenu->addActions({addEditorCommand(menu, "Cu&t", keys("Ctrl+X"), &CodeEditor::cut),
                              addEditorCommand(menu, "&Copy", keys("Ctrl+C"), &CodeEditor::copy),
                              addEditorCommand(menu, "&Paste", keys("Ctrl+V"), &CodeEditor::paste)});
    addEditorCommand(menu, "Select &All", keys("Ctrl+A"), &CodeEditor::selectAll);
    menu->addSeparator();
    addEdit("Toggle Co&mment", "Ctrl+/", [this](QTextCursor& cursor) {
        toggleComment(cursor, languageOf(m_editors->current()->source().path()) == Language::Toml ? "#" : "//");
    });
    addEdit("&Indent", "Ctrl+]", [](QTextCursor& cursor) { indentLines(cursor, 1); });
    addEdit("U&nindent", "Ctrl+[", [](QTextCursor& cursor) { indentLines(cursor, -1); });
    addEdit("Move Lines Up", "Alt+Up", [](QTextCursor& cursor) { moveLines(cursor, -1); });
    addEdit("Move Lines Down", "Alt+Down", [](QTextCursor& cursor) { moveLines(cursor, 1); });
    addEdit("&Duplicate Lines", "Ctrl+D", duplicateLines);
    addEdit("De&lete Lines", "Ctrl+Shift+K", deleteLines);
    menu->addSeparator();
    addEditorCommand(menu, "&Find…", keys("Ctrl+F"), [this](CodeEditor&) { m_editors->findBar().open(false); });
    addEditorCommand(menu, "R&eplace…", keys("Ctrl+H"), [this](CodeEditor&) { m_editors->findBar().open(true); });
    addEditorCommand(menu, "Find Ne&xt", keys("F3"), [this](CodeEditor&) { m_editors->findBar().step(1); });
    addEditorCommand(menu, "Find Pre&vious", keys("Shift+F3"), [this](CodeEditor&) { m_editors->findBar().step(-1); });
    addEditorCommand(menu, "Find in Pro&ject…", keys("Ctrl+Shift+F"), [this](CodeEditor& editor) {
        showDock("Search");
        m_search->begin(editor.textCursor().selectedText());
    });
}

void MainWindow::showOutline(CodeEditor& editor) {
    QList<Picker::Item> items;
    const FileIndex index(editor.source().path(), editor.source().text());
    for (const Symbol& symbol : index.symbols)
        if (symbol.isGlobal() && symbol.kind != Symbol::Kind::Member)
            items << Picker::Item{symbol.declaration, QString::number(symbol.location.line),
                                  [this, place = symbol.location] { m_editors->reveal(place); }};
    std::stable_sort(items.begin(), items.end(),
                     [](const Picker::Item& a, const Picker::Item& b) { return a.detail.toInt() < b.detail.toInt(); });
    m_picker->choose("Go to symbol", items);
}

void MainWindow::renameSymbol(CodeEditor& editor) {
    const QString path = editor.source().path();
    const int position = editor.textCursor().position();
    const QString old = codeModelOf(m_workspace).describe(path, position).value_or(Description()).name;
    m_picker->ask("Rename '" + old + "' to", old, [=, this](const QString& name) {
        m_workspace.attempt([&] {
            QList<std::pair<Location, QString>> edits;
            for (const Location& place :
                 name == old ? QList<Location>() : codeModelOf(m_workspace).rename(path, position, name))
                edits.append({place, name});
            replaceAll(m_workspace, edits);
            if (!edits.isEmpty())
                m_workspace.values.followRename(old, name);
        });
    });
}

void MainWindow::createCodeMenu() {
    QMenu* menu = menuBar()->addMenu("&Code");
    const auto assistant = [](CodeEditor& editor) { return editor.findChild<Assistant*>(); };
    const auto literals = [](CodeEditor& editor) { return editor.findChild<LiteralTool*>(); };
    addEditorCommand(menu, "&Complete", keys("Ctrl+Space"),
                     [=](CodeEditor& editor) { assistant(editor)->complete(true); });
    addEditorCommand(menu, "&Describe", keys("F1"),
                     [=](CodeEditor& editor) { assistant(editor)->describeAt(editor.textCursor().position()); });
    addEditorCommand(menu, "&Quick Fix", keys("Alt+Return Ctrl+."), [](CodeEditor& editor) { editor.applyFix(); });
    menu->addSeparator();
    m_editorMenu->addSeparator();
    m_editorMenu->addActions(
        {addEditorCommand(
             menu, "&Go to Definition", keys("F12"),
             [=](CodeEditor& editor) { assistant(editor)->goToDefinition(editor.textCursor().position()); }),
         addEditorCommand(
             menu, "Find &Uses", keys("Shift+F12"),
             [this](CodeEditor& editor) {
                 showDock("Search");
                 m_search->showPlaces(
                     codeModelOf(m_workspace).uses(editor.source().path(), editor.textCursor().position()));
             }),
         addEditorCommand(menu, "&Rename…", keys("F2"), [this](CodeEditor& editor) { renameSymbol(editor); })});
    addEditorCommand(menu, "&Outline…", keys("Ctrl+Shift+O"), [this](CodeEditor& editor) { showOutline(editor); });
    addEditorCommand(menu, "Go to &Line…", keys("Ctrl+G Ctrl+L"), [this](CodeEditor& editor) {
        m_picker->ask("Go to line, or line:column", {}, [this, path = editor.source().path()](const QString& answer) {
            m_editors->reveal({path, answer.section(':', 0, 0).toInt(), answer.section(':', 1, 1).toInt()});
        });
    });
    addCommand(menu, "Go to &File…", keys("Ctrl+P"), [this] {
        QList<Picker::Item> items;
        for (const QString& path : editableFiles(m_workspace))
            items << Picker::Item{fileNameOf(path), fileNameOf(folderOf(path)),
                                  [this, path] { emit m_workspace.locationWanted({path}); }};
        m_picker->choose("Go to file", items);
    });
    addCommand(menu, "&Next Problem", keys("F8"), [this] { m_problems->step(1); });
    addCommand(menu, "&Previous Problem", keys("Shift+F8"), [this] { m_problems->step(-1); });
    menu->addSeparator();
    m_editorMenu->addSeparator();
    m_editorMenu->addActions({addEditorCommand(menu, "&Turn into a Uniform…", keys("Ctrl+U"),
                                               [=, this](CodeEditor& editor) {
                                                   if (LiteralTool* tool = literals(editor); tool->canTurnIntoUniform())
                                                       m_picker->ask("Name the new uniform", {},
                                                                     [tool = QPointer(tool)](const QString& name) {
                                                                         tool ? tool->turnIntoUniform(name) : void();
                                                                     });
                                               }),
                              addEditorCommand(menu, "Pic&k Colour…", keys("Ctrl+Shift+C"),
                                               [=](CodeEditor& editor) { literals(editor)->pickColor(); })});
    addEditorCommand(menu, "&Increase Number", keys("Ctrl+Up"),
                     [=](CodeEditor& editor) { literals(editor)->nudge(1); });
    addEditorCommand(menu, "D&ecrease Number", keys("Ctrl+Down"),
                     [=](CodeEditor& editor) { literals(editor)->nudge(-1); });
}

void MainWindow::zoomFont(int steps) {
    const int zoom = std::clamp(m_settings.value(zoomSetting()).toInt() + steps, -4, 30);
    if (steps != 0)
        m_settings.setValue(zoomSetting(), zoom);
    QFont font = codeFont();
    font.setPointSizeF(font.pointSizeF() + zoom);
    m_editors->setCodeFont(font, isPresenting());
}

void MainWindow::showCommandPalette() {
    QList<Picker::Item> items;
    for (const QAction* top : menuBar()->actions())
        collectCommands(top->menu(), top->iconText() + ": ", items);
    m_picker->choose("Run a command", items);
}

void MainWindow::createViewMenu() {
    QMenu* menu = menuBar()->addMenu("&View");
    addCommand(menu, "&Command Palette…", keys("Ctrl+Shift+P Ctrl+K"), [this] { showCommandPalette(); });
    addCommand(menu, "Start Pa&ge", keys("Ctrl+Shift+H"),
               [this] { showStartPage(m_pages->currentIndex() == 0 || m_workspace.paths().isEmpty()); });
    menu->addSeparator();
    addCommand(menu, "&Split Editor", keys("Ctrl+\\"), [this] { m_editors->toggleSplit(); });
    addEditorCommand(menu, "&Fold or Unfold", keys("Ctrl+M"),
                     [](CodeEditor& editor) { editor.toggleFold(editor.textCursor().block()); });
    addCommand(menu, "&Next Tab", keys("Ctrl+PgDown Ctrl+Tab"), [this] { m_editors->cycle(1); });
    addCommand(menu, "Pre&vious Tab", keys("Ctrl+PgUp Ctrl+Shift+Tab"), [this] { m_editors->cycle(-1); });
    addCommand(menu, "Next Pan&e", keys("F6"), [this] { focusNextPane(); });
    menu->addSeparator();
    addCommand(menu, "&Larger Text", keys("Ctrl++ Ctrl+="), [this] { zoomFont(1); });
    addCommand(menu, "S&maller Text", keys("Ctrl+-"), [this] { zoomFont(-1); });
    addCommand(menu, "N&ormal Text", keys("Ctrl+0"), [this] { zoomFont(-m_settings.value(zoomSetting()).toInt()); });
    connect(m_editors, &EditorArea::zoomRequested, this, &MainWindow::zoomFont);
    QMenu* themes = menu->addMenu("&Theme");
    auto* group = new QActionGroup(this);
    for (const Theme theme : {Theme::System, Theme::Light, Theme::Dark}) {
        const QString name = themeNames()[int(theme)];
        QAction* action = addCommand(themes, name.left(1).toUpper() + name.mid(1), {}, [this, theme, name] {
            m_settings.setValue("theme", name);
            applyTheme(isPresenting() ? Theme::Contrast : theme);
        });
        action->setCheckable(true);
        action->setChecked(m_settings.value("theme", "system") == name);
        group->addAction(action);
    }
    menu->addSeparator();
    int number = 0;
    for (const QString title :
         {"Project", "Viewport", "Properties", "Inspector", "Resources", "Problems", "Info Log", "History", "Lesson"}) {
        addCommand(menu, title, {QKeySequence(QString("Alt+%1").arg(++number))}, [this, title] {
            showDock(title);
            for (QWidget* candidate : m_docks[title]->findChildren<QWidget*>())
                if (candidate->isVisible() && (candidate->focusPolicy() & Qt::TabFocus) != 0)
                    return candidate->setFocus(Qt::TabFocusReason);
        });
    }
    addEditorCommand(menu, "Editor", keys("Alt+0"), [](CodeEditor& editor) { editor.setFocus(); });
    QMenu* shown = menu->addMenu("S&how Panels");
    for (const QDockWidget* dock : m_docks)
        shown->addAction(dock->toggleViewAction());
    addCommand(menu, "&Reset Layout", {}, [this] {
        showStartPage(false);
        restoreState(m_defaultLayout);
    });
}

void MainWindow::createSceneMenu() {
    QMenu* menu = menuBar()->addMenu("&Scene");
    Playback& playback = m_workspace.playback;
    addEditorCommand(menu, "Run This &File", keys("Ctrl+Return"), [this](CodeEditor& editor) {
        const QString path = editor.source().path();
        if (m_workspace.live.lastLoad().sources.contains(path) || path == m_workspace.projectFile())
            return m_workspace.live.retry();
        runScene({path});
    });
    addCommand(menu, "&Play or Pause", keys("F5"), [&playback] { playback.setPlaying(!playback.isPlaying()); });
    addCommand(menu, "&Step", keys("F10"), [&playback] { playback.step(); });
    addCommand(menu, "&Restart", keys("Shift+F5"), [this] { m_workspace.restart(); });
    addCommand(menu, "Reset &Camera", {}, [&playback] { playback.setOrbit({}); });
    QAction* preview = menu->addAction("Preview as You &Type");
    preview->setCheckable(true);
    preview->setChecked(true);
    connect(preview, &QAction::toggled, &m_workspace, &Workspace::setPreviewAsYouType);
    connect(preview, &QAction::triggered, this, [this](bool on) { m_settings.setValue("previewAsYouType", on); });
    preview->setChecked(m_settings.value("previewAsYouType", true).toBool());
    menu->addSeparator();

    QMenu* add = menu->addMenu("&Add to the Project");
    const auto addEdit = [this](QMenu* into, const QString& title, const std::function<void()>& edit) {
        addCommand(into, title, {}, [this, edit] { m_workspace.attempt(edit); });
    };
    addEdit(add, "&Full-Screen Pass", [this] { addPass(m_workspace, PassKind::FullScreen); });
    addEdit(add, "&Mesh Pass", [this] { addPass(m_workspace, PassKind::Mesh); });
    addEdit(add, "&Compute Pass", [this] { addPass(m_workspace, PassKind::Compute); });
    addEdit(add, "&Texture to Draw Into", [this] { addRenderTexture(m_workspace); });
    addEdit(add, "&Buffer", [this] { addBuffer(m_workspace); });
    QMenu* shapes = add->addMenu("&Shape");
    for (const QString& shape : shapeNames())
        addEdit(shapes, shape.left(1).toUpper() + shape.mid(1), [this, shape] { addShape(m_workspace, shape); });
    addCommand(add, "&Image, Model or Shader…", {},
               [this] { addToScene(QFileDialog::getOpenFileNames(this, "Add Files", m_workspace.projectFolder())); });
    m_docks["Project"]->widget()->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_docks["Project"]->widget()->addAction(add->menuAction());
    QAction* reset = addCommand(menu, "Reset This &Example", {}, [this] {
        const Environment& environment = m_workspace.environment;
        const QString copy = m_workspace.paths()[0];
        if (!mayClose(m_workspace.documents.all()))
            return;
        for (Document* document : m_workspace.documents.all())
            m_workspace.documents.close(*document);
        m_workspace.openScene({});
        m_workspace.attempt([&] {
            ownCopyOfExample(environment, environment.galleryFolder() + copy.mid(environment.examplesFolder().size()),
                             true);
        });
        open({copy});
    });
    const auto enable = [this, add, reset] {
        add->setEnabled(m_workspace.kind() == SceneKind::Project);
        reset->setEnabled(isInside(m_workspace.paths().value(0), m_workspace.environment.examplesFolder()));
    };
    connect(&m_workspace, &Workspace::sceneOpened, this, enable);
    enable();
}

void MainWindow::createDebugMenu() {
    using Mode = Debugger::Mode;
    QMenu* menu = menuBar()->addMenu("&Debug");
    Debugger& debugger = m_debug->debugger();
    m_editorMenu->addSeparator();
    m_editorMenu->addAction(addEditorCommand(menu, "&Probe This Value", keys("F9"),
                                             [&debugger](CodeEditor& editor) { debugger.probe(editor); }));
    addCommand(menu, "&Trace a Pixel", keys("Ctrl+F9"), [&debugger] { debugger.setMode(Mode::Trace); });
    QMenu* overlays = menu->addMenu("&Overlay");
    for (int mode = int(Mode::NotANumber); mode < Debugger::modeNames().size(); ++mode)
        addCommand(overlays, Debugger::modeNames()[mode], {}, [&debugger, mode] { debugger.setMode(Mode(mode)); });
    addCommand(menu, "&Back to the Picture", keys("Shift+F9"), [&debugger] { debugger.setMode(Mode::Picture); });
    menu->addSeparator();
    addCommand(menu, "&Why Is Nothing Drawn?", {}, [this] { m_debug->explainEmptyPicture(); });
    QAction* automatic = menu->addAction("Explain &Empty Pictures Unasked");
    automatic->setCheckable(true);
    connect(automatic, &QAction::toggled, m_debug, &DebugPanel::setExplainsUnasked);
    connect(automatic, &QAction::triggered, this, [this](bool on) { m_settings.setValue("explainEmptyPictures", on); });
    automatic->setChecked(m_settings.value("explainEmptyPictures", true).toBool());
    menu->addSeparator();
    for (const QString title : {"Printed Output", "Vertices", "Profiler", "Preprocessed", "SPIR-V"})
        addCommand(menu, "Show " + title, {}, [this, title] { m_debug->showPage(title); });
}

void MainWindow::createGalleryMenu() {
    QMenu* menu = menuBar()->addMenu("&Gallery");
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        for (const GalleryGroup& group :
             menu->isEmpty() ? readGallery(m_workspace.environment.galleryFolder()) : QList<GalleryGroup>()) {
            QMenu* projects = menu->addMenu(group.title);
            for (const ProjectTemplate& project : group.projects) {
                const QString path = group.folder + "/" + project.name;
                addCommand(projects, literalLabel(project.title), {}, [this, path] {
                    open({path});
                })->setIcon(QIcon(path + "/thumbnail.jpg"));
            }
        }
    });
}

void MainWindow::createHelpMenu() {
    QMenu* menu = menuBar()->addMenu("&Help");
    addCommand(menu, "&Manual", {}, [this] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(m_workspace.environment.shareFolder + "/docs"));
    });
    addCommand(menu, "&About Shadewright", {}, [this] {
        const DriverInfo& driver = m_workspace.live.driver();
        auto* box = new QMessageBox(
            QMessageBox::NoIcon, "About Shadewright",
            QString("Shadewright %1, a live GLSL IDE.\n\nRenderer: %2\nOpenGL: %3\nQt: %4\nHighlighting: %5")
                .arg(QApplication::applicationVersion(), driver.renderer, driver.version, qVersion(),
                     highlighterName()),
            QMessageBox::Close, this);
        box->setTextFormat(Qt::PlainText);
        box->setIconPixmap(windowIcon().pixmap(64));
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
}

} // namespace sw
