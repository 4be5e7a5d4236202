#include "tests/support/sandbox.h"

using namespace sw;
using namespace sw::test;

namespace {

const QMap<QString, QByteArray> working{
    {"a.vert", "#version 400\nin vec3 position; in vec2 uv; out vec2 place; uniform mat4 MVP;\n"
               "void main() { place = uv;\ngl_Position = MVP * vec4(position, 1); }"},
    {"a.frag", "#version 400\nin vec2 place; uniform sampler2D map;\nout vec4 colour;\nvoid main() {\n"
               "float light = 0.5 + place.x;\ncolour = vec4(texture(map, place).rgb * light, 1); }"},
    {"a.tesc", "#version 400\nlayout(vertices = 3) out; void main() { gl_out[gl_InvocationID].gl_Position = "
               "gl_in[gl_InvocationID].gl_Position;\ngl_TessLevelOuter = float[](0.0, 1.0, 1.0, 1.0); }"},
    {projectFileName, "[textures.map]\npattern = \"bricks\"\n[[passes]]\nshaders = [\"a.vert\", \"a.frag\"]\n"
                      "mesh = \"quad\"\n#more"}};

} // namespace

class TestDiagnosis : public QObject {
    Q_OBJECT
private slots:
    void eachCauseIsNamed_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* cause, const QByteArray& from, const QByteArray& to, const QString& place) {
            QTest::newRow(cause) << from << to << place << QString(cause);
        };
        const QString setting = QString(projectFileName) + ":6";
        row("off one side", "#more", "model = \"translate(50, 0, 0)\"", "a.vert:4");
        row("beyond the far plane", "#more", "model = \"translate(0, -150, -360)\"", "a.vert:4");
        row("behind the camera", "#more", "model = \"translate(0, 0, 9)\"", "a.vert:4");
        row("every face is culled", "#more", "state = { cull_face = \"front\" }", setting);
        row("the depth test rejects", "#more", "state = { depth_func = \"greater\" }", setting);
        row("the stencil test rejects", "#more", "state = { stencil_func = [\"equal\", 1] }", setting);
        row("outside the scissor", "#more", "state = { scissor = [0, 0, 1, 1] }", setting);
        row("every fragment is discarded", "float light", "if (place.x < 2.0) discard; float light", "a.frag:5");
        row("'colour' is never written", "colour = vec4(", "vec4 color = vec4(", "a.frag:3");
        row("gl_Position is never written", "gl_Position = MVP", "vec4 clip = MVP", "a.vert:3");
        row("has one is this, in 'light'", "0.5 + place.x", "sqrt(place.x - 2.0)", "a.frag:5");
        row("gl_Position is NaN", "(position, 1)", "(position, sqrt(position.z - 1.0))", "a.vert:4");
        row("the matrix 'MVP' is all zeros", "#more", "uniforms = { MVP = \"mat4(0)\" }", "a.vert:2");
        row("nothing sets 'power'", "void main() {\nfloat light =",
            "uniform float spare, power; void main() {\nfloat light = power * (1.0 + spare); ", "a.frag:4");
        row("nothing feeds the input 'corner'", "\ngl_Position = MVP * vec4(position",
            "\ngl_Position = MVP * vec4(corner", "a.vert:2");
        row("which no pass writes", "pattern = \"bricks\"", "size = 4", QString(projectFileName) + ":1");
        row("nothing fills its smaller levels", "pattern = \"bricks\"", "pattern = \"bricks\"\nsize = 512\nlevels = 8",
            QString(projectFileName) + ":1");
        row("its alpha is 0", "* light, 1)", "* light, 0)", setting);
        row("tessellation level of zero", "\"a.vert\", \"a.frag\"", "\"a.vert\", \"a.tesc\"", "a.tesc:3");
    }
    void eachCauseIsNamed() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, place);
        QFETCH(QString, cause);
        const Sandbox box;
        for (const QString& name : working.keys()) {
            QByteArray text = working[name];
            if (to.contains("corner"))
                text.replace("in vec3 position;", "in vec3 position; layout(location = 9) in vec3 corner;");
            if (cause.contains("alpha"))
                text.replace("#more", "state = { blend = [\"src_alpha\", \"one_minus_src_alpha\"] }");
            box.write(name, text.replace(from, to));
        }
        const Diagnostics found = Batch(box.environment()).diagnose(box.scene(), {{{32, 32}}});
        QCOMPARE(found.size(), 1);
        SW_CONTAINS(found[0].message, cause);
        QCOMPARE(fileNameOf(found[0].location.file) + ":" + QString::number(found[0].location.line), place);
        QCOMPARE(box.run({"why", ".", "--size", "32x32"}).status, 1);
    }

    void theLineThatRanIsBlamed_data() {
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("NaN") << QByteArray("float l;\nl = sqrt(-gl_FragCoord.x);\ncolour = vec4(pass(l));");
        QTest::newRow("discard") << QByteArray(
            "if (gl_FragCoord.x < 0.0) discard;\nif (gl_FragCoord.x > 0.0) discard;\ncolour = vec4(1);");
    }
    void theLineThatRanIsBlamed() {
        QFETCH(QByteArray, body);
        const Sandbox box;
        box.write("a.frag", fragment(body, "float pass(float v) { return v; }"));
        SW_CONTAINS(box.run({"why", "a.frag"}).err, QRegularExpression("^a.frag:6:"));
    }

    void anUnfedInputIsBlamedOnlyIfItMatters() {
        const auto verdict = [](const QByteArray& from, const QByteArray& to, const QByteArray& setting) {
            const Sandbox box;
            for (const QString& name : working.keys())
                box.write(name, QByteArray(working[name])
                                    .replace("in vec3 position;", "in vec3 position; in float wobble;")
                                    .replace(from, to)
                                    .replace("#more", setting));
            return Batch(box.environment()).diagnose(box.scene(), {{{32, 32}}}).value(0).message;
        };
        SW_CONTAINS(verdict("place = uv", "place = uv + wobble", "model = \"translate(0, 0, 9)\""),
                    "behind the camera");
        SW_CONTAINS(verdict("(position, 1)", "(position + wobble, 1)", "model = \"translate(50, 0, 0)\""),
                    "off one side");
        SW_CONTAINS(verdict("(position, 1)", "(position * wobble, 1)", ""), "nothing feeds the input 'wobble'");
    }

    void whatShowsOnlyAtFullSizeOrLaterIsNoFault() {
        const Sandbox box;
        box.write("disc.frag", fragment("if (distance(gl_FragCoord.xy, vec2(400)) > 50.0) discard; colour = vec4(1);"));
        QCOMPARE(box.run({"why", "disc.frag"}).out, "No cause found.\n");
        SW_CONTAINS(box.run({"why", "disc.frag", "--size", "300x300"}).err, "every fragment is discarded");

        box.write("show.frag", fragment("if (texelFetch(heat, ivec2(0), 0).r < 0.5) discard; colour = vec4(1);",
                                        "uniform sampler2D heat;"));
        box.write(projectFileName, "[textures.heat]\nformat = \"r32f\"\nsize = 1\ndouble = true\n[[passes]]\n"
                                   "shaders = \"step.frag\"\ntarget = \"heat\"\n[[passes]]\nshaders = \"show.frag\"");
        for (const QByteArray& growth : {QByteArray("1.0"), QByteArray("0.5")}) {
            box.write("step.frag", fragment("colour = texelFetch(heat, ivec2(0), 0) * " + growth + " + 0.02;",
                                            "uniform sampler2D heat;"));
            QCOMPARE(box.run({"why", "."}).err.contains("every fragment is discarded"), growth == "0.5");
        }
    }

    void aSamplerWithNoTextureIsNamed() {
        const Sandbox box;
        for (const QString& name : working.keys())
            box.write(name, QByteArray(working[name]).replace("textures.map", "textures.other"));
        const Outcome outcome = box.run({"why", "."});
        SW_CONTAINS(outcome.err, "a.frag:2:34: warning: nothing gives 'map' a texture");
        QCOMPARE(outcome.status, 1);
    }

    void itStaysQuietWhenNothingIsWrong() {
        for (const char* colour : {"texture(map, place).rgb", "vec3(0)", "vec3(time)"}) {
            const Sandbox box;
            for (const QString& name : working.keys())
                box.write(name, QByteArray(working[name])
                                    .replace("texture(map, place).rgb", colour)
                                    .replace("out vec4", "uniform float time; out vec4"));
            const Outcome outcome = box.run({"why", "."});
            QCOMPARE(outcome.err + outcome.out, "No cause found.\n");
            QCOMPARE(outcome.status, 0);
        }
    }
};

QTEST_GUILESS_MAIN(TestDiagnosis)
#include "test_diagnosis.moc"
