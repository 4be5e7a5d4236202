#include "tests/support/sandbox.h"

#include <QJsonArray>

using namespace sw;
using namespace sw::test;

namespace {

using View = Instrumentation::View;

// The tests name its lines by their text. At the pixel 5, 2, p is (5.5, 2.5).
const QByteArray walker = "#version 330 core\n"
                          "#include \"fold.glsl\"\n"
                          "#define JOIN(a, b) a##b\n"
                          "#define GROW(v) JOIN(v, um) += fold(p.x * float(i))\n"
                          "struct Hit { vec2 at; int steps[2]; };\n"
                          "out vec4 colour;\n"
                          "float seed = 1.0;\n"
                          "float next() { return seed *= 3.0; }\n"
                          "void main() {\n"
                          "    vec2 p = gl_FragCoord.xy;\n"
                          "    float sum = 0.0;\n"
                          "    for (int i = 0; i < 5; ++i)\n"
                          "        GROW(s);\n"
                          "    float x = p.y;\n"
                          "    x = x * 2.0 + p.x * 3.0;\n"
                          "    Hit hit;\n"
                          "    hit.steps[1] = -2000000001, hit.at = p * next();\n"
                          "    mat2 turn = mat2(p, -p.yx);\n"
                          "    if (p.x < 2.0) discard;\n"
                          "    if (p.x > 6.0)\n"
                          "        sum = sqrt(-p.x);\n"
                          "    colour = vec4(turn * hit.at, sum, x) / 100.0;\n"
                          "}\n";
const QByteArray folding = "float fold(float t) {\n"
                           "    if (t > 12.0)\n"
                           "        return 1.0;\n"
                           "    float rest = mod(t, 4.0);\n"
                           "    return rest * 0.5;\n"
                           "}\n";

double fold(double t) {
    return t > 12 ? 1 : std::fmod(t, 4) * 0.5;
}

double sumAfter(int rounds) {
    return rounds == 0 ? 0 : sumAfter(rounds - 1) + fold(5.5 * (rounds - 1));
}

int lineOf(const QByteArray& source, const QByteArray& text) {
    return int(source.left(source.indexOf(text)).count('\n')) + 1;
}

} // namespace

class TestProbe : public QObject {
    Q_OBJECT

    Sandbox m_box;
    Batch m_batch{m_box.environment()};
    FrameRequest m_frame;
    Diagnostics m_refusals;

    DebugReport watch(const QString& path, const Instrumentation& wish) {
        SceneRequest scene = m_box.scene(path);
        scene.instrumentation = wish;
        const LoadReport loaded = m_batch.load(scene, m_frame);
        m_refusals = loaded.ok ? loaded.refusals : loaded.diagnostics;
        const FrameReport report = m_batch.draw(m_frame);
        m_refusals += report.diagnostics;
        return report.debug;
    }
    DebugReport probe(const QByteArray& line, const QString& expression, int column = 0) {
        const bool included = folding.contains(line);
        return watch("a.frag", {View::Probe,
                                {},
                                {m_box.path(included ? "fold.glsl" : "a.frag"),
                                 lineOf(included ? folding : walker, line), column},
                                expression});
    }
    QString refusal() const { return m_refusals.value(0).message; }

private slots:
    void init() {
        m_box.write("a.frag", walker);
        m_box.write("fold.glsl", folding);
        m_frame = {{{8, 4}}};
        m_frame.debug.pixel = {5, 2};
        m_frame.debug.wantsImage = true;
    }

