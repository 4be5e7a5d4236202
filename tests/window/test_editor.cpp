#include "app/widgets/notice_bar.h"
#include "app/widgets/theme.h"
#include "tests/support/ide.h"

using namespace sw;
using namespace sw::test;

namespace {

const QByteArray mainShader =
    "#version 450 core\n#include \"part.glsl\"\nout vec4 colour;\nuniform float gain = 0.25; // How bright\n\n"
    "void main()\n{\n    float level = twice(gain);\n    colour = vec4(vec3(0.2, 0.0, 0.0) + level * 0.00, 1.0);\n}\n";

struct Fixture {
    Sandbox box;
    QString written = box.write("a.frag", mainShader) +
                      box.write("part.glsl", "// Doubles it.\nfloat twice(float x) { return 2.0 * x; }\n");
    Ide ide{box, {"a.frag"}};
};

} // namespace

class TestEditor : public QObject {
    Q_OBJECT
private slots:
    void typingIndentsAndPairsBrackets() {
        Fixture f;
        Ide::press("Ctrl+A");
        Ide::type("void f(int a[2]) {\nif (a[0] > 1) {\nx;");
        QCOMPARE(f.ide.text(), "void f(int a[2]) {\n    if (a[0] > 1) {\n        x;\n    }\n}");
        Ide::type("\n(");
        Ide::press("Backspace");
        Ide::press("Backspace");
        QCOMPARE(f.ide.editor().textCursor().block().text(), "    ");
        f.ide.select("(a[0]", 0);
        QList<int> marked;
        for (const QTextEdit::ExtraSelection& selection : f.ide.editor().extraSelections())
            if (selection.cursor.hasSelection())
                marked << selection.cursor.selectionStart();
        QCOMPARE(marked, (QList{int(f.ide.text().indexOf("(a[0]")), int(f.ide.text().indexOf("1) {")) + 1}));
    }

