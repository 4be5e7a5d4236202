#pragma once

#include "core/live/file_watcher.h"
#include "core/live/worker.h"

#include <QElapsedTimer>
#include <QTimer>

namespace sw {

/// Keeps one scene alive in the workers without ever waiting for them. Each has one request under way at most, and a
/// newer wish replaces one that has not been sent.
class LiveScene : public QObject {
    Q_OBJECT
public:
    enum class Status {
        Empty,
        Running,
        /// The picture is from before the last edit, which does not load.
        Stale,
        /// The renderer hung or crashed, and the scene is not run again until something changes.
        Halted,
        NoOpenGL,
    };

    /// `frameSource` is asked for the current settings just before each request is sent.
    LiveScene(const Environment& environment, std::function<FrameRequest()> frameSource, QObject* parent = nullptr);

    /// Starts the workers, so that they warm up while the window does.
    void warmUp();
    /// Loads, unless nothing differs from the last request. Empty paths close the scene.
    void setScene(const SceneRequest& request);
    /// Unsaved text that is to be validated but not shown. While there is some, the diagnostics are about it.
    void setTypedText(const std::optional<Overlay>& typed);
    void reload();
    void requestFrame();
    /// For a change of values, which may be what ends a stall.
    void requestFrameOrRetry();
    void restart();
    /// Runs a halted scene again, with more patience.
    void retry();

    const SceneRequest& scene() const { return m_scene; }
    Status status() const;
    /// What happened, when halted or without OpenGL.
    const QString& trouble() const { return m_trouble; }
    const DriverInfo& driver() const { return m_driver; }
    const LoadReport& lastLoad() const { return m_load; }
    /// The scene's files as they are on disk now, which the last load may not have seen yet.
    const Dependencies& files() const { return m_watcher.files(); }
    const Diagnostics& diagnostics() const { return m_diagnostics; }
    QString log() const { return m_load.log + m_validation.log; }
    /// Whether both workers have answered all that was asked.
    bool isIdle() const { return m_task == Task::None && !m_validating; }
    qint64 processId(Worker::Role role) const {
        return (role == Worker::Role::Renderer ? m_renderer : m_validator).processId();
    }
    qint64 spareProcessId() const { return m_renderer.spareProcessId(); }

signals:
    void loaded();
    /// `pixels` is only valid during the call.
    void frameDone(const sw::FrameReport& report, const QByteArray& pixels);
    void diagnosticsChanged();
    void statusChanged();
    /// The renderer has been at one task for this long. Zero when it is done.
    void busyFor(double seconds);

private:
    enum class Task { None, Loading, Drawing };

    void pumpRenderer();
    void pumpValidator();
    void onRendererMessage(const Message& message);
    void onLoaded(LoadReport report);
    void onFrame(const FrameReport& report);
    void onValidated(ValidationReport report);
    void begin(Task task);
    void supervise();
    void wantSpare();
    void halt(const QString& what, bool inspectAgain);
    void validatorFailed(const QString& cause);
    void publish();
    Location mainFile() const;

    Environment m_environment;
    std::function<FrameRequest()> m_frameSource;
    Worker m_renderer;
    Worker m_validator;
    FileWatcher m_watcher;
    QTimer m_supervisor;
    QTimer m_validatorWatchdog;
    QTimer m_spareTimer;
    QElapsedTimer m_taskTime;

    SceneRequest m_scene, m_sentScene;
    std::optional<Overlay> m_typed;
    Overlay m_lastGoodTexts;
    /// Edits are numbered, to tell which one an answer is about.
    int m_edit = 0, m_loadSent = 0, m_loadAnswered = 0, m_validationSent = 0, m_validationAnswered = 0;
    Task m_task = Task::None;
    LoadRequest::Then m_then = LoadRequest::Then::Draw;
    bool m_validating = false, m_frameWanted = false, m_frameWantedAtLoad = false, m_restartWanted = false,
         m_restartSent = false;
    bool m_halted = false, m_patient = false, m_announcedBusy = false;
    bool m_frameFailed = false, m_carriesState = false, m_rendererPredatesLoad = false;
    double m_lastFrameMilliseconds = 0;

    DriverInfo m_driver;
    QString m_trouble;
    LoadReport m_load;
    ValidationReport m_validation;
    Diagnostics m_frameDiagnostics, m_diagnostics;
    QString m_publishedLog;
    Status m_publishedStatus = Status::Empty;
};

} // namespace sw