    void probesMatchTheArithmetic_data() {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QString>("expression");
        QTest::addColumn<int>("column");
        QTest::addColumn<QList<double>>("expected");
        QTest::addColumn<int>("count");
        const auto row = [](const char* name, const QByteArray& line, const QString& expression, int column,
                            const QList<double>& expected,
                            int count) { QTest::newRow(name) << line << expression << column << expected << count; };
        row("declared", "vec2 p =", "p", 0, {5.5, 2.5}, 1);
        row("in a macro in a loop", "GROW(s);", "sum", 0, {sumAfter(5)}, 5);
        row("the loop's own", "for (int", "i", 0, {4}, 5);
        row("after an early return", "float rest", "rest", 0, {3}, 3);
        row("before a return", "return 1.0", "t", 0, {22}, 2);
        row("a parameter", "float fold", "t", 0, {22}, 5);
        row("once assigned", "x = x * 2.0", "x", 0, {21.5}, 1);
        row("as read", "x = x * 2.0", "x", 9, {2.5}, 1);
        row("part of the line", "x = x * 2.0", "x * 2.0", 0, {5}, 1);
        row("across its operators", "x = x * 2.0", "2.0 + p.x", 0, {7.5}, 1);
        row("a large integer", "hit.steps[1] =", "hit.steps[1]", 0, {-2000000001}, 1);
        row("a call with an effect", "hit.steps[1] =", "next()", 0, {3}, 1);
        row("a matrix", "mat2 turn", "turn", 0, {5.5, 2.5, -2.5, -5.5}, 1);
        row("not on the line", "mat2 turn", "fold(JOIN(s, um)) > 0.0", 0, {1}, 1);
        row("a global", "float seed", "seed", 0, {3}, 1);
        row("not reached", "sum = sqrt", "sum", 0, {}, 0);
    }
    void probesMatchTheArithmetic() {
        QFETCH(QByteArray, line);
        QFETCH(QString, expression);
        QFETCH(int, column);
        m_frame.floatPixels = true;
        watch("a.frag", {});
        const QByteArray plain = m_batch.pixels(m_frame);
        const TracedValue found = probe(line, expression, column).values.value(0);
        QCOMPARE(refusal(), QString());
        QTEST(QList<double>(found.value.numbers.begin(),
                            found.value.numbers.begin() + (found.hasValue ? found.value.size() : 0)),
              "expected");
        QTEST(found.count, "count");
        QCOMPARE(m_batch.pixels(m_frame), plain);
    }

