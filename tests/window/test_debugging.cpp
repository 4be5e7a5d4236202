#include "app/debug/plot.h"
#include "tests/support/ide.h"

using namespace sw;
using namespace sw::test;

namespace {

using Remark = DocumentDecor::Remark;

Remark remarkOn(const Ide& ide, int line) {
    return ide.editor().decor().remarks().value(line);
}

void clickAt(const Ide& ide, double x, Qt::KeyboardModifiers held = {}) {
    Viewport& view = ide.viewport();
    QTest::mouseClick(&view, Qt::LeftButton, held, QPoint(int(x * view.width()), view.height() / 4));
}

QString cell(const Ide& ide, const QString& table, int row, int column) {
    const auto* tree = ide.find<QTreeWidget>(table);
    return tree && tree->topLevelItem(row) ? tree->topLevelItem(row)->text(column) : QString();
}

const QByteArray halves = fragment("float side = uv.x < 0.5 ? -2.0 : gain;\n"
                                   "for (int i = 0; i < 3; ++i)\n"
                                   "    side *= 2.0;\n"
                                   "if (side < 0.0)\n"
                                   "    side = sqrt(side);\n"
                                   "colour = vec4(0.2, 0.2, side, 1);",
                                   "in vec2 uv; uniform float gain = 2.0;");

} // namespace

class TestDebugging : public QObject {
    Q_OBJECT
private slots:
    void aProbeShowsEveryPixelAndFollowsEdits() {
        const Sandbox box;
        box.write("a.frag", halves);
        Ide ide(box, {"a.frag"});
        ide.select("side *=", 1);
        Ide::press("F9");
        SW_SOON(isNear(ide.pixel(0.2), QColor(38, 128, 255)) && isNear(ide.pixel(0.8), QColor(255, 184, 77)));
        clickAt(ide, 0.2);
        SW_SOON(ide.find<QLabel>("readout") && ide.find<QLabel>("readout")->text().endsWith(" -16"));
        Plot* plot = ide.find<Plot>("The value in each round");
        SW_SOON((plot->lines() == QList<QList<double>>{{-4, -8, -16}}));
        QTest::mouseClick(plot, Qt::LeftButton, {}, {1, plot->height() / 2});
        SW_SOON(remarkOn(ide, 7).text.startsWith("side = -4"));
        ide.select("float side", 0);
        Ide::type("// a new line\n");
        SW_SOON(remarkOn(ide, 8).text.startsWith("side = -4"));
        Ide::press("Shift+F9");
        SW_SOON(isNear(ide.pixel(0.8), QColor(51, 51, 255)) && ide.editor().decor().remarks().isEmpty());
        QCOMPARE(box.read("a.frag"), halves);
    }

    void aTraceFollowsThePixelAndTheSliders() {
        const Sandbox box;
        box.write("a.frag", halves);
        Ide ide(box, {"a.frag"});
        ide.settle();
        clickAt(ide, 0.8, Qt::ControlModifier);
        SW_SOON(remarkOn(ide, 7).text == "side = 16  ×3" && remarkOn(ide, 9).kind == Remark::Kind::NotRun);
        ide.workspace.values.set("gain", "0.5");
        SW_SOON(remarkOn(ide, 7).text == "side = 4  ×3");
        clickAt(ide, 0.2);
        SW_SOON(remarkOn(ide, 9).text == "side = NaN");
    }

    void aProbeSurvivesItsLineMovingAndEndsWithItsTab() {
        const Sandbox box;
        box.write("a.frag", fragment("float v = 0.25;\nfloat w = 0.5;\ncolour = vec4(v, w, 0, 1);"));
        Ide ide(box, {"a.frag"});
        ide.select("w =", 0);
        Ide::press("F9");
        SW_SOON(remarkOn(ide, 6).text == "w = 0.5");
        Ide::press("Alt+Up");
        SW_SOON(remarkOn(ide, 5).text == "w = 0.5");
        Ide::press("Ctrl+Shift+K");
        SW_SOON(ide.editor().decor().remarks().isEmpty());
        Ide::press("Ctrl+Z");
        SW_SOON(remarkOn(ide, 5).text == "w = 0.5");
        Ide::press("Ctrl+S");
        Ide::press("Ctrl+W");
        QVERIFY(ide.workspace.documents.all().isEmpty());
        SW_SHOWS(ide, 64, 128, 0);
    }

    void valuesAreNotShownBesideTextThatDoesNotRun() {
        const Sandbox box;
        box.write("a.frag", halves);
        Ide ide(box, {"a.frag"});
        Ide::press("Ctrl+F9");
        SW_SOON(remarkOn(ide, 7).text == "side = 16  ×3");
        ide.select("float side", 0);
        ide.editor().insertPlainText("oops\n");
        SW_SOON(ide.workspace.live.status() == LiveScene::Status::Stale);
        QVERIFY(ide.editor().decor().remarks().isEmpty());
        Ide::press("Ctrl+Z");
        SW_SOON(remarkOn(ide, 7).text == "side = 16  ×3");
    }

    void thePassFollowsWhatIsLookedAt() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(0.25);"));
        box.write("b.frag", fragment("colour = vec4(0.5);"));
        const QByteArray first = "[[passes]]\nshaders = \"a.frag\"\n";
        box.write(projectFileName, first + "[[passes]]\nshaders = \"b.frag\"\n");
        Ide ide(box, {"."});
        const auto watched = [&] { return ide.workspace.lastFrame().debug.pass; };
        ide.settle();
        Ide::press("Ctrl+F9");
        SW_SOON(watched() == "b");
        ide.window.open({box.path("a.frag")});
        SW_SOON(watched() == "a" && remarkOn(ide, 5).text.startsWith("colour = (0.25, "));

