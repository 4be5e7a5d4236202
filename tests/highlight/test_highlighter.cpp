#include "app/highlight/highlighter.h"

#include <QTest>
#include <QTextBlock>
#include <QTextDocument>

using namespace sw;

namespace {

QColor inkAt(QTextDocument& document, const QString& word) {
    const int position = int(document.toPlainText().indexOf(word));
    const QTextBlock block = document.findBlock(position);
    for (const QTextLayout::FormatRange& range : block.layout()->formats())
        if (position - block.position() >= range.start && position - block.position() < range.start + range.length &&
            range.format.hasProperty(QTextFormat::ForegroundBrush))
            return range.format.foreground().color();
    return {};
}

} // namespace

class TestHighlighter : public QObject {
    Q_OBJECT
private slots:
    void kindsOfWordDiffer_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<bool>("builtIn");
        for (const bool builtIn : {false, true}) {
            QTest::addRow("glsl %d", builtIn) << "a.frag"
                                              << "#version 450\nfloat plain = 1.5; // remark\n"
                                              << QStringList{"#version", "float", "plain", "1.5", "remark"} << builtIn;
            QTest::addRow("toml %d", builtIn) << "a.toml"
                                              << "key = \"words\" # remark\nother = 42\n"
                                              << QStringList{"key", "words", "remark", "42"} << builtIn;
            QTest::addRow("markdown %d", builtIn) << "README.md"
                                                  << "# Heading\n\nplain and `code`\n"
                                                  << QStringList{"Heading", "plain"} << builtIn;
        }
    }
    void kindsOfWordDiffer() {
        QFETCH(QString, file);
        QFETCH(QString, text);
        QFETCH(QStringList, words);
        QFETCH(bool, builtIn);
        QTextDocument document(text);
        const auto highlighter =
            (builtIn ? createBuiltInHighlighter : createHighlighter)(&document, languageOf(file), Tone::Dark);
        highlighter->rehighlight();
        QSet<QString> inks;
        for (const QString& word : words)
            inks << (inkAt(document, word).isValid() ? inkAt(document, word).name() : QString());
        QCOMPARE(inks.size(), words.size());
    }

    void commentsSpanLinesAndEnd() {
        QTextDocument document("/* first\nfloat hidden\n*/ vec3 shown;\n");
        const auto highlighter = createHighlighter(&document, Language::Glsl, Tone::Light);
        highlighter->rehighlight();
        QVERIFY(inkAt(document, "first").isValid());
        QCOMPARE(inkAt(document, "float"), inkAt(document, "first"));
        QVERIFY(inkAt(document, "vec3") != inkAt(document, "first"));
    }

    void eachToneHasItsOwnInk() {
        QList<QColor> inks;
        for (const Tone tone : {Tone::Light, Tone::Dark, Tone::Black}) {
            QTextDocument document("float x = 2.5;");
            const auto highlighter = createHighlighter(&document, Language::Glsl, tone);
            highlighter->rehighlight();
            inks << inkAt(document, "2.5");
        }
        QVERIFY(inks[0].isValid() && inks[0] != inks[1] && inks[1] != inks[2] && inks[2] != inks[0]);
    }

    void theNameSaysWhichIsInUse() {
        QTextDocument document;
        const bool kf6 = createHighlighter(&document, Language::Glsl, Tone::Light)
                             ->inherits("KSyntaxHighlighting::SyntaxHighlighter");
        QCOMPARE(highlighterName().startsWith("KSyntaxHighlighting"), kf6);
    }
};

QTEST_MAIN(TestHighlighter)
#include "test_highlighter.moc"