    void lineCommands_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("expected");
        QTest::newRow("comment") << "Ctrl+/"
                                 << "a\n  // b\n  //   c\nd";
        QTest::newRow("comment twice") << "Ctrl+/ Ctrl+/"
                                       << "a\n  b\n    c\nd";
        QTest::newRow("indent") << "Tab"
                                << "a\n      b\n        c\nd";
        QTest::newRow("unindent") << "Ctrl+["
                                  << "a\nb\nc\nd";
        QTest::newRow("up") << "Alt+Up Alt+Up"
                            << "  b\n    c\na\nd";
        QTest::newRow("down") << "Alt+Down"
                              << "a\nd\n  b\n    c";
        QTest::newRow("duplicate") << "Ctrl+D"
                                   << "a\n  b\n    c\n  b\n    c\nd";
        QTest::newRow("delete") << "Ctrl+Shift+K"
                                << "a\nd";
        QTest::newRow("one undo step") << "Ctrl+/ Ctrl+Z"
                                       << "a\n  b\n    c\nd";
    }
    void lineCommands() {
        QFETCH(QString, keys);
        const Sandbox box;
        box.write("a.frag", "a\n  b\n    c\nd");
        Ide ide(box, {"a.frag"});
        ide.select("b\n    c");
        for (const QString& key : keys.split(' '))
            Ide::press(qPrintable(key));
        QTEST(ide.text(), "expected");
    }

    void aWholeWordMayStillBeCompleted() {
        Fixture f;
        f.ide.select("float level", 0);
        Ide::type("smooth");
        SW_SOON(f.ide.find<QTreeWidget>("Completions"));
        Ide::type("\nsmooth");
        SW_SOON(f.ide.find<QTreeWidget>("Completions"));
        Ide::press("Tab");
        SW_CONTAINS(f.ide.text(), "smooth\n    smoothstep");
    }

    void findAndReplace() {
        Fixture f;
        f.ide.settle();
        Ide::press("Ctrl+H");
        Ide::type("LEVEL");
        QCOMPARE(f.ide.find<QLabel>("count")->text(), "1 of 2");
        Ide::type("\n");
        QCOMPARE(f.ide.editor().textCursor().blockNumber(), 8);
        QVERIFY(f.ide.click("Regular expression"));
        f.ide.find<QLineEdit>("Find")->setText("(");
        SW_CONTAINS(f.ide.find<QLabel>("count")->text(), "missing closing");
        f.ide.find<QLineEdit>("Find")->setText(R"((\d)\.(\d)\b)");
        QTest::keyClicks(f.ide.find<QLineEdit>("Find: replace with"), "$2.\\1");
        QVERIFY(f.ide.click("Replace All"));
        SW_CONTAINS(f.ide.text(), "vec3(2.0, 0.0, 0.0) + level * 0.00, 0.1)");
        QTest::keyClick(f.ide.find<QLineEdit>("Find"), Qt::Key_Escape);
        Ide::press("Ctrl+Z");
        QCOMPARE(f.ide.text(), mainShader);

        f.ide.select("twice");
        Ide::press("Ctrl+Shift+F");
        QCOMPARE(f.ide.find<QTreeWidget>("Search results")->topLevelItemCount(), 2);
        QTest::keyClicks(f.ide.find<QLineEdit>("Find in the project: replace with"), "doubled");
        QVERIFY(f.ide.click("Replace All"));
        Ide::command("save all");
        QVERIFY(f.box.read("part.glsl").contains("float doubled(") && f.box.read("a.frag").contains("doubled(gain)"));
    }

    void navigationFoldingZoomAndSplit() {
        Fixture f;
        Ide::press("Ctrl+G");
        Ide::type("8:5\n");
        QCOMPARE(f.ide.editor().textCursor().position(), f.ide.text().indexOf("float level"));
        const QTextBlock body = f.ide.editor().textCursor().block();
        Ide::press("Ctrl+M");
        QVERIFY(!body.isVisible() && body.next().next().isVisible());
        QTest::mouseClick(f.ide.find<QWidget>("gutter"), Qt::LeftButton, {},
                          {f.ide.editor().gutterWidth() - 4, f.ide.editor().cursorRect().center().y()});
        QVERIFY(body.isVisible());
        Ide::press("Ctrl+Shift+O");
        Ide::type("gain\n");
        QCOMPARE(f.ide.editor().textCursor().blockNumber(), 3);

        const double size = f.ide.editor().font().pointSizeF();
        Ide::press("Ctrl+=");
        QCOMPARE(f.ide.editor().document()->defaultFont().pointSizeF(), size + 1);
        CodeEditor& first = f.ide.editor();
        Ide::press("Ctrl+\\");
        Ide::type("9");
        QVERIFY(&f.ide.editor() != &first && first.isVisible() && first.toPlainText().contains("9gain"));
        Ide::press("Ctrl+\\");
        QCOMPARE(&f.ide.editor(), &first);
        Ide::command("theme light");
        SW_SOON(!isDark(first.palette()));
        QCOMPARE(f.ide.settings.value("theme"), "light");
    }

    void completionSignaturesAndHover() {
        Fixture f;
        f.ide.settle();
        f.ide.select("twice(gain)");
        Ide::type("smooths");
        SW_SOON(f.ide.find<QTreeWidget>("Completions"));
        Ide::type("\n(0.0, ");
        SW_SOON(f.ide.find<QLabel>("tip") && f.ide.find<QLabel>("tip")->text().contains("<u>genType edge1</u>"));
        Ide::type("1.0, tw");
        Ide::press("Ctrl+Space");
        Ide::press("Tab");
        Ide::type("(gain))");
        SW_CONTAINS(f.ide.text(), "level = smoothstep(0.0, 1.0, twice(gain));");
        f.ide.settle();

        const auto hover = [&](const char* word) {
            QHelpEvent event(QEvent::ToolTip, f.ide.pointOver(word, 1), {});
            QApplication::sendEvent(f.ide.editor().viewport(), &event);
            return f.ide.find<QLabel>("tip") ? f.ide.find<QLabel>("tip")->text() : QString();
        };
        SW_CONTAINS(hover("twice("), "float twice(float x)</code><br>Doubles it.");
        SW_CONTAINS(hover("smoothstep"), f.ide.workspace.reference.find("smoothstep")->help.toHtmlEscaped());
        f.ide.select("0.00");
        Ide::type("0.5");
        f.ide.workspace.values.set("gain", "0.75");
        f.ide.settle();
        SW_CONTAINS(hover("gain))"), "How bright<br><b>= 0.75</b>");
    }

    void theProjectFileCompletes() {
        Fixture f;
        f.ide.window.open({f.box.write(projectFileName, "[[passes]]\nshaders = \"a.frag\"\n")});
        Ide::press("Ctrl+End");
        Ide::type("mes");
        SW_SOON(f.ide.find<QTreeWidget>("Completions"));
        Ide::type("\n = \"tea");
        SW_SOON(f.ide.find<QTreeWidget>("Completions"));
        Ide::type("\n\"");
        QVERIFY(f.ide.text().endsWith("mesh = \"teapot\""));
    }

    void definitionsUsesAndRenames() {
        Fixture f;
        f.ide.settle();
        QTest::mouseClick(f.ide.editor().viewport(), Qt::LeftButton, Qt::ControlModifier, f.ide.pointOver("twice", 2));
        QCOMPARE(f.ide.editor().source().path(), f.box.path("part.glsl"));
        QCOMPARE(f.ide.editor().textCursor().position(), f.ide.text().indexOf("twice"));
        Ide::press("Shift+F12");
        QCOMPARE(f.ide.find<QTreeWidget>("Search results")->topLevelItemCount(), 2);
        Ide::press("F2");
        Ide::type("gain\n");
        SW_CONTAINS(f.ide.find<NoticeBar>("notice")->text(), "already declared");
        Ide::press("F2");
        Ide::type("doubled\n");
        Ide::press("Ctrl+P");
        Ide::type("a.frag\n");
        SW_CONTAINS(f.ide.text(), "doubled(gain)");
        f.ide.settle();
        QCOMPARE(f.ide.workspace.live.diagnostics(), Diagnostics());
    }

    void draggingANumberNeedsOneCompile() {
        Fixture f;
        SW_SHOWS(f.ide, 51, 0, 0);
        f.ide.settle();
        QWidget* text = f.ide.editor().viewport();
        const QPoint start = f.ide.pointOver("0.00", 2);
        const QSignalSpy loads(&f.ide.workspace.live, &LiveScene::loaded);
        QTest::mousePress(text, Qt::LeftButton, Qt::ControlModifier, start);
        for (const int pixels : {40, 80, 120}) {
            QMouseEvent move(QEvent::MouseMove, start + QPoint(pixels, 0), QPointF(), Qt::NoButton, Qt::LeftButton,
                             Qt::ControlModifier);
            QApplication::sendEvent(text, &move);
            SW_SHOWS(f.ide, 51 + qRound(1.275 * pixels), qRound(1.275 * pixels), qRound(1.275 * pixels));
        }
        QCOMPARE(loads.size(), 1);
        QTest::mouseRelease(text, Qt::LeftButton, Qt::ControlModifier, start);
        f.ide.settle();
        SW_CONTAINS(f.ide.workspace.live.lastLoad().texts[f.box.path("a.frag")], "level * 1.20,");
        Ide::press("Ctrl+Z");
        QCOMPARE(f.ide.text(), mainShader);

        // An initialiser must stay a constant, so this one is compiled at each step.
        f.ide.select("0.00");
        Ide::type("1.0");
        Ide::drag(text, f.ide.pointOver("0.25", 2), {-150, 0}, Qt::LeftButton, Qt::ControlModifier, false);
        SW_SHOWS(f.ide, 102, 51, 51);
        QTest::mouseRelease(text, Qt::LeftButton);
        f.ide.select("1.0, 1", 1);
        Ide::press("Ctrl+Up");
        SW_CONTAINS(f.ide.text(), "level * 1.1,");
    }

    void coloursArePickedAndLiteralsBecomeUniforms() {
        Fixture f;
        f.ide.settle();
        QTest::mouseClick(f.ide.editor().viewport(), Qt::LeftButton, Qt::ControlModifier,
                          f.ide.pointOver("vec3(0.2", 1));
        auto* picker = f.ide.window.findChild<QColorDialog*>();
        picker->move(0, 820);
        picker->setCurrentColor(QColor(0, 51, 0));
        picker->setCurrentColor(QColor(0, 102, 255));
        SW_SHOWS(f.ide, 0, 102, 255);
        picker->accept();
        f.ide.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&f.ide.window));
        SW_CONTAINS(f.ide.text(), "vec3(0.0, 0.4, 1.0)");
        f.ide.select("vec3(0.0", 1);
        Ide::press("Ctrl+Z");
        QCOMPARE(f.ide.text(), mainShader);

        f.ide.select("vec3(0.2", 1);
        Ide::press("Ctrl+U");
        Ide::type("paint\n");
        SW_CONTAINS(f.ide.text(), "bright\nuniform vec3 paint = vec3(0.2, 0.0, 0.0); // @color\n");
        SW_SOON(f.ide.find<QPushButton>("paint colour"));
        SW_SHOWS(f.ide, 51, 0, 0);
    }

    void aQuickFixMendsTheLineAbove() {
        Fixture f;
        f.ide.select("(gain);", 7);
        Ide::press("Backspace");
        SW_SOON(f.ide.editor().decor().marks().size() == 1);
        SW_CONTAINS(f.ide.editor().decor().marks()[0].diagnostic.explanation, "Line 8 lacks its semicolon");
        Ide::press("Alt+Return");
        QCOMPARE(f.ide.text(), mainShader);
    }

    void everyControlHasANameAndEveryShortcutOneMeaning() {
        Fixture f;
        f.ide.settle();
        for (const QWidget* widget : f.ide.window.findChildren<QWidget*>()) {
            const bool partOfAnother = widget->parentWidget()->inherits("QAbstractSpinBox") ||
                                       widget->parentWidget()->inherits("QAbstractScrollArea") ||
                                       widget->window() != &f.ide.window;
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !partOfAnother && !widget->focusProxy() &&
                !widget->inherits("QTabBar"))
                QVERIFY2(!widget->accessibleName().isEmpty() || (button && !button->text().isEmpty()),
                         widget->metaObject()->className());
        }
        QSet<QString> shortcuts;
        for (const QAction* action : f.ide.window.findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!keys.isEmpty() && !shortcuts.contains(keys.toString()), qPrintable(action->text()));
                shortcuts << keys.toString();
            }
        }
        QSet<QWidget*> visited;
        for (int i = 0; i < 5; ++i) {
            Ide::press("F6");
            visited << QApplication::focusWidget();
        }
        QVERIFY(visited.size() == 5 && visited.contains(&f.ide.viewport()) && f.ide.editor().hasFocus());
    }
};

QTEST_MAIN(TestEditor)
#include "test_editor.moc"
