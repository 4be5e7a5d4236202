#include "core/course/submission.h"
#include "tests/support/sandbox.h"

using namespace sw;
using namespace sw::test;

class TestSubmissions : public QObject {
    Q_OBJECT
private slots:
    /// Files are written as name=text. The handout's texts are "starter", "fixed" and "step".
    void theFileThatWasMeantIsChosen_data() {
        QTest::addColumn<QString>("editable");
        QTest::addColumn<QString>("delivered");
        QTest::addColumn<QString>("chosen");
        const auto row = [](const char* name, const QString& editable, const QString& files, const QString& chosen) {
            QTest::newRow(name) << editable << files << chosen;
        };
        row("work beats the starter", "a.frag", "a.frag=starter|a (1).frag=work", "work");
        row("also as text", "a.frag", "a.frag=starter\r\n|a.frag.txt=work", "work");
        row("also further in", "a.frag", "x/a.frag=starter|x/my answer/a.frag=work", "work");
        row("also under any name", "a.frag", "a.frag=starter|mine.frag=work", "work");
        row("a lesson's step is no work", "a.frag", "a.frag=starter|steps/1/a.frag=step", "starter");
        row("nor is the exercise's solution", "a.frag", "x/a.frag=starter|x/solution/a.frag=theirs", "starter");
        row("but a folder may have that name", "a.frag", "solution/a.frag=work", "work");
        row("the later copy", "a.frag", "a (9).frag=old|a (10).frag=work", "work");
        row("the very name", "a.frag", "a.frag=work|a (1).frag=old", "work");
        row("resubmitted", "a.frag", "amy_7_a.frag=old|amy_7_a-1.frag=work|comments.txt=hello", "work");
        row("renamed, with company", "a.frag", "mine.frag=work|comments.txt=hello|util.glsl=help", "work");
        row("two renamed", "a.vert a.frag", "one.frag=work|two.vert=more", "more work");
        row("a number that is part of the name", "b.frag b-1.frag", "b-1.frag=work", "- work");
        row("no change needed", "a.vert a.frag", "a.vert=fixed|a.frag=work|old/a.vert=old|try.vert=old", "fixed work");
        row("a copy beside its starter", "a.vert a.frag", "a.vert=fixed|a (1).vert=more|a.frag=work", "more work");
        row("a helper beside a starter", "a.vert a.frag", "a.vert=fixed|my_a.vert=help|a.frag=work", "fixed work");
        row("folders lost", "in/a.vert in/a.frag", "a.vert=more|a.frag=work", "more work");
    }
    void theFileThatWasMeantIsChosen() {
        QFETCH(QString, editable);
        QFETCH(QString, delivered);
        const Sandbox box;
        for (const QString& file : delivered.split('|'))
            box.write(file.section('=', 0, 0), file.section('=', 1).toUtf8());
        const Assignment assignment{editable.split(' '),
                                    {{"a.frag", "starter\n"}, {"a.vert", "fixed"}, {"steps/1/a.frag", "step"}}};
        const Submission submission = readSubmission(box.path(), assignment);
        QStringList texts;
        for (const QString& name : assignment.editable)
            texts << submission.texts.value(name, "-");
        QTEST(texts.join(' '), "chosen");
    }

    void workFoundBelowAnUntouchedStarterIsPointedOut() {
        const Sandbox box;
        box.write("a.frag", "starter");
        box.write("solution/a.frag", "theirs");
        box.write("mine/a.frag", "work");
        QCOMPARE(readSubmission(box.path(), {{"a.frag"}, {{"a.frag", "starter"}}}).notes,
                 (QStringList{"'mine/a.frag' was marked, and not 'a.frag'", "its solution folder was not marked"}));
    }

    void ofTwoStrangeNamesNeitherIsGuessed() {
        const Sandbox box;
        box.write("one.frag", "one");
        box.write("two.frag", "two");
        QCOMPARE(faultOf([&] { readSubmission(box.path(), {{"a.frag"}}); }).message, "there is no a.frag in it");
    }

    void helpersKeepTheirPlaceBesideTheAnswer() {
        const Sandbox box;
        for (const char* name : {"top/work/amy_a.frag", "top/work/near.glsl.txt", "top/common/far.h", "top/essay.txt"})
            box.write(name, name);
        QCOMPARE(readSubmission(box.path(), {{"a.frag"}}).texts.keys(),
                 (QStringList{"../common/far.h", "a.frag", "near.glsl"}));
    }
};

QTEST_GUILESS_MAIN(TestSubmissions)
#include "test_submissions.moc"
