#include "tests/support/sandbox.h"

using namespace sw;
using namespace sw::test;

class TestInstall : public QObject {
    Q_OBJECT

    Sandbox m_box;

    QString output(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setProcessEnvironment(m_box.processEnvironment());
        process.setWorkingDirectory(m_box.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        process.waitForFinished(120000);
        return QString::fromUtf8(process.readAll()).trimmed() + (process.exitCode() == 0 ? "" : " (failed)");
    }
    QString installed(const QString& name) const { return m_box.path("moved/" + name); }

private slots:
    void initTestCase() {
        SW_CONTAINS(output("cmake", {"--install", folderOf(SW_EXECUTABLE), "--prefix", m_box.path("prefix")}),
                    "Installing");
        QVERIFY(QDir().rename(m_box.path("prefix"), m_box.path("moved")));
    }

    void theProgramUsesItsOwnGalleryAndLibrary() {
        const QString program = installed("bin/shadewright");
        SW_CONTAINS(output(program, {"info"}), installed("share/shadewright/shaders"));
        QVERIFY(output(program, {"test", installed("share/shadewright/projects/lighting/toon")}).endsWith(" 0 failed"));
        QCOMPARE(output(program, {"new", "fresh", "--template", "mesh"}), "Created fresh");
        QVERIFY(QFileInfo::exists(installed("share/shadewright/resources/glsl/reference.toml")));
    }

    void theDesktopFilesAreValid() {
        QCOMPARE(output("desktop-file-validate", {installed("share/applications/shadewright.desktop")}), QString());
        QVERIFY(!output("update-mime-database", {installed("share/mime")}).contains("(failed)"));
        SW_CONTAINS(m_box.read("moved/share/mime/globs2"), "text/x-glsl:*.frag");
        QVERIFY(QFileInfo::exists(installed("share/icons/hicolor/scalable/apps/shadewright.svg")));
    }

    void theManPageAndCompletionKnowEveryVerb() {
        const auto complete = [&](const QString& words) {
            return output("bash", QStringList{"-c", R"(. "$1"; COMP_WORDS=("${@:2}"); COMP_CWORD=$(($# - 2));
                                            _shadewright "$2" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}")",
                                              "bash", installed("share/bash-completion/completions/shadewright"),
                                              installed("bin/shadewright")} +
                                      words.split(' '));
        };
        const QString page = output("zcat", {installed("share/man/man1/shadewright.1.gz")});
        int verbs = 0;
        for (const QRegularExpressionMatch& verb :
             QRegularExpression(R"(\n  shadewright ([a-z]+))").globalMatch(m_box.run({"--help"}).out)) {
            QVERIFY2(page.contains(QRegularExpression("\n\\.BI? " + verb.captured(1) + "\\s")),
                     qPrintable(verb.captured(1)));
            SW_CONTAINS(FileReader().text(SW_SOURCE_FOLDER "/docs/command-line.md"),
                        "\nshadewright " + verb.captured(1) + " ");
            QCOMPARE(complete(verb.captured(1)), verb.captured(1));
            ++verbs;
        }
        QVERIFY(verbs >= 13);
        QCOMPARE(complete("render a.frag --s"), "--size --set --shape");
        QCOMPARE(complete("render --shape t"), "torus teapot");
        QCOMPARE(complete("new --template ex"), "exercise");
    }
};

QTEST_GUILESS_MAIN(TestInstall)
#include "test_install.moc"
