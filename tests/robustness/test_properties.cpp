#include "tests/parsers/trials.h"
#include "tests/support/sandbox.h"

#include <QRandomGenerator>

using namespace sw;
using namespace sw::test;

namespace {

QByteArray mutated(QByteArray bytes, const QByteArray& other, QRandomGenerator& random) {
    static const QByteArrayList awkward{"(",        ")",
                                        "{",        "}",
                                        "[",        "]",
                                        "\"",       "'",
                                        "\n",       "\\\n",
                                        "#",        "/*",
                                        "-1",       "1e999",
                                        "0",        ",",
                                        "\xff",     "\xc2\xa0",
                                        ".",        "@",
                                        "1e308",    "2147483648",
                                        "\xf0\x9f", "nan",
                                        "../",      QByteArray(1, '\0')};
    const auto below = [&](qsizetype count) { return random.bounded(int(std::max<qsizetype>(count, 1))); };
    for (int edits = 1 + below(3); edits > 0; --edits) {
        const int at = below(bytes.size());
        const int length = 1 + below(12);
        const std::array replacements{QByteArray(), awkward[below(awkward.size())],
                                      other.mid(below(other.size()), length), QByteArray(1, char(below(256)))};
        const QByteArray& replacement = replacements[below(replacements.size())];
        // Binary formats only stay readable when their length does.
        const std::array removed{0, length, int(replacement.size())};
        bytes = bytes.left(at) + replacement + bytes.mid(at + removed[below(removed.size())]);
    }
    return below(20) == 0 ? bytes.left(below(bytes.size())) : bytes;
}

} // namespace

class TestProperties : public QObject {
    Q_OBJECT
private slots:
    void parsersKeepTheirPropertiesOnDamagedInput_data() {
        QTest::addColumn<QString>("name");
        for (const ParserTrial& trial : parserTrials())
            QTest::newRow(qPrintable(trial.name)) << trial.name;
    }
    void parsersKeepTheirPropertiesOnDamagedInput() {
        QFETCH(QString, name);
        const ParserTrial& trial = *findNamed(parserTrials(), name);
        const QByteArrayList seeds = trial.seeds();
        QRandomGenerator random(qEnvironmentVariableIntValue("SW_SEED"));
        int accepted = 0;
        for (int round = 0; round < 1500; ++round) {
            const QByteArray& seed = seeds[round % seeds.size()];
            const QByteArray input = mutated(seed, seeds[random.bounded(int(seeds.size()))], random);
            try {
                accepted += trial.run(input) ? 1 : 0;
            } catch (const std::logic_error& broken) {
                QFAIL(QByteArray(broken.what()) + ", except for the input " + input.toPercentEncoding(" (){}[],=\"\n"));
            }
        }
        // Otherwise the damage would be testing nothing but the first refusal.
        QVERIFY2(accepted > 20, qPrintable(QString::number(accepted)));
    }
};

QTEST_GUILESS_MAIN(TestProperties)
#include "test_properties.moc"
