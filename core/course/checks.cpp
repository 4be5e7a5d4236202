#include "core/course/checks.h"

#include "core/course/measure.h"
#include "core/live/export.h"

#include <QElapsedTimer>
#include <QXmlStreamWriter>

namespace sw {
namespace {

class CheckRunner {
public:
    CheckRunner(Batch& batch, const SceneRequest& scene, const Project& project, ProjectOutcome& outcome)
        : m_batch(batch), m_scene(scene), m_project(project), m_outcome(outcome),
          m_stored(readStoredValues(valuesFileOf(scene.paths, {}))) {}

    CheckOutcome run(const CheckSpec& check) {
        CheckOutcome outcome{check.name, check.location};
        QElapsedTimer timer;
        timer.start();
        try {
            const RunResult first = perform(check, check.run);
            std::optional<RunResult> second;
            if (check.against)
                second = check.against->image ? reference(first, check.against->image) : perform(check, *check.against);
            const Measurement measurement = measure(m_project, check, first, second ? &*second : nullptr);
            outcome.actual = measurement.actual;
            outcome.failure = shortfall(measurement);
        } catch (const NoOpenGL&) {
            throw;
        } catch (const InputError& error) {
            outcome.failure = error.diagnostic().message;
            if (error.diagnostic().location.line > 0)
                outcome.location = error.diagnostic().location;
        }
        outcome.seconds = double(timer.elapsed()) / 1000;
        return outcome;
    }

private:
    static RunResult reference(RunResult run, const Reference& file) {
        ReadResult image = readImageFile(file);
        const ReadResult& subject = run.contents[run.subject];
        if (image.size != subject.size)
            throw InputError(file.location, QString("the reference image is %1x%2, and '%3' is %4x%5")
                                                .arg(image.size.width())
                                                .arg(image.size.height())
                                                .arg(run.subject)
                                                .arg(subject.size.width())
                                                .arg(subject.size.height()));
        image.request = subject.request;
        run.contents[run.subject] = image;
        return run;
    }

    QList<ReadRequest> readsFor(const CheckSpec& check, const QString& subject) const {
        QString texts;
        for (const Expr* expr : {&check.value, &check.equals, &check.atLeast, &check.atMost, &check.region})
            texts += expr->text() + " ";
        for (const ValueSpec& value : m_project.values)
            texts += value.expr.text() + " ";
        const QSet<QString> words = wordsIn(texts);
        QList<ReadRequest> reads{
            {subject, {}, check.level.integer(Scope(), 0, 0, 31), check.layer.integer(Scope(), 0, 0, 1 << 20)}};
        for (const QString& name : namesOf(m_project.textures) + namesOf(m_project.buffers))
            if (name != subject && words.contains(name))
                reads << ReadRequest{name};
        return reads;
    }

    void requireClean(const Diagnostics& diagnostics) {
        for (const Diagnostic& diagnostic : diagnostics) {
            if (diagnostic.severity == Severity::Error)
                throw InputError(diagnostic.location, diagnostic.message);
            if (std::none_of(m_outcome.diagnostics.begin(), m_outcome.diagnostics.end(),
                             [&](const Diagnostic& known) { return known.message == diagnostic.message; }))
                m_outcome.diagnostics << diagnostic;
        }
    }

    RunResult perform(const CheckSpec& check, const RunSpec& spec) {
        FrameRequest request = settingsOfRun(spec, m_project, m_stored);
        request.wantsPixels = false;
        RunResult result{
            inputOfRun(spec, spec.frames - 1), request.overrides, {}, {}, check.of ? check.of.name : screenName};
        const QList<ReadRequest> reads = readsFor(check, result.subject);
        QString key = spec.fingerprint;
        for (const ReadRequest& read : reads)
            key += QString("|%1 %2 %3").arg(read.name).arg(read.level).arg(read.layer);

        if (!m_done.contains(key)) {
            request.input = inputOfRun(spec, 0);
            requireClean(m_batch.load(m_scene, request).diagnostics);
            FrameReport report;
            for (int frame = 0; frame < spec.frames; ++frame) {
                request.input = inputOfRun(spec, frame);
                request.restart = frame == 0;
                request.inspect = frame == spec.frames - 1;
                request.reads = request.inspect ? reads : QList<ReadRequest>();
                report = m_batch.draw(request);
                requireClean(report.diagnostics);
            }
            m_done[key] = report;
        }
        result.report = m_done[key];
        for (const ReadResult& read : result.report.reads) {
            if (!read.fault.isEmpty())
                throw InputError(check.of ? check.of.location : check.location, read.fault);
            result.contents[read.request.name] = read;
        }
        return result;
    }

