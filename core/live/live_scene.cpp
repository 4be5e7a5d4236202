#include "core/live/live_scene.h"

#include "core/source/info_log.h"

namespace sw {
namespace {

/// How long a new edit waits for the old one's work before the renderer is replaced.
constexpr int preemptMilliseconds = 200;
/// A frame that is due soon gets until then, and this much more.
constexpr int frameGraceMilliseconds = 80;
/// Starting a spare renderer takes a core, which the picture that the user is waiting for should have first.
constexpr int spareDelayMilliseconds = 100;
constexpr int announceMilliseconds = 700;
constexpr int patienceFactor = 12;

} // namespace

LiveScene::LiveScene(const Environment& environment, std::function<FrameRequest()> frameSource, QObject* parent)
    : QObject(parent), m_environment(environment), m_frameSource(std::move(frameSource)),
      m_renderer(Worker::Role::Renderer, environment), m_validator(Worker::Role::Validator, environment) {
    m_supervisor.setInterval(10);
    m_validatorWatchdog.setSingleShot(true);
    m_spareTimer.setSingleShot(true);
    connect(&m_spareTimer, &QTimer::timeout, &m_renderer, &Worker::keepSpare);
    connect(&m_supervisor, &QTimer::timeout, this, &LiveScene::supervise);
    connect(&m_watcher, &FileWatcher::changed, this, &LiveScene::reload);
    connect(&m_renderer, &Worker::received, this, &LiveScene::onRendererMessage);
    connect(&m_renderer, &Worker::died, this, [this](const QString& cause) {
        // It may have been dying before the load reached it, and then the new text is not to blame.
        if (m_task == Task::Loading && m_rendererPredatesLoad) {
            m_loadSent = -1;
            begin(Task::None);
            return pumpRenderer();
        }
        halt("The renderer " + cause +
                 (m_task == Task::Loading   ? " while compiling."
                  : m_task == Task::Drawing ? " while drawing."
                                            : "."),
             m_task == Task::Drawing);
    });
    connect(&m_validator, &Worker::received, this,
            [this](const Message& message) { onValidated(message.as<ValidationReport>()); });
    connect(&m_validator, &Worker::died, this, &LiveScene::validatorFailed);
    connect(&m_validatorWatchdog, &QTimer::timeout, this, [this] { validatorFailed("did not answer"); });
}

void LiveScene::warmUp() {
    m_renderer.start();
    m_validator.start();
}

void LiveScene::setScene(const SceneRequest& request) {
    if (request == m_scene)
        return;
    const bool another = request.paths != m_scene.paths;
    m_scene = request;
    if (another) {
        m_load = {};
        m_validation = {};
        m_lastGoodTexts.clear();
        m_frameDiagnostics.clear();
        m_carriesState = m_frameFailed = false;
        m_watcher.watch({});
        if (m_task != Task::None) {
            m_renderer.kill();
            begin(Task::None);
        }
    }
    reload();
}

void LiveScene::setTypedText(const std::optional<Overlay>& typed) {
    if (std::exchange(m_typed, typed) == typed)
        return;
    m_validationSent = -1;
    pumpValidator();
}

void LiveScene::reload() {
    ++m_edit;
    m_halted = false;
    m_then = LoadRequest::Then::Draw;
    supervise();
    pumpRenderer();
    pumpValidator();
    if (m_scene.paths.isEmpty())
        publish();
}

void LiveScene::requestFrame() {
    m_frameWanted = true;
    pumpRenderer();
}

void LiveScene::requestFrameOrRetry() {
    // A slider can bring a scene to a standstill, and must be able to bring it back.
    const bool stuck =
        m_task == Task::Drawing && double(m_taskTime.elapsed()) > announceMilliseconds + 3 * m_lastFrameMilliseconds;
    m_frameWanted = true;
    m_halted || stuck || m_load.failedInRehearsal ? reload() : pumpRenderer();
}

void LiveScene::restart() {
    m_restartWanted = true;
    requestFrame();
}

void LiveScene::retry() {
    m_patient = true;
    reload();
}

void LiveScene::begin(Task task) {
    m_task = task;
    m_taskTime.start();
    task == Task::None ? m_supervisor.stop() : m_supervisor.start();
    if (std::exchange(m_announcedBusy, false))
        emit busyFor(0);
}

void LiveScene::pumpRenderer() {
    const bool loadWanted = m_loadSent != m_edit;
    if (m_task != Task::None || m_scene.paths.isEmpty() || !m_driver.problem.isEmpty() ||
        (!loadWanted && (m_halted || !m_frameWanted)))
        return;
    FrameRequest frame = m_frameSource();
    frame.restart = m_restartSent = m_restartWanted;
    frame.inspect |= loadWanted;
    begin(loadWanted ? Task::Loading : Task::Drawing);
    m_loadSent = m_edit;
    const bool holdsScene = m_renderer.processId() != 0;
    m_rendererPredatesLoad = holdsScene || m_renderer.spareProcessId() != 0;
    const Overlay lastGood = holdsScene || m_halted ? Overlay() : m_lastGoodTexts;
    m_frameWantedAtLoad = std::exchange(m_frameWanted, false) || !lastGood.isEmpty();
    if (loadWanted)
        m_renderer.send(MessageKind::Load, LoadRequest{m_sentScene = m_scene, frame, m_then, lastGood});
    else
        m_renderer.send(MessageKind::Frame, frame);
}

void LiveScene::pumpValidator() {
    if (m_validating || m_validationSent == m_edit || m_scene.paths.isEmpty())
        return;
    m_validating = true;
    m_validationSent = m_edit;
    m_validatorWatchdog.start(m_environment.stallMilliseconds);
    SceneRequest request = m_scene;
    request.overlay = m_typed.value_or(m_scene.overlay);
    m_validator.send(MessageKind::Validate, request);
}

void LiveScene::onRendererMessage(const Message& message) {
    if (message.kind == MessageKind::Load)
        return onLoaded(message.as<LoadReport>());
    if (message.kind == MessageKind::Frame)
        return onFrame(message.as<FrameReport>());
    m_driver = message.as<DriverInfo>();
    if (!m_driver.problem.isEmpty()) {
        m_trouble = m_driver.problem;
        m_renderer.kill();
        begin(Task::None);
    }
    publish();
}

void LiveScene::onLoaded(LoadReport report) {
    // One save often raises two events. If the load already saw the result of both, the second asks for nothing.
    if (m_loadSent != m_edit && m_sentScene == m_scene && !report.failedInRehearsal && !m_halted &&
        report.dependencies == m_watcher.files())
        m_loadSent = m_edit;
    m_load = std::move(report);
    m_loadAnswered = m_loadSent;
    m_frameWanted |= m_frameWantedAtLoad && !m_load.ok;
    begin(m_load.ok ? Task::Drawing : Task::None);
    if (m_load.ok) {
        m_frameDiagnostics.clear();
        m_frameFailed = false;
        // What the last shader's frames took says nothing of this one's.
        m_lastFrameMilliseconds = m_carriesState ? m_lastFrameMilliseconds : 0;
    }
    m_watcher.watch(m_load.dependencies);
    emit loaded();
    publish();
    pumpRenderer();
}

void LiveScene::onFrame(const FrameReport& report) {
    m_restartWanted &= !(m_restartSent && report.drawn);
    m_frameDiagnostics = report.diagnostics;
    if (report.drawn && m_load.ok)
        m_lastGoodTexts = m_load.texts;
    m_frameFailed = !report.drawn && hasErrors(report.diagnostics);
    m_carriesState = report.carriesState;
    m_lastFrameMilliseconds = report.milliseconds;
    m_patient &= report.milliseconds > m_environment.stallMilliseconds / 2.0;
    // Still busy, as far as listeners can tell: a new request would let the worker draw over the pixels they hold.
    emit frameDone(report, report.drawn ? m_renderer.pixels(qsizetype(report.size.width()) * report.size.height() * 4)
                                        : QByteArray());
    begin(Task::None);
    if (!report.dependencies.isEmpty()) {
        m_load.dependencies.insert(report.dependencies);
        m_watcher.watch(m_load.dependencies);
    }
    wantSpare();
    pumpRenderer();
    publish();
}

void LiveScene::wantSpare() {
    if (m_renderer.spareProcessId() == 0 && !m_spareTimer.isActive())
        m_spareTimer.start(spareDelayMilliseconds);
}

void LiveScene::onValidated(ValidationReport report) {
    m_validation = std::move(report);
    m_validationAnswered = m_validationSent < 0 ? m_edit : m_validationSent;
    m_validating = false;
    m_validatorWatchdog.stop();
    pumpValidator();
    publish();
}

void LiveScene::validatorFailed(const QString& cause) {
    m_validator.kill();
    onValidated(
        {{{mainFile(), Severity::Warning,
           "glslang could not check this (the validator " + cause + "); the driver's verdict stands", "glslang"}},
         {}});
}

void LiveScene::supervise() {
    const qint64 elapsed = m_taskTime.elapsed();
    if (m_task == Task::None)
        return;
    // Replacing the renderer costs a simulation its state, so one that is merely slow is waited for.
    const double worthWaiting = m_driver.version.isEmpty() ? 2000
                                : m_carriesState           ? 1500 + 3 * m_lastFrameMilliseconds
                                : m_task == Task::Loading  ? preemptMilliseconds
                                : m_lastFrameMilliseconds - double(elapsed) > preemptMilliseconds
                                    ? 0
                                    : m_lastFrameMilliseconds + frameGraceMilliseconds;
    const int limit = m_environment.stallMilliseconds * (m_patient ? patienceFactor : 1);
    if (m_loadSent != m_edit && double(elapsed) > worthWaiting) {
        m_renderer.kill();
        begin(Task::None);
        pumpRenderer();
        wantSpare();
    } else if (elapsed > limit) {
        halt(m_task == Task::Loading
                 ? QString("Compiling took more than %1 s, and was stopped.").arg(limit / 1000.0)
                 : QString("One frame took more than %1 s, and was stopped. The shader may loop for ever.")
                       .arg(limit / 1000.0),
             m_task == Task::Drawing);
    } else if (elapsed > announceMilliseconds) {
        m_announcedBusy = true;
        emit busyFor(double(elapsed) / 1000);
        publish();
    }
}

void LiveScene::halt(const QString& what, bool inspectAgain) {
    m_renderer.kill();
    begin(Task::None);
    m_carriesState = m_patient = false;
    if (m_loadSent == m_edit) {
        m_halted = true;
        m_trouble = what;
        // The panels need the programs, so that a value which caused this can be changed. Nothing is drawn.
        if (inspectAgain && std::exchange(m_then, LoadRequest::Then::Inspect) != LoadRequest::Then::Inspect)
            m_loadSent = -1;
    }
    // With no load answered yet there is no list of files, and a save must still bring the scene back.
    if (m_load.dependencies.isEmpty()) {
        for (const QString& path : m_scene.paths + QStringList{mainFile().file})
            m_load.dependencies[path] = fileStamp(path);
        m_watcher.watch(m_load.dependencies);
    }
    pumpRenderer();
    publish();
}

Location LiveScene::mainFile() const {
    const QString project = projectFileOf(m_scene.paths);
    return {project.isEmpty() ? m_scene.paths.value(0) : project};
}

LiveScene::Status LiveScene::status() const {
    if (!m_driver.problem.isEmpty())
        return Status::NoOpenGL;
    if (m_scene.paths.isEmpty())
        return Status::Empty;
    return m_halted ? Status::Halted : hasErrors(m_load.diagnostics) || m_frameFailed ? Status::Stale : Status::Running;
}

void LiveScene::publish() {
    Diagnostics all;
    const bool driverSilent =
        m_loadAnswered < m_validationAnswered && (m_halted || m_announcedBusy || !m_driver.problem.isEmpty());
    if (driverSilent || m_typed) {
        all = m_validation.diagnostics;
    } else if (!m_scene.paths.isEmpty()) {
        all = m_load.diagnostics;
        appendUnique(all, m_frameDiagnostics);
        all = mergeDiagnostics(all, m_validationAnswered == m_loadAnswered ? m_validation.diagnostics : Diagnostics());
    }
    if (m_halted)
        all.prepend({mainFile(), Severity::Error, m_trouble, "watchdog"});
    const bool sameLog = std::exchange(m_publishedLog, log()) == log();
    if (std::exchange(m_diagnostics, all) != all || !sameLog)
        emit diagnosticsChanged();
    if (std::exchange(m_publishedStatus, status()) != status())
        emit statusChanged();
}

} // namespace sw
