#include "app/panels/block_map.h"
#include "app/panels/properties_panel.h"
#include "app/widgets/number_field.h"
#include "app/widgets/vector_pad.h"
#include "tests/support/ide.h"

#include <csignal>

using namespace sw;
using namespace sw::test;

namespace {

ControlRow* rowOf(Ide& ide, const QString& name) {
    ControlRow* row = nullptr;
    if (!QTest::qWaitFor([&] { return (row = ide.window.findChild<PropertiesPanel*>()->reveal(name)) != nullptr; },
                         30000))
        qFatal("there is no control '%s': %s", qPrintable(name), qPrintable(ide.describe()));
    return row;
}

QList<NumberField*> fieldsOf(Ide& ide, const QString& name) {
    QList<NumberField*> fields = rowOf(ide, name)->findChildren<NumberField*>();
    fields.removeIf([](const NumberField* field) { return !field->isVisible(); });
    return fields;
}

void enter(NumberField* field, const QString& text) {
    QTest::mouseClick(field, Qt::LeftButton);
    Ide::type(text + "\n");
}

void chooseFromRowMenu(Ide& ide, const QString& name, const QStringList& titles) {
    ControlRow* row = rowOf(ide, name);
    QVERIFY(ide.click("More for " + row->control().name));
    for (const QString& title : titles) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        const QList<QAction*> actions = menu->actions();
        const auto action = std::find_if(actions.begin(), actions.end(), [&](const QAction* each) {
            return each->text() == title && each->isEnabled();
        });
        QVERIFY2(action != actions.end(), qPrintable(title));
        menu->setActiveAction(*action);
        if (!(*action)->menu() || !(*action)->menu()->isVisible())
            QTest::keyClick(menu, Qt::Key_Return);
    }
    QTest::qWait(1);
}

QStringList everyType() {
    QStringList types;
    for (const Scalar scalar : {Scalar::Float, Scalar::Double, Scalar::Int, Scalar::Uint, Scalar::Bool})
        for (int shape = 0; shape < 16; ++shape)
            if (const NumericType type{scalar, 1 + shape % 4, 1 + shape / 4}; numericType(type.name()) == type)
                types << type.name();
    return types;
}

} // namespace