    Batch& m_batch;
    const SceneRequest& m_scene;
    const Project& m_project;
    ProjectOutcome& m_outcome;
    StoredValues m_stored;
    /// Checks with the same settings share a run.
    QMap<QString, FrameReport> m_done;
};

} // namespace

qsizetype ProjectOutcome::failures() const {
    return std::count_if(checks.begin(), checks.end(),
                         [](const CheckOutcome& check) { return !check.failure.isEmpty(); });
}

FrameRequest settingsOfRun(const RunSpec& run, const Project& project, const StoredValues& stored) {
    FrameRequest request;
    if (run.preset)
        request.overrides = requirePreset(stored, run.preset);
    for (const QString& name : request.overrides.keys())
        request.demanded[name] = run.preset.location;
    for (const auto& [name, text] : run.set) {
        request.overrides[name.name] = text;
        request.demanded[name.name] = name.location;
    }
    for (const Reference& pass : run.off)
        if (!findNamed(project.passes, pass.name))
            throw InputError(pass.location,
                             "there is no pass '" + pass.name + "'" + didYouMean(pass.name, namesOf(project.passes)));
    request.passesOff = namesOf(run.off);
    return request;
}

ProjectOutcome runChecks(Batch& batch, const SceneRequest& scene) {
    ProjectOutcome outcome{fileNameOf(scene.paths[0])};
    try {
        FrameRequest rehearsal;
        rehearsal.input.size = {128, 128};
        outcome.diagnostics = batch.check(scene, rehearsal).diagnostics;
        if (hasErrors(outcome.diagnostics))
            return outcome;
        FileReader reader(scene.overlay, scene.libraryFolder);
        const Project project = openScene(scene, reader).project;
        outcome.title = project.title;
        CheckRunner runner(batch, scene, project, outcome);
        for (const CheckSpec& check : project.checks)
            outcome.checks << runner.run(check);
    } catch (const NoOpenGL&) {
        throw;
    } catch (const InputError& error) {
        outcome.diagnostics << error.diagnostic();
    }
    return outcome;
}

QByteArray junitXml(const QList<ProjectOutcome>& projects) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    // XML 1.0 cannot hold control characters, even escaped.
    const auto attribute = [&](const char* name, QString text) {
        std::replace_if(
            text.begin(), text.end(), [](QChar c) { return c.unicode() < 0x20; }, QChar(' '));
        xml.writeAttribute(name, text);
    };
    const auto testCase = [&](const QString& suite, const CheckOutcome& check, const char* element) {
        xml.writeStartElement("testcase");
        attribute("classname", suite);
        attribute("name", check.name);
        attribute("file", check.location.file);
        attribute("line", QString::number(check.location.line));
        attribute("time", QString::number(check.seconds));
        if (!check.failure.isEmpty()) {
            xml.writeEmptyElement(element);
            attribute("message", check.failure);
        }
        xml.writeEndElement();
    };
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    for (const ProjectOutcome& project : projects) {
        const auto error = std::find_if(project.diagnostics.begin(), project.diagnostics.end(),
                                        [](const Diagnostic& d) { return d.severity == Severity::Error; });
        const int errors = error == project.diagnostics.end() ? 0 : 1;
        xml.writeStartElement("testsuite");
        attribute("name", project.title);
        attribute("tests", QString::number(project.checks.size() + errors));
        attribute("failures", QString::number(project.failures()));
        attribute("errors", QString::number(errors));
        if (errors > 0)
            testCase(project.title, {"loads", error->location, error->message}, "error");
        for (const CheckOutcome& check : project.checks)
            testCase(project.title, check, "failure");
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace sw