    /// The mark ^ stands before the occurrence that is probed.
    void anArgumentShowsWhatIsReadUnlessItIsWritten_data() {
        QTest::addColumn<QByteArray>("statement");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* statement, const QString& expected) {
            QTest::newRow(statement) << QByteArray(statement) << expected;
        };
        row("d = min(^d, 2.0);", "7.5");
        row("d = vec2(max(1.0, 2.0), ^d).x;", "7.5");
        row("d = d > 9.0 ? sqrt(^d) : 0.0;", "");
        row("halve(^d, d);", "7.5");
        row("halve(min(d, 9.0), ^d);", "3.75");
        row("modf(^d, d);", "7.5");
        row("modf(d, ^d);", "7");
        row("halve(d, (^d));", "3.75");
    }
    void anArgumentShowsWhatIsReadUnlessItIsWritten() {
        QFETCH(QByteArray, statement);
        m_box.write("b.frag", fragment("float d = gl_FragCoord.x + 2.0;\n" + QByteArray(statement).replace("^", "") +
                                           "\ncolour = vec4(d);",
                                       "void halve(float x, out float y) { y = x / 2.0; }"));
        const Location place{m_box.path("b.frag"), 6, int(statement.indexOf('^')) + 1};
        const TracedValue found = watch("b.frag", {View::Probe, {}, place, "d"}).values.value(0);
        QCOMPARE(refusal(), QString());
        QTEST(found.text(), "expected");
    }

    void theDriverSaysWhichBranchIsTaken() {
        m_box.write("b.frag",
                    "#version 100\nprecision highp float;\n#ifdef GL_FRAGMENT_PRECISION_HIGH\n#define STEPS "
                    "64.0\n#else\n#define STEPS 16.0\n#endif\n"
                    "void main() {\n#if GL_OES_standard_derivatives\nfloat n = STEPS;\n#else\nfloat n = 0.0;\n"
                    "#endif\n#if defined(GL_XYZ_none)\nn = 1.0;\n#endif\ngl_FragColor = vec4(n / 255.0); }");
        SceneRequest scene = m_box.scene("b.frag");
        scene.instrumentation = {View::Probe, {}, {m_box.path("b.frag"), 17}, "n"};
        QCOMPARE(m_batch.load(scene, m_frame).refusals, Diagnostics());
        QCOMPARE(m_batch.draw(m_frame).debug.values.value(0).text(), "64");
        QCOMPARE(m_batch.pixels(m_frame)[0], 64);
        const QString listed = m_batch.listing({scene, m_box.path("b.frag")});
        QVERIFY2(listed.count("n =") == 1 && listed.contains("64.0"), qPrintable(listed));
    }

    void wordsThatLaterGlslTookCanBeProbed() {
        m_box.write("b.frag",
                    "#version 330\nout vec4 colour; void main() {\nfloat sample = 2.0, buffer = sample * 3.0;\n"
                    "colour = vec4(buffer); }");
        QCOMPARE(
            watch("b.frag", {View::Probe, {}, {m_box.path("b.frag"), 3}, "buffer + sample"}).values.value(0).text(),
            "8");
        m_box.write("b.frag", "#version 120\nvoid main() {\ngl_FragColor = vec4(0.5); }");
        QCOMPARE(watch("b.frag", {View::Probe, {}, {m_box.path("b.frag"), 3}, "gl_FragColor.r"}).values.value(0).text(),
                 "0.5");
    }

    void aSharedLineIsProbedInThePassThatRunsIt() {
        m_box.write("two/a.frag", "#version 330\nout vec4 colour;\nfloat f(float x) { return x; }\nvoid main() {\n"
                                  "#ifdef FIRST\nfloat x = f(2.0) + 1.0;\n#endif\ncolour = vec4(1); }");
        m_box.write("two/shadewright.toml", "[[passes]]\nname = \"first\"\nshaders = \"a.frag\"\ndefines.FIRST = 1\n"
                                            "[[passes]]\nname = \"second\"\nshaders = \"a.frag\"");
        const auto x = [&](int line) { return watch("two", {View::Probe, {}, {m_box.path("two/a.frag"), line}, "x"}); };
        QCOMPARE(x(3).values.value(0).text(), "2");
        QCOMPARE(x(6).values.value(0).text(), "3");
    }

    void aRunOncePassIsWatchedOnWhatItWasGiven() {
        const auto compute = [&](const QString& name, const QByteArray& body) {
            m_box.write("once/" + name + ".comp",
                        "#version 430\nlayout(local_size_x = 1) in; buffer Data { float v[]; };\nvoid main() { " +
                            body + " }");
            return "[[passes]]\nshaders = \"" + name.toUtf8() + ".comp\"\n" +
                   (name == "step" ? "" : "when = \"once\"\n");
        };
        m_box.write("once/shadewright.toml",
                    "[buffers.data]\ncount = 1\nfill = 1\n" + compute("first", "v[0] += 1.0;") +
                        compute("watched", "v[0] *= 10.0; printf(\"once %g\", v[0]);") +
                        compute("last", "v[0] += 0.5;") + compute("step", "v[0] += 100.0; printf(\"step %g\", v[0]);"));
        const QString said = m_box.run({"trace", "once", "--frames", "3"}).err;
        SW_CONTAINS(said, "note: once 20\n");
        SW_CONTAINS(said, "note: step 320.5\n");
    }

    void aLogicOperationDoesNotGarbleWhatIsWatched() {
        m_box.write("xor/a.frag", fragment("float v = k; colour = vec4(v / 255.0);", "uniform float k;"));
        const QByteArray project = "[[passes]]\nshaders = \"a.frag\"\nclear = [0, 0, 0, 0]\nstate.logic_op = \"xor\"\n"
                                   "draws = [{ uniforms.k = 3 }, { uniforms.k = 6 }]\n";
        m_box.write("xor/shadewright.toml", project);
        const Instrumentation wish{View::Probe, {}, {m_box.path("xor/a.frag"), 5}, "v"};
        QCOMPARE(watch("xor", wish).values.value(0).text(), "6");
        QCOMPARE(m_batch.pixels(m_frame)[0], 3 ^ 6);
        QCOMPARE(watch("xor", {View::Overdraw}).image.at(0)[0], 2);
        m_box.write("xor/shadewright.toml", project + "state.depth_test = true");
        watch("xor", wish);
        SW_CONTAINS(refusal(), "a pass with a logic_op");
    }

    void aMeshThatIsDrawnTwiceStartsFromAClearTarget() {
        m_box.write("glow/a.frag", fragment("colour = vec4(0.2);"));
        m_box.write("glow/shadewright.toml", "[textures.glow]\n[[passes]]\nname = \"mesh\"\nshaders = \"a.frag\"\n"
                                             "mesh = \"quad\"\ntarget = \"glow\"\n"
                                             "state = { depth_test = false, blend = [\"one\", \"one\"] }\n"
                                             "[[passes]]\nblit = { from = \"glow\", to = \"screen\" }");
        for (; m_frame.input.frame < 2; ++m_frame.input.frame) {
            QCOMPARE(watch("glow", {View::Trace}).pass, "mesh");
            QCOMPARE(m_batch.pixels(m_frame)[4 * (2 * 8 + 4)], 51);
        }
    }

    void loopsArePlottedAndARoundCanBeChosen() {
        m_frame.debug.round = 2;
        const DebugReport report = probe("GROW(s);", "sum");
        QCOMPARE(report.series, (QList<Value>{sumAfter(1), sumAfter(2), sumAfter(3), sumAfter(4), sumAfter(5)}));
        QCOMPARE(report.values[0].value[0], sumAfter(3));
        QCOMPARE(report.image.at(2)[0], fold(2.5) + fold(5));
        m_frame.debug.round = 5;
        QVERIFY(!probe("GROW(s);", "sum").values[0].hasValue);
    }

    void theImageTellsUnreachedFromUndrawn() {
        const ValueImage image = probe("sum = sqrt", "sum").image;
        QCOMPARE(image.counts.mid(0, 8), (QList<qint32>{-1, -1, 0, 0, 0, 0, 1, 1}));
        QVERIFY(std::isnan(image.at(7)[0]));
    }

    void refusalsSayWhyAndThePictureGoesOn() {
        const QList<std::pair<QString, QString>> cases{{"hit", "not a number, vector or matrix"},
                                                       {"nowhere", "nowhere"},
                                                       {"next()", "changes something"},
                                                       {"x++", "changes something"},
                                                       {"x); (x", "not one whole expression"}};
        for (const auto& [expression, cause] : cases) {
            QVERIFY(probe("mat2 turn", expression).pass.isEmpty());
            SW_CONTAINS(refusal(), cause);
            QCOMPARE(m_refusals[0].location.line, lineOf(walker, "mat2 turn"));
        }
    }

    void aTraceGivesEachLine() {
        const QString trace = m_box.run({"trace", "a.frag", "--size", "8x4", "--pixel", "5,2"}).out;
        const auto line = [](const QByteArray& text) { return QString("a.frag:%1: ").arg(lineOf(walker, text)); };
        SW_CONTAINS(trace, line("GROW(s);") + "sum = " + numberText(sumAfter(5)) + "  ×5\n");
        SW_CONTAINS(trace, line("hit.steps[1] =") + "hit.steps[1] = -2000000001,  hit.at = vec2(16.5, 7.5)\n");
        SW_CONTAINS(trace, line("mat2 turn") + "turn = mat2(5.5, 2.5, -2.5, -5.5)\n");
        SW_CONTAINS(trace, line("p.x > 6.0") + "false\n");
        SW_CONTAINS(trace, "fold.glsl:3: return 1  ×2\nfold.glsl:4: rest = 3  ×3\n");
        QVERIFY(!trace.contains(line("sum = sqrt")));
        m_frame.debug.pixel = {0, 0};
        const DebugReport discarded = watch("a.frag", {View::Trace});
        QVERIFY(discarded.fragments == 1 && !discarded.visible && discarded.values.last().count == 0);
    }

    void theVisibleFragmentIsReported_data() {
        QTest::addColumn<QByteArray>("screen");
        QTest::newRow("plain") << QByteArray();
        QTest::newRow("multisampled") << QByteArray("[textures.screen]\nsamples = 4\n");
    }
    void theVisibleFragmentIsReported() {
        QFETCH(QByteArray, screen);
        m_box.write("layers/a.frag", fragment("float mine = layer; colour = vec4(mine);", "uniform float layer;"));
        m_box.write("layers/shadewright.toml",
                    screen +
                        "[[passes]]\nshaders = \"a.frag\"\ndraws = [{ mesh = \"quad\", repeat = 3, "
                        "model = \"translate(5, 0, -abs(i - 1)) * scale(9, 3, 1)\", uniforms = { layer = \"i\" } }]");
        m_frame.debug.pixel = {3, 2};
        const DebugReport report = watch("layers", {View::Probe, {}, {m_box.path("layers/a.frag"), 5}, "mine"});
        QCOMPARE(refusal(), QString());
        QVERIFY(report.visible && report.fragments >= 3);
        QCOMPARE(report.values[0].value[0], 1);
        if (screen.isEmpty())
            QCOMPARE(watch("layers", {View::Overdraw}).image.at(2 * 8 + 3)[0], 3);
    }

    void everyDialectCanBeProbed_data() {
        QTest::addColumn<QByteArray>("source");
        QTest::newRow("shadertoy") << QByteArray(
            "void mainImage(out vec4 o, vec2 u) { float buffer;\nfloat v = buffer + u.x;\no += v; }");
        QTest::newRow("book") << QByteArray(
            "precision mediump float; uniform sampler2D texture; void main() {\nfloat v = gl_FragCoord.x;\n"
            "gl_FragColor = texture2D(texture, vec2(v)); }");
        QTest::newRow("110") << QByteArray(
            "#version 110\nvoid main() { float v = gl_FragCoord.x;\ngl_FragData[0] = gl_Color * v; }");
        QTest::newRow("es") << QByteArray(
            "#version 300 es\nout highp vec4 o; void main() { highp float v = gl_FragCoord.x;\no = vec4(v); }");
    }
    void everyDialectCanBeProbed() {
        QFETCH(QByteArray, source);
        m_box.write("b.frag", source);
        const Outcome outcome =
            m_box.run({"probe", "b.frag", "--at", "b.frag:2", "--expr", "v", "--pixel", "5,2", "--json"});
        QCOMPARE(outcome.err, QString());
        QCOMPARE(outcome.json()["reached"], true);
        QCOMPARE(outcome.json()["type"], "float");
        QCOMPARE(outcome.json()["value"], QJsonArray{5.5});
        QCOMPARE(m_box.run({"probe", "b.frag", "--at", "b.frag:2", "--expr", "w", "--pixel", "5,2"}).status, 1);
        QCOMPARE(m_box.run({"probe", "b.frag", "--at", "b.frag:2", "--expr", "v", "--pixel", "5,512"}).status, 2);
    }

    void watchingLeavesASimulationAlone() {
        m_box.write("sim/seed.frag", fragment("float start = 100.0; colour = vec4(start);"));
        m_box.write("sim/step.frag", fragment("float now = texelFetch(state, ivec2(0), 0).r + 1.0; colour = vec4(now);",
                                              "uniform sampler2D state;"));
        m_box.write("sim/shadewright.toml", "[textures.state]\nformat = \"r32f\"\ndouble = true\n"
                                            "[[passes]]\nshaders = \"seed.frag\"\ntarget = \"state\"\nwhen = \"once\"\n"
                                            "[[passes]]\nshaders = \"step.frag\"\ntarget = \"state\"\nrepeat = 2");
        const Instrumentation step{View::Probe, {}, {m_box.path("sim/step.frag"), 5}, "now"};
        const auto nextFrame = [&](const Instrumentation& wish) {
            ++m_frame.input.frame;
            return watch("sim", wish).values.value(0).value[0];
        };
        nextFrame({});
        QCOMPARE(nextFrame(step), 104);
        QCOMPARE(nextFrame({View::Probe, {}, {m_box.path("sim/seed.frag"), 5}, "start"}), 100);
        nextFrame({View::Overdraw});
        QCOMPARE(nextFrame(step), 110);
    }

    void everyStagePrints() {
        const QByteArray head = "#version 400\n";
        m_box.write("stages/a.vert",
                    head + "void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1);\n"
                           "printf(\"vertex %d at %.0f\", gl_VertexID, gl_Position.xy); }");
        m_box.write("stages/a.tesc", head +
                                         "layout(vertices = 3) out; void main() { gl_out[gl_InvocationID].gl_Position "
                                         "= gl_in[gl_InvocationID].gl_Position; barrier();\n"
                                         "for (int i = 0; i < 3; ++i) gl_TessLevelOuter[i] = 1.0; gl_TessLevelInner[0] "
                                         "= 1.0; if (gl_InvocationID == 2) printf(\"control\"); }");
        m_box.write("stages/a.tese",
                    head + "layout(triangles) in; void main() { gl_Position = mat3x4(gl_in[0].gl_Position, "
                           "gl_in[1].gl_Position, gl_in[2].gl_Position) * gl_TessCoord;\n"
                           "if (gl_TessCoord.x == 1.0) printf(\"evaluation 100%%\"); }");
        m_box.write("stages/a.geom",
                    head + "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; void main() {\n"
                           "for (int i = 0; i < 3; ++i) { gl_Position = gl_in[i].gl_Position; EmitVertex(); } "
                           "printf(\"geometry %x\", 255u); }");
        m_box.write("stages/a.frag", head + "out vec4 c; void main() { c = vec4(1);\nprintf(\"<b>%g</b>\", "
                                            "gl_FragCoord.x);\nassert(gl_FragCoord.x > 1.0); }");
        m_box.write("stages/a.comp", "#version 430\nlayout(local_size_x = 4) in; void main() {\nprintf(\"compute %u\", "
                                     "gl_GlobalInvocationID.x * 2u); }");
        m_box.write("stages/shadewright.toml",
                    "[[passes]]\nshaders = \"a.comp\"\ngroups = 2\n[[passes]]\nname = \"all\"\n"
                    "shaders = [\"a.vert\", \"a.tesc\", \"a.tese\", \"a.geom\", \"a.frag\"]\ncount = 3");
        QCOMPARE(m_box.run({"check", "--strict", "stages"}).err, QString());
        const Outcome outcome = m_box.run({"trace", "stages", "--size", "8x4", "--pixel", "5,2", "--invocation", "6"});
        for (const char* said :
             {"a.comp:3:1: note: compute 12\n", "a.vert:3:1: note: vertex 0 at (-1, -1)\n", "note: control\n",
              "note: evaluation 100%\n", "note: geometry ff\n", "note: <b>5.5</b>\n",
              "a.frag:4:1: error: assert(gl_FragCoord.x > 1.0) failed at pixel 0, ", ", 4 times in all\n"})
            QVERIFY2(outcome.err.count(said) == 1, qPrintable(said + outcome.err));
        QCOMPARE(outcome.status, 1);
    }

    void printingIsBoundedAndChecked() {
        m_box.write("b.frag", fragment("colour = vec4(1); for (int i = 0; i < 5000; ++i) printf(\"%d\", i);"));
        const Diagnostics printed = watch("b.frag", {.prints = true}).printed;
        QCOMPARE(printed.size(), 201);
        QCOMPARE(printed[199].message, "199");
        m_box.write("b.frag", fragment("colour = vec4(1); printf(\"%d %s %d\", missing);"));
        const QString complaints = m_box.run({"check", "b.frag"}).err;
        SW_CONTAINS(complaints, "b.frag:5:38: error: ");
        SW_CONTAINS(complaints, "places for 2 values, and is given 1");
        m_box.write("b.frag", fragment("colour = vec4(assert(0.5));", "float assert(float x) { return x; }"));
        QVERIFY(isNear(m_box.render({"b.frag"}).pixelColor(0, 0), QColor(128, 128, 128)));
    }

    void verticesAreListedAndPassesCounted() {
        m_box.write("mesh/a.vert", "#version 330\nin vec3 position; out float height; void main() { height = "
                                   "position.y + 7.0; gl_Position = vec4(position, 1); }");
        m_box.write("mesh/a.frag", fragment("colour = vec4(height);", "in float height;"));
        m_box.write("mesh/shadewright.toml", "[[passes]]\nshaders = [\"a.vert\", \"a.frag\"]\nmesh = \"quad\"");
        QVERIFY(watch("mesh", {}).profile.isEmpty());
        m_frame.debug.profile = true;
        const DebugReport report = watch("mesh", {.vertices = true});
        QCOMPARE(report.vertices.columns, (QStringList{"gl_VertexID", "position", "gl_Position", "height"}));
        QCOMPARE(report.vertices.rows.size(), 4);
        for (const QList<TracedValue>& vertex : report.vertices.rows)
            QVERIFY(std::abs(vertex[1].value[1]) == 1 && vertex[3].value[0] == vertex[1].value[1] + 7);
        QCOMPARE(report.profile.value(0).counts["samples_passed"], 32);
        QCOMPARE(report.profile.value(0).counts["primitives_generated"], 2);
    }

    void switchedOffItCompilesNothingMore() {
        m_box.write("b.frag", fragment("colour = vec4(0.25);"));
        watch("b.frag", {});
        SceneRequest scene = m_box.scene("b.frag");
        scene.instrumentation.prints = true;
        QCOMPARE(m_batch.load(scene, m_frame).programsCompiled, 0);
    }

    void aHashAndASimulationAreNotDisturbed() {
        const Sandbox box;
        box.write("a.frag",
                  fragment("float seed = gl_FragCoord.x * 1.1 + 0.3;\nfloat scaled = seed * 17.3 * 0.77;\n"
                           "float line = float(__LINE__);\ncolour = fract(sin(scaled * 3.1) * 43758.5 + line / 64.0 + "
                           "texelFetch(past, ivec2(gl_FragCoord), 0));",
                           "uniform sampler2D past;"));
        box.write(projectFileName, "[textures.past]\nformat = \"rgba32f\"\ndouble = true\n[[passes]]\nshaders = "
                                   "\"a.frag\"\ntarget = \"past\"\nrepeat = 3\n");
        Batch batch(box.environment());
        const auto stateAfter = [&](View view, FrameReport& report) {
            SceneRequest scene = box.scene();
            scene.instrumentation.view = view;
            FrameRequest frame{{{64, 4}}};
            frame.restart = true;
            frame.reads = {{"past"}};
            batch.load(scene, frame);
            return (report = batch.draw(frame)).reads.value(0).bytes;
        };
        FrameReport report;
        const QByteArray plain = stateAfter(View::None, report);
        QCOMPARE(plain.size(), 64 * 4 * 16);
        QCOMPARE(stateAfter(View::Trace, report), plain);
        // The flattened shader has a line or two of ours above the user's, and the copy a great many.
        const double line = findNamed(report.debug.values, "line")->value[0];
        QVERIFY2(line >= 7 && line < 12, qPrintable(QString::number(line)));
    }

    void aTargetWithNoRoomIsRefusedAndStillDrawn() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(1);"));
        box.write(projectFileName, "[[passes]]\nshaders = \"a.frag\"\ntarget = [\"screen\"" +
                                       QByteArray(", \"none\"").repeated(6) + "]\n");
        SceneRequest scene = box.scene();
        scene.instrumentation.view = View::Trace;
        Batch batch(box.environment());
        SW_CONTAINS(batch.load(scene, {}).refusals.value(0).message, "needs two draw buffers");
        QVERIFY(batch.draw({}).drawn);
    }
};

QTEST_GUILESS_MAIN(TestProbe)
#include "test_probe.moc"
