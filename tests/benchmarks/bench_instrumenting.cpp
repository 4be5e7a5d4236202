// Traces each pass of the given scenes and compares the picture with the plain one; with --why, looks for false alarms
// too. See docs/measurements.md for the method.
#include "tests/support/sandbox.h"

#include <QCoreApplication>

#include <cstdio>

namespace {

using namespace sw;

/// The fraction of the bytes that differ by more than rounding.
double difference(const QByteArray& a, const QByteArray& b) {
    qsizetype different = 0;
    for (qsizetype i = 0; i < a.size(); ++i)
        different += std::abs(int(uchar(a[i])) - int(uchar(b[i]))) > 1 ? 1 : 0;
    return double(different) / double(a.size());
}

QString examine(Batch& batch, SceneRequest scene, bool why) {
    FrameRequest frame{inputOfRun({64, 36, 5}, 0)};
    frame.debug = {{32, 18}, true};
    frame.restart = true;
    const LoadReport plain = batch.load(scene, frame);
    if (!plain.ok || !batch.draw(frame).drawn)
        return "skipped: it does not run";
    const QByteArray expected = batch.pixels(frame);
    for (const Diagnostic& alarm : why ? batch.diagnose(scene, frame) : Diagnostics())
        return "alarm: " + alarm.message;
    for (const OutlineEntry& pass : plain.passes) {
        if (!pass.draws())
            continue;
        scene.instrumentation = {Instrumentation::View::Trace, pass.name};
        const LoadReport traced = batch.load(scene, frame);
        const FrameReport report = batch.draw(frame);
        for (const Diagnostic& fault : traced.refusals + traced.diagnostics + report.diagnostics)
            if (fault.severity == Severity::Error)
                return "refused: " + formatDiagnostic(fault);
        if (const double changed = difference(batch.pixels(frame), expected); changed > 0)
            return QString("changed: %1% by the pass %2").arg(100 * changed, 0, 'g', 2).arg(pass.name);
    }
    return "same";
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QStringList paths = QCoreApplication::arguments().mid(1);
    const bool why = paths.removeAll("--why") > 0;
    const Environment environment = test::Sandbox().environment();
    Batch batch({environment.executable, environment.shareFolder});
    for (const QString& path : paths) {
        QString verdict;
        try {
            verdict = examine(batch, {{absolutePath(path)}, {}, environment.libraryFolder()}, why);
        } catch (const InputError& error) {
            verdict = "failed: " + error.diagnostic().message;
        }
        std::printf("%s %s\n", qPrintable(fileNameOf(path)), qPrintable(verdict));
        std::fflush(stdout);
    }
    return 0;
}
