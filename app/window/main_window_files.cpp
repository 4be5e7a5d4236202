// The part of MainWindow that opens, saves and remembers files.
#include "app/editor/editor_area.h"
#include "app/state/examples.h"
#include "app/state/project_edits.h"
#include "app/viewport/viewport.h"
#include "app/widgets/theme.h"
#include "app/window/main_window.h"
#include "core/course/bundle.h"
#include "core/live/project_saver.h"
#include "core/project/templates.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QScrollBar>

namespace sw {
namespace {

constexpr int mostRecent = 12;
constexpr int mostTabsAtOpening = 6;
constexpr int settingsFormat = 1;

QString scratchFolder(const Workspace& workspace) {
    return workspace.environment.dataFolder + "/scratch/";
}

bool isNote(const QString& path) {
    return QStringList{"md", "txt"}.contains(QFileInfo(path).suffix().toLower()) || fileNameOf(path) == valuesFileName;
}

/// Two fragment shaders, each with its own `main`, cannot be one scene; the first runs, and the second waits in a tab.
QStringList withoutRivals(const QStringList& paths) {
    QStringList scene;
    QList<Stage> started;
    FileReader reader;
    for (const QString& path : paths) {
        const std::optional<Stage> stage = parseShaderFileName(path).stage;
        const bool entry =
            stage && paths.size() > 1 && reader.exists(path) && inferStage(QString::fromUtf8(reader.bytes(path)));
        if (!isNote(path) && !(entry && started.contains(*stage)))
            scene << path;
        if (entry)
            started << *stage;
    }
    return scene;
}

} // namespace

void MainWindow::start(const QStringList& paths) {
    paths.isEmpty() ? restore() : open(paths);
    showStartPage(m_workspace.paths().isEmpty() && !m_editors->current());
    offerRecovery();
}

void MainWindow::open(QStringList paths) {
    const bool namesProjectFile = fileNameOf(paths.value(0)) == projectFileName;
    const bool opened = m_workspace.attempt([&] {
        for (QString& path : paths) {
            path = absolutePath(fileNameOf(path) == projectFileName ? folderOf(path) : path);
            if (!QFileInfo::exists(path))
                FileReader::throwMissing(path, {});
            if (isBundle(path))
                path = unpackBundle(path, m_workspace.environment.bundlesFolder());
            if (QFileInfo(path).isDir() && !QFileInfo::exists(projectFileOf({path})))
                FileReader::throwMissing(projectFileOf({path}), {path});
            if (isInside(path, m_workspace.environment.galleryFolder()) && QFileInfo(path).isDir())
                path = ownCopyOfExample(m_workspace.environment, path);
        }
        const QStringList& sources = m_workspace.live.lastLoad().sources;
        const QStringList scene = withoutRivals(paths);
        if (scene != m_workspace.paths() &&
            !std::all_of(scene.begin(), scene.end(), [&](const QString& path) { return sources.contains(path); })) {
            runScene(scene);
            m_wantsShaderInFront = m_workspace.kind() == SceneKind::Project && !namesProjectFile;
        }
    });
    if (!opened)
        return;
    showStartPage(false);
    for (auto path = paths.rbegin(); path != paths.rend(); ++path)
        if (!isImageFile(*path) && !isModelFile(*path) && !parseShaderFileName(*path).spirv &&
            sceneKind({*path}) != SceneKind::Shadertoy)
            m_editors->reveal({QFileInfo(*path).isDir() ? projectFileOf({*path}) : *path});
}

void MainWindow::runScene(const QStringList& paths) {
    m_notice->hide();
    showStartPage(false);
    m_wantsSceneFiles = true;
    m_wantsShaderInFront = false;
    m_workspace.openScene(paths);
    for (Document* document : m_workspace.documents.all())
        if (!document->isModified() && document->disk() != Document::Disk::Missing && !paths.contains(document->path()))
            m_workspace.documents.close(*document);
    QStringList recent = m_settings.value("recent").toStringList();
    recent.prepend(paths[0]);
    recent.removeDuplicates();
    m_settings.setValue("recent", recent.mid(0, mostRecent));
    showTitle();
}

void MainWindow::openSceneFiles() {
    if (!std::exchange(m_wantsSceneFiles, false))
        return;
    const QList<OutlineEntry>& passes = m_workspace.live.lastLoad().passes;
    QStringList files;
    for (const OutlineEntry& pass : passes)
        files += pass.files;
    files.removeDuplicates();
    files.removeIf([&](const QString& path) {
        return parseShaderFileName(path).spirv ||
               (!QFileInfo::exists(path) && !m_workspace.documents.madeUpFiles().contains(path));
    });
    for (const QString& path : files.mid(0, mostTabsAtOpening))
        m_workspace.attempt([&] { m_workspace.documents.open(path); });
    const QStringList& editable = m_workspace.teaching().editable;
    const CodeEditor* editor = m_editors->current();
    const bool untouched = editor && !editor->source().isModified() && editor->textCursor().atStart();
    if (!editable.isEmpty() && untouched)
        m_editors->reveal({absolutePath(editable[0], m_workspace.projectFolder())});
    else if (!files.isEmpty() && (m_workspace.kind() == SceneKind::Shadertoy || (untouched && m_wantsShaderInFront)))
        m_editors->reveal({files.last()});
}

void MainWindow::addToScene(const QStringList& paths) {
    if (m_workspace.kind() == SceneKind::Project) {
        for (const QString& path : paths)
            m_workspace.attempt([&] { addFile(m_workspace, path); });
    } else if (m_workspace.kind() == SceneKind::Loose) {
        QStringList all = m_workspace.paths();
        if (std::any_of(paths.begin(), paths.end(), isModelFile)) {
            all.removeIf(isModelFile);
            m_workspace.values.setPreview({}, m_workspace.values.stored().dialect);
        }
        m_workspace.openScene(all + paths);
    } else {
        report(
            {{}, Severity::Note, "drop the image on a texture in Properties, or choose File > Save as Project first"});
    }
}

void MainWindow::newShader() {
    QString path;
    for (int number = 1; path.isEmpty() || QFileInfo::exists(path); ++number)
        path = scratchFolder(m_workspace) + QString("untitled-%1.frag").arg(number);
    QDir().mkpath(folderOf(path));
    if (m_workspace.attempt([&] {
            writeFileAtomically(
                path, FileReader().bytes(m_workspace.environment.templatesFolder() + "/fullscreen/main.frag"));
        }))
        open({path});
}

void MainWindow::newProject(const QString& templateName) {
    const QString folder =
        QFileDialog::getSaveFileName(this, "Name the New Project's Folder", QDir::home().filePath(templateName), {},
                                     nullptr, QFileDialog::DontConfirmOverwrite);
    if (!folder.isEmpty() && m_workspace.attempt([&] {
            copyProject(m_workspace.environment.templatesFolder() + "/" + templateName, folder);
        }))
        open({folder});
}

bool MainWindow::save(Document& document) {
    if (document.path().startsWith(scratchFolder(m_workspace)) ||
        isInside(document.path(), m_workspace.environment.libraryFolder()))
        return saveAs(document);
    bool saved = false;
    try {
        saved = document.save();
    } catch (const InputError& error) {
        report({error.diagnostic().location, Severity::Error,
                error.diagnostic().message + ". Your text is still here, and nothing on disk has changed."});
    }
    return saved;
}

bool MainWindow::saveAs(Document& document) {
    const QString old = document.path();
    const bool homeless = old.startsWith(m_workspace.environment.dataFolder) ||
                          isInside(old, m_workspace.environment.libraryFolder()) ||
                          document.disk() == Document::Disk::MadeUp;
    const QString path =
        QFileDialog::getSaveFileName(this, "Save As", homeless ? QDir::home().filePath(fileNameOf(old)) : old);
    if (path.isEmpty() || !m_workspace.attempt([&] {
            path == old ? void(document.save()) : writeFileAtomically(path, document.encoded());
        }))
        return false;
    if (path == old)
        return true;
    const QTextCursor cursor = m_editors->current() ? m_editors->current()->textCursor() : QTextCursor();
    const Location place{path, cursor.blockNumber() + 1, cursor.positionInBlock() + 1};
    m_workspace.documents.close(document);
    if (QStringList scene = m_workspace.paths(); scene.contains(old)) {
        scene[scene.indexOf(old)] = path;
        m_workspace.attempt([&] {
            writeStoredValues(valuesFileOf(scene, m_workspace.environment.dataFolder), m_workspace.values.stored());
        });
        runScene(scene);
    } else if (const QString data = m_workspace.environment.dataFolder; old.startsWith(scratchFolder(m_workspace))) {
        m_workspace.attempt(
            [&] { writeStoredValues(valuesFileOf({path}, data), readStoredValues(valuesFileOf({old}, data))); });
    }
    if (old.startsWith(scratchFolder(m_workspace))) {
        QFile::remove(old);
        QFile::remove(valuesFileOf({old}, m_workspace.environment.dataFolder));
    }
    m_editors->reveal(place);
    return true;
}

void MainWindow::saveAsProject() {
    const QString first = m_workspace.paths().value(0);
    const QString beside = first.startsWith(m_workspace.environment.dataFolder) ? QDir::homePath() : folderOf(first);
    const QString folder =
        QFileDialog::getSaveFileName(this, "Name the Project's Folder", beside + "/" + parseShaderFileName(first).stem,
                                     {}, nullptr, QFileDialog::DontConfirmOverwrite);
    const bool saved = !folder.isEmpty() && m_workspace.attempt([&] {
        SceneRequest request = m_workspace.sceneRequest();
        request.overlay = m_workspace.documents.unsaved();
        if (m_workspace.kind() == SceneKind::Project) {
            copyProject(m_workspace.projectFolder(), folder);
            return writeStoredValues(valuesFileOf({folder}, {}), m_workspace.values.stored());
        }
        Batch batch(m_workspace.environment);
        sw::saveAsProject(batch, request, m_workspace.values.stored(), m_workspace.inspection().controls, folder);
    });
    if (!saved)
        return;
    for (Document* document : m_workspace.documents.modified()) {
        if (m_workspace.kind() == SceneKind::Project && isInside(document->path(), m_workspace.projectFolder()))
            m_workspace.attempt([&] {
                writeFileAtomically(folder + document->path().mid(m_workspace.projectFolder().size()),
                                    document->encoded());
            });
        else if (document->disk() == Document::Disk::MadeUp)
            m_workspace.documents.close(*document);
    }
    open({folder});
}

bool MainWindow::mayClose(QList<Document*> documents) {
    documents.removeIf([](const Document* document) {
        return !document->isModified() && document->disk() != Document::Disk::Missing;
    });
    if (documents.isEmpty())
        return true;
    QStringList paths;
    QStringList names;
    for (const Document* document : documents) {
        paths << document->path();
        names << fileNameOf(document->path());
    }
    QMessageBox question(QMessageBox::Question, "Unsaved Changes", "Save the changes to " + names.join(", ") + "?",
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard ||
           (answer == QMessageBox::Save && std::all_of(paths.begin(), paths.end(), [this](const QString& path) {
                Document* document = m_workspace.documents.find(path);
                return !document || (document->disk() == Document::Disk::MadeUp ? saveAs(*document) : save(*document));
            }));
}

void MainWindow::remember() {
    m_settings.setValue("format", settingsFormat);
    m_settings.setValue("geometry", saveGeometry());
    m_settings.setValue("layout", m_hiddenLayout.isEmpty() ? saveState() : m_hiddenLayout);
    m_settings.setValue("pictureSize", m_viewport->fixedPictureSize());
    m_settings.setValue("pictureScale", m_viewport->pictureScale());
    m_settings.setValue("scene", m_workspace.paths());
    m_settings.setValue("variant", m_workspace.variant());
    m_settings.setValue("currentFile", m_editors->current() ? m_editors->current()->source().path() : QString());
    m_settings.remove("files");
    m_settings.beginWriteArray("files");
    int index = 0;
    for (const CodeEditor* editor : m_editors->editors()) {
        m_settings.setArrayIndex(index++);
        m_settings.setValue("path", editor->source().path());
        m_settings.setValue("line", editor->textCursor().blockNumber() + 1);
        m_settings.setValue("column", editor->textCursor().positionInBlock() + 1);
    }
    m_settings.endArray();
}

void MainWindow::restore() {
    const QStringList scene = m_settings.value("scene").toStringList();
    if (scene.isEmpty() ||
        !std::all_of(scene.begin(), scene.end(), [](const QString& path) { return QFileInfo::exists(path); }))
        return;
    m_workspace.openScene(scene);
    m_workspace.setVariant(m_settings.value("variant").toString());
    const int count = m_settings.beginReadArray("files");
    for (int index = 0; index < count; ++index) {
        m_settings.setArrayIndex(index);
        if (const QString path = m_settings.value("path").toString(); QFileInfo::exists(path))
            m_editors->reveal({path, m_settings.value("line").toInt(), m_settings.value("column").toInt()});
    }
    m_settings.endArray();
    m_wantsSceneFiles = !m_editors->current();
    if (const QString current = m_settings.value("currentFile").toString(); m_workspace.documents.find(current))
        m_editors->reveal({current});
}

void MainWindow::offerRecovery() {
    const QList<Journal::Orphan> orphans = m_journal.orphans();
    if (orphans.isEmpty())
        return;
    const Journal::Orphan& orphan = orphans[0];
    QStringList names;
    for (const QString& path : orphan.texts.keys())
        names << fileNameOf(path);
    const auto finish = [this, orphan] {
        Journal::discard(orphan);
        m_notice->hide();
        offerRecovery();
    };
    const auto recover = [this, orphan, finish] {
        if (!orphan.scene.isEmpty() && orphan.scene != m_workspace.paths())
            runScene(orphan.scene);
        const bool restored = m_workspace.attempt([&] {
            for (auto text = orphan.texts.begin(); text != orphan.texts.end(); ++text)
                m_workspace.documents.openOrCreate(text.key()).replaceText(*text);
        });
        emit m_workspace.locationWanted({orphan.texts.firstKey()});
        m_journal.write();
        if (restored)
            finish();
    };
    m_notice->present(Severity::Warning, "Shadewright ended with unsaved changes to " + names.join(", ") + ".",
                      {{"Recover", recover}, {"Discard", finish}});
}

} // namespace sw