class TestPanels : public QObject {
    Q_OBJECT
private slots:
    void everyTypeReachesTheShader_data() {
        QTest::addColumn<QString>("opening");
        QTest::addColumn<QString>("closing");
        QTest::addColumn<QString>("inShader");
        QTest::addColumn<QString>("inPanel");
        QTest::newRow("plain") << ""
                               << ""
                               << ""
                               << "";
        QTest::newRow("std140") << "layout(std140) uniform B {"
                                << "};"
                                << ""
                                << "";
        QTest::newRow("std140, named, row-major") << "layout(std140, row_major) uniform B {"
                                                  << "} b;"
                                                  << "b."
                                                  << "B.";
        QTest::newRow("shared") << "layout(shared) uniform B {"
                                << "};"
                                << ""
                                << "";
        QTest::newRow("packed, named") << "layout(packed) uniform B {"
                                       << "} b;"
                                       << "b."
                                       << "B.";
        QTest::newRow("array of blocks") << "layout(shared) uniform B {"
                                         << "} b[2];"
                                         << "b[1]."
                                         << "B[1].";
    }
    /// A compute shader copies one component of each into a buffer, which is what is read back.
    void everyTypeReachesTheShader() {
        QFETCH(QString, opening);
        QFETCH(QString, closing);
        QFETCH(QString, inShader);
        QFETCH(QString, inPanel);
        QList<std::pair<QString, QString>> members{
            {"float", "list[2]"}, {"vec2", "nest[1].inner[1].v"}, {"int", "nest[0].n[1]"}};
        QString declarations = QString("%1float list[3]; %1Outer nest[2];\n").arg(opening.isEmpty() ? "uniform " : "");
        for (const QString& type : everyType()) {
            members.append({type, "a_" + type});
            declarations += (opening.isEmpty() ? "uniform " : "") + type + " a_" + type + ";\n";
        }
        QString body;
        for (int i = 0; i < members.size(); ++i) {
            const NumericType type = numericType(members[i].first).value_or(NumericType());
            const QString component = type.isMatrix() ? QString("[%1][0]").arg(type.columns - 1)
                                      : type.rows > 1 ? QString("[%1]").arg(type.rows - 1)
                                                      : QString();
            body += QString("seen[%1] = double(%2);\n").arg(i).arg(inShader + members[i].second + component);
        }
        const Sandbox box;
        box.write("a.comp", ("#version 450 core\nlayout(local_size_x = 1) in; struct Inner { vec2 v; }; struct Outer { "
                             "int n[2]; Inner inner[2]; };\n"
                             "layout(std430) writeonly buffer Seen { double seen[]; };\n" +
                             opening + declarations + closing + "void main() {\n" + body + "}")
                                .toUtf8());
        box.write(projectFileName, "[buffers.seen]\ncount = 64\n[[passes]]\nshaders = \"a.comp\"\ngroups = 1");
        Ide ide(box, {"."});
        QList<double> expected;
        for (const auto& [typeName, name] : members) {
            const NumericType type = numericType(typeName).value_or(NumericType());
            const auto index = double(expected.size());
            expected << QList<double>{index + 0.25, index + 0.123456789012, -index - 1, 4e9 + index,
                                      1}[int(type.scalar)];
            if (type.scalar == Scalar::Bool)
                QTest::mouseClick(rowOf(ide, inPanel + name)->findChildren<QCheckBox*>().last(), Qt::LeftButton, {},
                                  {6, 8});
            else
                enter(fieldsOf(ide, inPanel + name)[type.isMatrix() ? (type.columns - 1) * type.rows : type.rows - 1],
                      numberText(expected.last(), Scalar::Double));
        }
        ide.workspace.setReads({{"seen"}});
        ide.settle();
        const ReadResult seen = ide.workspace.reads().value(0);
        for (int i = 0; i < members.size(); ++i)
            QVERIFY2(seen.layout.columns.value(0).read(seen.bytes, i)[0] == expected[i],
                     qPrintable(members[i].second + " " + ide.describe()));
    }

