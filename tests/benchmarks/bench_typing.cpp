// Times a keystroke in a short and in a long shader, in the real window. See docs/measurements.md for the method.
#include "tests/support/ide.h"

#include <QApplication>
#include <QElapsedTimer>

#include <cstdio>
#include <ctime>

namespace {

using namespace sw::test;

QByteArray shaderOf(int lines) {
    QByteArray functions;
    for (int i = 0; i < lines / 5 - 1; ++i) {
        const QByteArray n = QByteArray::number(i);
        functions += "float wave" + n + "(vec2 p) {\n    // A band of light.\n    float d" + n + " = length(p) * " + n +
                     ".5;\n    return sin(d" + n + ");\n}\n";
    }
    return fragment("colour = vec4(wave0(gl_FragCoord.xy));", functions);
}

double threadMilliseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return double(now.tv_sec) * 1e3 + double(now.tv_nsec) / 1e6;
}

struct Cost {
    /// The median from the key event until the editor has painted.
    double toPaint = 0;
    /// All that the window's thread did, the pauses between keys included, for each key.
    double work = 0;
};

Cost typeInto(int lines) {
    constexpr int millisecondsBetweenKeys = 90;
    const Sandbox sandbox;
    sandbox.write("a.frag", shaderOf(lines));
    Ide ide(sandbox, {"a.frag"});
    ide.settle();
    ide.select(QString("return sin(d%1)").arg(lines / 10), 0);
    QTest::qWait(1000);

    const QString text = QString("float edge = smoothstep(0.1, 0.2, p.x);\np *= edge + length(p.yx);\n").repeated(2);
    std::vector<double> times;
    const double workBefore = threadMilliseconds();
    for (const QChar key : text) {
        QElapsedTimer timer;
        timer.start();
        Ide::type(key);
        ide.editor().viewport()->repaint();
        times.push_back(double(timer.nsecsElapsed()) / 1e6);
        QEventLoop pause;
        QTimer::singleShot(millisecondsBetweenKeys, &pause, &QEventLoop::quit);
        pause.exec();
    }
    const double work = (threadMilliseconds() - workBefore) / double(times.size());
    std::sort(times.begin(), times.end());
    return {times[times.size() / 2], work};
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const Cost inShort = typeInto(100);
    const Cost inLong = typeInto(10000);
    std::printf("%-26s %10s %13s %6s\n", "Milliseconds for a key", "100 lines", "10,000 lines", "ratio");
    for (const auto& [name, part] : {std::pair{"key to paint", &Cost::toPaint}, {"window thread's work", &Cost::work}})
        std::printf("%-26s %10.2f %13.2f %6.2f\n", name, inShort.*part, inLong.*part, inLong.*part / inShort.*part);
    return 0;
}
