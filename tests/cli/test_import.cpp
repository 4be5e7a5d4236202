#include "core/project/value_store.h"
#include "tests/support/sandbox.h"

using namespace sw;
using namespace sw::test;

namespace {

QByteArray onePixel(const QByteArray& rgb) {
    return "P6 1 1 255\n" + rgb;
}

QByteArray triangleGltf() {
    return R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}], "buffers": [{"uri": "m.bin", "byteLength": 36}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}]})";
}

void writeLooseFiles(const Sandbox& box) {
    box.write("in/s/lit.frag",
              fragment("colour = vec4(Material.Kd * (Light[0].Intensity + Light[1].Intensity) * texture(wall, "
                       "vec2(0.3)).rgb, 1) * Width / 32.0;",
                       "struct M { vec3 Kd; }; uniform M Material; struct L { vec3 Intensity; }; uniform L Light[2]; "
                       "uniform sampler2D wall; uniform int Width;"));
    box.write("in/s/annotated.frag",
              fragment("colour = texture(map, vec2(0));", "uniform sampler2D map; // @texture(\"../a/t.ppm\")"));
    box.write("in/s/includer.frag", fragment("colour = TINT;", "#include \"../lib/u.glsl\""));
    box.write("in/lib/u.glsl", "#define TINT vec4(0.2, 0.4, 0.6, 1)");
    box.write("in/s/two.frag",
              fragment("colour = texture(a, vec2(0)) + texture(b, vec2(0)) * 0.5;", "uniform sampler2D a, b;"));
    box.write("in/s/t.ppm", onePixel("\x10\x10\x60"));
    box.write("in/a/t.ppm", onePixel("\x60\x10\x10"));
    box.write("in/b/t.ppm", onePixel("\x10\x60\x10"));
    const std::array<float, 9> corners{-1, -1, 0, 1, -1, 0, 0, 1, 0};
    box.write("in/models/m.bin", QByteArray(reinterpret_cast<const char*>(corners.data()), sizeof corners));
    box.write("in/models/m.gltf", triangleGltf());
}

} // namespace

class TestImport : public QObject {
    Q_OBJECT
private slots:
    void aProjectOrBundleDrawsWhatTheLooseFilesDid_data() {
        QTest::addColumn<QString>("files");
        QTest::newRow("guesses") << "s/lit.frag";
        QTest::newRow("an annotated texture") << "s/annotated.frag";
        QTest::newRow("an include from above") << "s/includer.frag";
        QTest::newRow("images of one name") << "s/two.frag a/t.ppm b/t.ppm";
        QTest::newRow("one of them beside the shader") << "s/two.frag a/t.ppm s/t.ppm";
        QTest::newRow("a model of two files") << "s/includer.frag models/m.gltf";
        QTest::newRow("an image alone") << "a/t.ppm";
    }
    void aProjectOrBundleDrawsWhatTheLooseFilesDid() {
        QFETCH(QString, files);
        const Sandbox box;
        writeLooseFiles(box);
        const QStringList paths = files.split(' ').replaceInStrings(QRegularExpression("^"), "in/");
        const QImage loose = box.render(paths);
        QVERIFY(loose.pixelColor(16, 16).value() > 50);
        QCOMPARE(box.run(QStringList{"import", "-o", "out/project"} + paths).err, QString());
        QCOMPARE(box.run(QStringList{"pack", "-o", "bundle.zip"} + paths).err, QString());
        QVERIFY(QDir(box.path("in")).removeRecursively());
        QCOMPARE(box.run({"check", "--strict", "out/project", "bundle.zip"}).err, QString());
        QCOMPARE(box.render({"out/project"}), loose);
        QCOMPARE(box.render({"bundle.zip"}), loose);
    }

    void valuesPresetsAndTheirImagesComeAlong() {
        const Sandbox box;
        box.write("in/a.frag", fragment("colour = texture(map, vec2(0)) + vec4(0, 0, lift, 0);",
                                        "uniform sampler2D map; uniform float lift;"));
        const QString picture = box.write("far/p.ppm", onePixel("\x20\x40\x01"));
        writeStoredValues(valuesFileOf({box.path("in/a.frag")}, box.environment().dataFolder),
                          {{{"map", picture}, {"lift", "0.2"}}, {{"plain", {{"map", picture}}}}});
        QCOMPARE(box.run({"import", "in/a.frag", "-o", "project"}).err, QString());
        QVERIFY(QFile::remove(picture));
        QCOMPARE(box.render({"project"}).pixelColor(0, 0), QColor(32, 64, 52));
        QCOMPARE(box.render({"project", "--preset", "plain"}).pixelColor(0, 0), QColor(32, 64, 1));
    }

    void inItsOwnFolderOnlyTheProjectFileIsNew() {
        const Sandbox box;
        writeLooseFiles(box);
        const QStringList before = QDir(box.path("in/s")).entryList();
        QCOMPARE(box.run({"import", "in/s/includer.frag", "in/models/m.gltf", "-o", "in/s"}).err, QString());
        QCOMPARE(box.render({"in/s"}).pixelColor(16, 16), QColor(51, 102, 153));
        QCOMPARE(QDir(box.path("in/s")).entryList().size(), before.size() + 1);
    }

    void aLoneIncludeAndABrokenShaderAreSavedToo() {
        const Sandbox box;
        box.write("in/lone/deep/u.glsl", "float f() { return 1.0; }");
        QCOMPARE(box.run({"import", "in/lone/deep/u.glsl", "-o", "lone"}).status, 0);
        QCOMPARE(box.run({"check", "lone"}).status, 0);
        box.write("in/a.frag", fragment("oops;"));
        SW_CONTAINS(box.run({"import", "in/a.frag", "-o", "broken"}).err, "warning: the shader does not run");
        QCOMPARE(box.read("broken/a.frag"), box.read("in/a.frag"));
    }

    void aFormatWithNoReaderIsNamed() {
        const Sandbox box;
        box.write("a.frag", fragment("colour = vec4(1);"));
        box.write("m.dae", "<COLLADA/>");
        SW_CONTAINS(box.run({"render", "a.frag", "m.dae", "-o", "a.png"}).err,
                    "m.dae:1:1: error: this format cannot be read; convert the file to one of obj, gltf");
    }

    void anIncludeGoesUpFromWhereALinkLeads() {
        const Sandbox box;
        writeLooseFiles(box);
        QVERIFY(QFile::link(box.path("in/s"), box.path("link")));
        QCOMPARE(box.render({"link/includer.frag"}).pixelColor(0, 0), QColor(51, 102, 153));
    }
};

QTEST_GUILESS_MAIN(TestImport)
#include "test_import.moc"