    void specialWidgetsSetTheirValues() {
        const Sandbox box;
        box.write("a.frag",
                  fragment("colour = vec4(mode == 0 ? tint / 4.0 : mode == 1 ? vec3(centre * 0.5 + 0.5, amount) : mode "
                           "== 2 ? lightDir * 0.5 + 0.5 : mode == 3 ? texture(picture, vec2(0.5)).rgb : (place * "
                           "vec4(0.2, 0, 0, 1)).xyz, 1);",
                           "uniform int mode; // @enum(Tint, Pad, Ball, Picture, Matrix)\nuniform vec3 tint = vec3(2, "
                           "0, 0); uniform vec2 centre; uniform vec3 lightDir = vec3(0, 0, 1);\n"
                           "uniform float amount; // @range(0, 0.8)\nuniform sampler2D picture; uniform mat4 place;"));
        Ide ide(box, {"a.frag"});
        SW_SHOWS(ide, 128, 0, 0);
        rowOf(ide, "tint");
        QVERIFY(ide.click("tint colour"));
        auto* picker = ide.window.findChild<QColorDialog*>();
        picker->setCurrentColor(QColor(0, 255, 51));
        picker->accept();
        SW_SHOWS(ide, 0, 128, 26);
        ide.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&ide.window));

        const auto nextMode = [&] { QTest::keyClick(rowOf(ide, "mode")->findChild<QComboBox*>(), Qt::Key_Down); };
        nextMode();
        QTest::mouseClick(rowOf(ide, "centre")->findChild<VectorPad*>(), Qt::LeftButton, {}, {68, 36});
        Ide::drag(fieldsOf(ide, "amount")[0], {5, 5}, {900, 0});
        SW_SHOWS(ide, 255, 128, 204);
        nextMode();
        QTest::mouseClick(rowOf(ide, "lightDir")->findChild<VectorPad*>(), Qt::LeftButton, {}, {36, 4});
        SW_SHOWS(ide, 128, 255, 128);
        nextMode();
        Ide::dropFile(rowOf(ide, "picture")->findChild<ValueEditor*>(),
                      box.write("drop.ppm", "P6 1 1 255\n\x10\x20\x30"));
        SW_SHOWS(ide, 16, 32, 48);
        SW_SOON(isNear(rowOf(ide, "picture")->findChild<QLabel*>()->pixmap().toImage().pixelColor(9, 9),
                       QColor(16, 32, 48)));
        nextMode();
        SW_SHOWS(ide, 51, 0, 0);
        chooseFromRowMenu(ide, "place", {"Edit as Transform"});
        enter(ide.find<NumberField>("place move z"), "0.6");
        enter(ide.find<NumberField>("place turn z"), "90");
        enter(ide.find<NumberField>("place scale x"), "2");
        SW_SHOWS(ide, 0, 102, 153);
    }

    void subroutinesAreChosenByName() {
        const Sandbox box;
        const QByteArray low = "subroutine(Level) float low() { return 0.2; }\n";
        const QByteArray high = "subroutine(Level) float high() { return 0.8; }\n";
        const QByteArray types = "subroutine float Level(); subroutine vec2 Other(); subroutine(Other) vec2 other() { "
                                 "return vec2(1); } subroutine uniform Other unlike;\n";
        const auto writeBoth = [&](const QByteArray& functions) {
            box.write(
                "a.vert",
                "#version 450 core\nin vec4 aPos; out float fed;\n" + types + functions +
                    "subroutine uniform Level level; void main() { fed = level() * unlike().x; gl_Position = aPos; }");
            box.write("a.frag",
                      fragment("colour = vec4(fed, level(), levels[0]() * 0.0 + levels[1](), unlike().x);",
                               "in float fed;\n" + types + functions + "subroutine uniform Level level, levels[2];"));
        };
        writeBoth(low + high);
        Ide ide(box, {"a.frag"});
        SW_SHOWS(ide, 51, 51, 51);
        const auto box1 = [&](const char* key) { return rowOf(ide, key)->findChild<QComboBox*>(); };
        QCOMPARE(box1("vertex:level")->count(), 2);
        QTest::keyClick(box1("vertex:level"), Qt::Key_Down);
        SW_SHOWS(ide, 204, 51, 51);
        QTest::keyClick(box1("levels[1]"), Qt::Key_Down);
        QTest::keyClick(box1("fragment:level"), Qt::Key_Down);
        SW_SHOWS(ide, 204, 204, 204);
        QTest::keyClick(box1("fragment:level"), Qt::Key_Up);
        SW_SHOWS(ide, 204, 51, 204);
        writeBoth(QByteArray(high).replace("0.8", "0.6") + low);
        SW_SHOWS(ide, 153, 51, 153);
    }

    void valuesOutliveEverything() {
        const Sandbox box;
        const QByteArray text = fragment("colour = vec4(vec3(mine).x, theirs, 0, 1);",
                                         "uniform float mine = 0.1; uniform float theirs = 0.2;");
        box.write("a.frag", text);
        {
            Ide ide(box, {"a.frag"});
            enter(fieldsOf(ide, "mine")[0], "2/5");
            SW_SHOWS(ide, 102, 51, 0);
            box.write("a.frag", QByteArray(text).replace("0.2", "0.6").replace("0.1", "0.8"));
            SW_SHOWS(ide, 102, 153, 0);
            box.write("a.frag", text + "broken");
            SW_SOON(ide.workspace.live.status() == LiveScene::Status::Stale);
            box.write("a.frag", QByteArray(text).replace("vec3(mine).x", "0"));
            SW_SHOWS(ide, 0, 51, 0);
            box.write("a.frag", QByteArray(text).replace("float mine = 0.1", "vec3 mine = vec3(0.8)"));
            SW_SHOWS(ide, 102, 51, 0);
            ide.settle();
            const auto renderer = pid_t(ide.workspace.live.processId(Worker::Role::Renderer));
            QVERIFY(renderer > 0 && kill(renderer, SIGKILL) == 0);
            QVERIFY(QTest::qWaitFor([&] { return ide.click("Try Again"); }, 30000));
            enter(fieldsOf(ide, "theirs")[0], "1");
            SW_SHOWS(ide, 102, 255, 0);
        }
        Ide again(box, {"a.frag"});
        SW_SHOWS(again, 102, 255, 0);
        rowOf(again, "mine");
        QVERIFY(again.click("Reset mine"));
        SW_SHOWS(again, 204, 255, 0);
        QCOMPARE(QDir(box.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList{"a.frag"});
    }

    void undoPresetsAndWritingBack() {
        const Sandbox box;
        box.write("a.frag",
                  fragment("colour = vec4(a, b, c, 1);",
                           "uniform float a; // @range(0, 1)\nuniform Block { float b; };\nuniform float c;"));
        box.write(projectFileName, "[values]\nc = 0 # blue\n[[passes]]\nshaders = \"a.frag\"");
        Ide ide(box, {"."});
        Ide::drag(fieldsOf(ide, "a")[0], {5, 5}, {900, 0});
        SW_SHOWS(ide, 255, 0, 0);
        Ide::answerNextDialog("Red & bold");
        ide.find<QToolButton>("Presets and reset")->menu()->actions()[0]->trigger();
        QVERIFY(QTest::qWaitForWindowActive(&ide.window));
        enter(fieldsOf(ide, "a")[0], "0.2");
        Ide::drag(fieldsOf(ide, "b")[0], {5, 5}, {40, 0});
        Ide::press("Ctrl+Z");
        SW_SHOWS(ide, 51, 0, 0);
        Ide::press("Ctrl+Z");
        SW_SHOWS(ide, 255, 0, 0);
        Ide::press("Ctrl+Shift+Z");
        SW_SHOWS(ide, 51, 0, 0);
        QTest::keyClick(ide.find<QComboBox>("Presets"), Qt::Key_Down);
        SW_SHOWS(ide, 255, 0, 0);
        SW_SOON(box.read("values.toml").contains("[values]\na = 1\n\n[presets.\"Red & bold\"]\na = 1\n"));

        enter(fieldsOf(ide, "b")[0], "0.4");
        enter(fieldsOf(ide, "c")[0], "0.6");
        for (const char* name : {"a", "b", "c"}) {
            ide.settle();
            chooseFromRowMenu(ide, name, {name[0] == 'c' ? "Write into the Project File" : "Write into the Shader"});
        }
        Ide::command("save all");
        SW_CONTAINS(box.read("a.frag"),
                    "uniform float a = 1.0; // @range(0, 1)\nuniform Block { float b; }; // @default(0.4)\n");
        SW_CONTAINS(box.read(projectFileName), "c = 0.6 # blue");
        QVERIFY(ide.workspace.values.overrides().isEmpty());
        ide.settle();
        SW_SHOWS(ide, 255, 102, 153);
    }

    void anyValueCanBeAFormulaOrABuiltIn() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(a, b, Kd.x, 1);", "uniform float a, b; uniform vec3 Kd;"));
        Ide ide(box, {"a.frag"});
        QCOMPARE(rowOf(ide, "Kd")->control().source, ValueSource::Guess);
        Ide::press("F5");
        ide.workspace.playback.seek(0.4);
        chooseFromRowMenu(ide, "b", {"Built-in", "Time"});
        chooseFromRowMenu(ide, "a", {"Expression"});
        auto* entry = ide.find<QLineEdit>("a expression");
        entry->selectAll();
        QTest::keyClicks(entry, "2 * tiem");
        SW_SOON(rowOf(ide, "a")->findChild<QLabel*>("result")->text() ==
                "column 5: unknown name 'tiem'; did you mean 'time'?");
        entry->selectAll();
        QTest::keyClicks(entry, "2 * time");
        SW_SHOWS(ide, 204, 102, 217);
    }

    void aReloadLeavesALargePanelAsItWas() {
        QByteArray declarations;
        QByteArray sum = "0.0";
        for (int i = 0; i < 500; ++i) {
            declarations += "uniform float u" + QByteArray::number(i) + "; // @range(0, 1)\n";
            sum += " + u" + QByteArray::number(i);
        }
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(" + sum + ", 0, 0, 1);", declarations));
        Ide ide(box, {"a.frag"});
        const QPointer<NumberField> field = fieldsOf(ide, "u300")[0];
        QVERIFY(ide.window.findChildren<NumberField*>().size() < 100);
        const QScrollBar* bar =
            ide.window.findChild<PropertiesPanel*>()->findChild<QScrollArea*>()->verticalScrollBar();
        const int scrolled = bar->value();
        Ide::drag(field, {5, 5}, {20, 0}, Qt::LeftButton, {}, false);
        box.write("a.frag", fragment("colour = vec4(" + sum + ", 1, added, 1);",
                                     "// A new line.\n" + declarations + "uniform float added;"));
        SW_SOON(ide.pixel().green() == 255);
        QVERIFY(field && field->hasFocus());
        QCOMPARE(bar->value(), scrolled);
        QMouseEvent move(QEvent::MouseMove, QPointF(2000, 5), QPointF(), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(field, &move);
        QTest::mouseRelease(field, Qt::LeftButton);
        SW_SHOWS(ide, 255, 255, 0);
    }

    void theInspectorListsFiltersAndLeadsToTheSource() {
        const Sandbox box;
        box.write(
            "a.frag",
            fragment(
                "colour = vec4(gain * b.v, b.f);",
                "uniform float gain = 0.5;\nuniform float idle;\nlayout(std140) uniform B { float f; vec3 v; } b;"));
        Ide ide(box, {"a.frag"});
        ide.settle();
        Ide::press("Alt+4");
        auto* tree = ide.find<QTreeWidget>("Inspector");
        const auto item = [&](const char* name) { return tree->findItems(name, Qt::MatchRecursive).value(0); };
        QCOMPARE(item("gain")->text(2), "0.5");
        QCOMPARE(item("gain")->text(5), "initialiser");
        QCOMPARE(item("idle")->text(2), "optimised away");
        QCOMPARE(item("B.v")->text(3), "offset 16");
        ide.workspace.values.set("gain", "3");
        SW_SOON(item("gain")->text(2) == "3");
        Ide::type("B.v");
        QVERIFY(!item("gain") && item("B.v"));
        QVERIFY(ide.click("Copy as text"));
        QVERIFY(QApplication::clipboard()->text().contains("offset 16") &&
                !QApplication::clipboard()->text().contains("gain"));
        const QPoint middle = tree->visualItemRect(item("B.v")).topLeft() + QPoint(10, 8);
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, middle);
        QCOMPARE(ide.window.findChild<BlockMap*>()->accessibleDescription(), "B: 32 bytes, 16 of them padding");
        QTest::mouseDClick(tree->viewport(), Qt::LeftButton, {}, middle);
        QCOMPARE(ide.editor().textCursor().position(), ide.text().indexOf("v; }"));
    }

    void debugMessagesReachProblems() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(time);", "uniform float time;"));
        box.write(projectFileName, "[[passes]]\nname = \"<b>thin\"\nshaders = \"a.frag\"\nstate.point_size = 0");
        Ide ide(box, {"."});
        const auto* problems = ide.find<QTreeWidget>("Problems");
        SW_SOON(problems->topLevelItemCount() == 1 &&
                problems->topLevelItem(0)->text(0).contains(QRegularExpression("^\\d\\d+× in the pass '<b>thin'")));
    }
};

QTEST_MAIN(TestPanels)
#include "test_panels.moc"