        const auto chooseB = [&] {
            QTest::keyClicks(ide.find<QComboBox>("Pass to look into"), "b");
            SW_SOON(watched() == "b");
        };
        chooseB();
        ide.select("colour =", 0);
        Ide::press("F9");
        SW_SOON(watched() == "a");
        Ide::command("Overlay Depth");
        chooseB();
        box.write(projectFileName, first);
        SW_SOON(watched() == "a");
    }

    void theMarkedPixelKeepsItsPlaceInThePicture() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(1);\nprintf(\"%f\", gl_FragCoord.x);"));
        Ide ide(box, {"a.frag"});
        const DebugReport& report = ide.workspace.lastFrame().debug;
        SW_SOON(!report.printed.isEmpty());
        clickAt(ide, 0.75, Qt::ControlModifier);
        SW_SOON(report.view == Instrumentation::View::Trace);
        ide.viewport().setPictureSize({10, 10}, 1);
        SW_SOON(report.pixel == QPoint(7, 7) && report.targetSize == QSize(10, 10));
    }

    void theProfilerTimesTheUsersOwnProgramAndPresentingStaysBare() {
        const Sandbox box;
        box.write("a.frag", halves);
        Ide ide(box, {"a.frag"});
        Ide::command("Show Profiler");
        SW_SOON(!cell(ide, "Time of each pass", 0, 1).isEmpty());
        Ide::command("Overlay Wireframe");
        SW_SOON(ide.workspace.lastFrame().debug.view == Instrumentation::View::Wireframe);
        Ide::command("Show Profiler");
        ide.settle();
        QCOMPARE(cell(ide, "Time of each pass", 0, 4), "2");
        QCOMPARE(cell(ide, "Time of each pass", 0, 2), QString());

        const QDockWidget* panel = ide.window.findChild<QDockWidget*>("Debug");
        Ide::press("F11");
        Ide::press("Ctrl+F9");
        QVERIFY(panel->isVisible());
        Ide::press("Shift+F9");
        QVERIFY(!panel->isVisible());
    }

    void overlaysMarkWhatTheyName() {
        const Sandbox box;
        box.write("a.frag", halves);
        Ide ide(box, {"a.frag"});
        Ide::command("Overlay NaN");
        SW_SOON(isNear(ide.pixel(0.2), QColor(255, 0, 255)) && ide.pixel(0.8).saturation() == 0);
        Ide::command("Overlay Out of Range");
        SW_SOON(isNear(ide.pixel(0.8), QColor(255, 64, 26)));
        Ide::command("Overlay Normals");
        SW_SHOWS(ide, 128, 128, 255);
        Ide::command("Overlay Depth");
        SW_SHOWS(ide, 128, 128, 128);
        Ide::command("Overlay Overdraw");
        SW_SHOWS(ide, 26, 64, 179);
        Ide::command("Overlay Wireframe");
        SW_SOON(ide.workspace.lastFrame().debug.view == Instrumentation::View::Wireframe);
        const ValueImage& edges = ide.workspace.lastFrame().debug.image;
        int crossings = 0;
        for (int x = 5; x < edges.size.width() - 5; ++x)
            crossings += edges.at(edges.size.height() / 3 * edges.size.width() + x)[0] > 0 ? 1 : 0;
        QVERIFY2(crossings >= 1 && crossings <= 4, "a row crosses the quad's diagonal alone");
    }

    void thePagesFill() {
        const Sandbox box;
        box.write("a.frag",
                  fragment("colour = vec4(TWICE(0.2));\nprintf(\"red %.1f\", colour.r);", "#define TWICE(x) (x + x)"));
        Ide ide(box, {"a.frag"});
        Ide::command("Show Printed Output");
        SW_SOON(cell(ide, "Printed output", 0, 1) == "red 0.4");
        auto* printed = ide.find<QTreeWidget>("Printed output");
        QTest::mouseClick(printed->viewport(), Qt::LeftButton, {}, {9, 9});
        QCOMPARE(ide.editor().textCursor().blockNumber(), 5);
        Ide::command("Show Vertices");
        SW_SOON(cell(ide, "Vertices", 3, 0) == "3");
        Ide::command("Show Profiler");
        SW_SOON(cell(ide, "Time of each pass", 0, 4) == "2" && !cell(ide, "Time of each pass", 0, 1).isEmpty());
        ide.select("0.2");
        Ide::type("0.3");
        SW_SOON(cell(ide, "Time of each pass", 0, 2).endsWith('%'));
        Ide::command("Show Preprocessed");
        SW_SOON(ide.find<QPlainTextEdit>("Preprocessed")->toPlainText().contains("0.3 + 0.3"));
        Ide::command("Show SPIR-V");
        SW_SOON(ide.find<QPlainTextEdit>("SPIR-V")->toPlainText().contains("EntryPoint Fragment"));
    }

    void aBlackPictureExplainsItself() {
        const Sandbox box;
        box.write("a.frag", fragment("if (gl_FragCoord.x > -1.0) discard;\ncolour = vec4(1);"));
        Ide ide(box, {"a.frag"});
        QVERIFY(QTest::qWaitFor([&] { return ide.click("Show Me"); }, 30000));
        QCOMPARE(ide.editor().textCursor().blockNumber(), 4);
    }
};

QTEST_MAIN(TestDebugging)
#include "test_debugging.moc"
