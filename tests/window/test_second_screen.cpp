#include "app/classroom/projector.h"
#include "tests/support/ide.h"

using namespace sw;
using namespace sw::test;

namespace {

bool xrandr(const QStringList& arguments) {
    return QProcess::execute("xrandr", arguments) == 0;
}

} // namespace

class TestSecondScreen : public QObject {
    Q_OBJECT
private slots:
    void theViewportGoesToTheProjectorAndComesBackWhenItIsUnplugged() {
        const QRect beamer(1400, 0, 800, 600);
        QCOMPARE(QGuiApplication::screens().size(), 2);
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(0.2, 0, 1, 1);"));
        Ide ide(box, {"a.frag"});
        SW_SHOWS(ide, 51, 0, 255);
        const Viewport* viewport = &ide.viewport();
        const auto projects = [&](const QColor& colour) {
            const QImage shown = QGuiApplication::screenAt(beamer.center())->grabWindow().toImage();
            return shown.size() == beamer.size() && shown.pixelColor(1, 1) == colour &&
                   shown.pixelColor(798, 598) == colour;
        };
        Ide::press("Shift+F11");
        SW_SOON(projects({51, 0, 255}) && ide.workspace.picture().size() == beamer.size());
        QCOMPARE(viewport->window()->geometry(), beamer);

        // The teacher goes on typing on the first screen.
        QVERIFY(QTest::qWaitForWindowActive(&ide.window, 30000));
        ide.select("0.2");
        Ide::type("0.4");
        SW_SOON(projects({102, 0, 255}));

        QVERIFY(xrandr({"--delmonitor", "beamer"}));
        // Xvfb tells its clients of monitors only along with another change.
        QVERIFY(xrandr({"--output", "screen", "--primary"}));
        SW_SOON(QGuiApplication::screens().size() == 1 && viewport->window() == &ide.window);
        SW_SHOWS(ide, 102, 0, 255);
    }
};

/// Monitors belong to the whole X server, so the test has one of its own.
int main(int argc, char** argv) {
    QProcess server;
    server.start("Xvfb", {"-displayfd", "1", "-screen", "0", "2200x900x24", "-nolisten", "tcp", "-noreset"});
    const auto stop = qScopeGuard([&] {
        server.terminate();
        server.waitForFinished();
    });
    if (!server.waitForReadyRead(60000))
        return 1;
    qputenv("DISPLAY", ":" + server.readLine().trimmed());
    if (!xrandr({"--setmonitor", "*laptop", "1400/370x900/238+0+0", "screen"}) ||
        !xrandr({"--setmonitor", "beamer", "800/212x600/159+1400+0", "none"}))
        return 1;
    const QApplication application(argc, argv);
    TestSecondScreen test;
    return QTest::qExec(&test, argc, argv);
}

#include "test_second_screen.moc"
