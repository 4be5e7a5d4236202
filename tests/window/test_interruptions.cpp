#include "app/state/default_writer.h"
#include "tests/support/ide.h"

using namespace sw;
using namespace sw::test;

namespace {

const QByteArray levelled = fragment("colour = vec4(level, 0, 0, 1);", "uniform float level = 0.2;");

} // namespace

/// What happens in the middle of something else must lose nothing.
class TestInterruptions : public QObject {
    Q_OBJECT
private slots:
    void aReloadMayTakeAControlFromUnderItsDialog() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = texture(map, vec2(0));", "uniform sampler2D map;"));
        Ide ide(box, {"a.frag"});
        const auto askForFile = [&](const QString& name) {
            SW_SOON(ide.find<QComboBox>(name));
            emit ide.find<QComboBox>(name)->activated(ide.find<QComboBox>(name)->count() - 1);
        };
        askForFile("map");
        QVERIFY(QApplication::activeModalWidget());
        box.write("a.frag", box.read("a.frag").replace("map", "other"));
        SW_SOON(!QApplication::activeModalWidget());
        askForFile("other");
        Ide::answerNextDialog(box.write("p.ppm", "P6 1 1 255\n\x10\x20\x30"));
        SW_SHOWS(ide, 16, 32, 48);
    }

    void aReloadClosesTheColourPicker() {
        const Sandbox box;
        const QByteArray text = fragment("colour = vec4(vec3(0.2, 0.0, 0.0), 1);");
        box.write("a.frag", text);
        Ide ide(box, {"a.frag"});
        ide.settle();
        ide.select("vec3(0.2", 1);
        Ide::press("Ctrl+Shift+C");
        const QPointer picker = ide.window.findChild<QColorDialog*>();
        QVERIFY(picker && picker->isVisible());
        const QByteArray changed = "// above\n" + text + "// below\n";
        box.write("a.frag", changed);
        SW_SOON(ide.text() == changed && !(picker && picker->isVisible()));
    }

    void aShortcutEndsTheCompletion() {
        const Sandbox box;
        box.write("a.frag", fragment("\ncolour = vec4(1);"));
        Ide ide(box, {"a.frag"});
        ide.select("\ncolour = ", 0);
        Ide::type("smooths");
        SW_SOON(ide.find<QTreeWidget>("Completions"));
        Ide::press("Alt+Down");
        Ide::type("\n");
        SW_CONTAINS(ide.text(), "colour = vec4(1);\nsmooths\n");
    }

    void aDefaultIsNotWrittenIntoTextThatHasChanged() {
        const Sandbox box;
        box.write("a.frag", levelled);
        Ide ide(box, {"a.frag"});
        SW_SHOWS(ide, 51, 0, 0);
        ide.select("0.2;", 4);
        Ide::press("Backspace");
        ide.settle();
        const QString broken = ide.text();
        SW_CONTAINS(faultOf([&] { writeDefault(ide.workspace, ide.workspace.inspection().controls.value(0)); }).message,
                    "try again once it has compiled");
        QCOMPARE(ide.text(), broken);
    }

    void anExportAsksBeforeItReplaces() {
        const Sandbox box;
        box.write("a.frag", levelled);
        box.write("a.png", "mine");
        Ide ide(box, {"a.frag"});
        Ide::press("Ctrl+E");
        QCOMPARE(ide.find<QLineEdit>("File")->text(), box.path("a-2.png"));
        ide.find<QLineEdit>("File")->setText(box.path("a.png"));
        Ide::answerNextDialog("Cancel");
        QVERIFY(ide.click("Export"));
        QVERIFY(!ide.find<QLabel>("status")->text().startsWith("Exporting") && box.read("a.png") == "mine");
        Ide::answerNextDialog("Replace");
        QVERIFY(ide.click("Export"));
        SW_SOON(box.read("a.png").contains("PNG"));
    }

    void undoLeavesPresetsThatCameFromTheFile() {
        const Sandbox box;
        Values values;
        values.open(box.path(valuesFileName));
        values.set("a", "1");
        values.saveNow();
        box.write(valuesFileName, box.read(valuesFileName) + "[presets.theirs]\na = 3\n");
        values.savePreset("mine");
        values.saveNow();
        values.undoStack().undo();
        values.undoStack().undo();
        values.saveNow();
        QCOMPARE(readStoredValues(box.path(valuesFileName)).presets.keys(), QStringList{"theirs"});
    }

    void valuesAndPresetsFollowARename() {
        Values values;
        for (const char* key : {"sun[1].power", "main/sun", "sunny", "sun/other"})
            values.set(key, "1");
        values.savePreset("day");
        values.setPresented("sun", true);
        values.followRename("sun", "lamp");
        const QStringList keys{"lamp[1].power", "main/lamp", "main/sun", "sun/other", "sun[1].power", "sunny"};
        QCOMPARE(values.overrides().keys(), keys);
        QCOMPARE(values.stored().presets["day"].keys(), keys);
        QVERIFY(values.stored().presented.contains("lamp"));
    }

    void undoTakesBackWhatAButtonDidToTheText() {
        const Sandbox box;
        box.write("a.frag", levelled);
        Ide ide(box, {"a.frag"});
        ide.settle();
        ide.workspace.values.set("level", "0.8");
        ide.select("vec4(level");
        Ide::press("Ctrl+H");
        QVERIFY(ide.click("Replace All") && ide.text() != levelled);
        ide.viewport().setFocus();
        Ide::press("Ctrl+Z");
        QCOMPARE(ide.text(), levelled);
        QCOMPARE(ide.workspace.values.overrides().value("level"), "0.8");
    }

    void theLibraryCannotBeEdited() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(1);", "#include <noise.glsl>"));
        Ide ide(box, {"a.frag"});
        ide.select("noise.glsl", 1);
        Ide::press("F12");
        QCOMPARE(fileNameOf(ide.editor().source().path()), "noise.glsl");
        ide.select(".0", 1);
        for (const char* key : {"Ctrl+Up", "Return", "Tab", "(", "Backspace", "Ctrl+H"})
            Ide::press(key);
        Ide::type("float");
        ide.click("Replace All");
        QVERIFY(!ide.editor().source().isModified());
    }

    void anUntitledShaderKeepsItsValuesWhenSavedFromTheBackground() {
        const Sandbox box;
        Ide ide(box, {});
        Ide::press("Ctrl+N");
        const QString first = ide.workspace.paths().value(0);
        ide.workspace.values.set("level", "0.8");
        ide.editor().source().replaceText(levelled);
        Ide::press("Ctrl+N");
        QVERIFY(ide.workspace.paths().value(0) != first);
        ide.window.findChild<EditorArea*>()->reveal({first});
        Ide::answerNextDialog(box.path("kept.frag"));
        Ide::press("Ctrl+S");
        QCOMPARE(box.render({"kept.frag"}).pixelColor(0, 0), QColor(204, 0, 0));
    }
};

QTEST_MAIN(TestInterruptions)
#include "test_interruptions.moc"
