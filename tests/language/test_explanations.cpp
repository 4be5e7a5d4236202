#include "tests/support/sandbox.h"

using namespace sw;
using namespace sw::test;

/// Each mistake goes through the real compilers. Where a fix is offered, the fixed shader must compile.
class TestExplanations : public QObject {
    Q_OBJECT

    Sandbox m_box;
    Batch m_batch{m_box.environment()};

private slots:
    void mistakes_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("says");
        QTest::addColumn<QString>("mended");
        QTest::addColumn<QByteArray>("vertex");
        const auto row = [](const char* name, const QByteArray& text, const char* says, const char* mended = "",
                            const QByteArray& vertex = {}) { QTest::newRow(name) << text << says << mended << vertex; };
        const auto es = [](const QByteArray& body) {
            return fragment(body).replace("450 core", "300 es\nprecision highp float;");
        };
        row("int assigned to float", es("float a = 1;"), "never turns an int", "a = 1.0;");
        row("int times float", es("colour = gl_FragCoord * 2;"), "An int meets a float", "* 2.0;");
        row("int as an argument", es("colour = vec4(pow(gl_FragCoord.x, 2));"), "An int meets a float", "2.0)");
        row("vec3 into vec4", fragment("colour = vec3(1) * 0.5;"), "fewer components", "vec4(vec3(1) * 0.5, 1.0);");
        row("vec4 into vec3", fragment("vec3 c = gl_FragCoord + 1.0;"), "more components", "(gl_FragCoord + 1.0).xyz;");
        row("float into vec3", fragment("vec3 c = 0.5;"), "Convert it with vec3()", "vec3(0.5);");
        row("float into int", fragment("int n = gl_FragCoord.x;"), "Convert it with int()", "int(gl_FragCoord.x);");
        row("semicolon", fragment("float a = 1.0 // one\n\ncolour = vec4(a);"), "Line 5 lacks its semicolon",
            "1.0; // one");
        row("misspelt variable", fragment("float radius = 1.0;\ncolour = vec4(raduis);"), "Did you mean 'radius'",
            "vec4(radius)");
        row("misspelt function", fragment("colour = normalise(gl_FragCoord);"), "Did you mean 'normalize'",
            "normalize(");
        row("used too early", fragment("colour = vec4(later());") + "float later() { return 1.0; }",
            "further down, on line 7");
        row("out of scope", fragment("{ float inner = 1.0; }\ncolour = vec4(inner);"), "only lives until");
        row("another stage's variable", fragment("colour = vec4(gl_VertexID);"), "belongs to: vertex");
        row("texture2D", es("colour = texture2D(t, vec2(0));").replace("out vec4", "uniform sampler2D t; out vec4"),
            "dropped texture2D", "texture(t");
        row("texture2D in core", fragment("colour = texture2D(t, vec2(0));", "uniform sampler2D t;"),
            "dropped texture2D", "texture(t");
        row("gl_FragColor", fragment("gl_FragColor = vec4(1);"), "dropped gl_FragColor");
        row("varying", es("colour = v;").replace("out vec4", "varying vec4 v;\nout vec4"), "dropped 'varying'",
            "in vec4 v");
        row("hlsl", fragment("colour = vec4(lerp(0.0, 1.0, 0.5));"), "HLSL", "mix(");
        row("% on floats", fragment("colour = vec4(gl_FragCoord.x % 2.0);"), "mod(a, b)");
        row("^ as power", fragment("colour = vec4(gl_FragCoord.x ^ 2.0);"), "pow(a, b)");
        row("writing a uniform", fragment("u = 1.0;", "uniform float u;"), "cannot be changed");
        row("swizzle", fragment("colour = vec4(vec2(1).z);"), "no such component");
        row("matrix size", fragment("colour = vec4(mat4(1) * vec3(1), 1);"), "A mat4 multiplies a vec4");
        row("vector sizes", fragment("colour = vec4(1) + vec3(1);"), "same number of components");
        row("too few", fragment("colour = vec4(1, 0, 0);"), "one number for each");
        row("condition", fragment("float a = 1.0; if (a = 2.0) colour = vec4(a);"), "compare with ==");
        row("redeclared", fragment("float a = 1.0; float a = 2.0;"), "already declared");
        row("no return", fragment("", "float f() { }"), "return statement");
        row("brace", fragment("if (true) {"), "lacks its }");
        row("array size", fragment("float a[n];", "uniform int n;"), "must be known");
        row("precision", "#version 300 es\nout vec4 colour;\nvoid main() { colour = vec4(1); }", "how precise",
            "precision highp float;\nout");
        row("flat", fragment("colour = vec4(id);", "in int id;"), "'flat'", "flat in int");
        const QByteArray vertex =
            "#version 450 core\nout vec3 tint;\nvoid main() { tint = vec3(1); gl_Position = vec4(0); }";
        row("stages differ in name", fragment("colour = vec4(shade, 1);", "in vec3 shade;"), "same name and type", "",
            vertex);
        row("stages differ in type", fragment("colour = tint;", "in vec4 tint;"), "must have the same type", "",
            vertex);
    }
    void mistakes() {
        QFETCH(QByteArray, text);
        QFETCH(QString, says);
        QFETCH(QString, mended);
        QFETCH(QByteArray, vertex);
        const QString stem = QString::number(qHash(text));
        m_box.write(stem + ".frag", text);
        if (!vertex.isEmpty())
            m_box.write(stem + ".vert", vertex);
        const Diagnostic first = m_batch.check(m_box.scene(stem + ".frag"), {}).diagnostics.value(0);
        QVERIFY2(first.explanation.contains(says), qPrintable(first.message + " / " + first.explanation));
        QCOMPARE(first.fix.isEmpty(), mended.isEmpty());
        if (mended.isEmpty())
            return;
        QStringList lines = QString(text).split('\n');
        lines[first.fixLocation.line - 1].replace(first.fixLocation.column - 1, first.fixLocation.length, first.fix);
        SW_CONTAINS(lines.join('\n'), mended);
        m_box.write(stem + ".frag", lines.join('\n').toUtf8());
        QVERIFY(m_batch.load(m_box.scene(stem + ".frag"), {}).ok);
    }
};

QTEST_GUILESS_MAIN(TestExplanations)
#include "test_explanations.moc"
