#include "core/assets/image.h"
#include "core/assets/mesh.h"
#include "tests/support/sandbox.h"

#include <numbers>

using namespace sw;
using namespace sw::test;

namespace {

Mesh meshOf(const QString& shapeOrFile) {
    MeshSpec spec;
    (shapeOrFile.contains('.') ? spec.file.name : spec.shape) = shapeOrFile;
    FileReader reader;
    return buildMesh(spec, Scope(), reader);
}

/// By the divergence theorem; positive when the triangles face outwards.
double volumeOf(const Mesh& mesh) {
    double volume = 0;
    for (size_t i = 0; i < mesh.triangles.size(); i += 3) {
        const auto corner = [&](size_t k) { return glm::dvec3(mesh.vertices[mesh.triangles[i + k]].position); };
        volume += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6;
    }
    return volume;
}

QByteArray words(std::initializer_list<quint32> values) {
    QByteArray bytes;
    for (const quint32 value : values)
        bytes.append(reinterpret_cast<const char*>(&value), 4);
    return bytes;
}

} // namespace

class TestAssets : public QObject {
    Q_OBJECT
private slots:
    void shapesHaveTheirVolumesAndFaceOutwards() {
        constexpr double pi = std::numbers::pi;
        const QMap<QString, double> volumes{{"cube", 1},
                                            {"sphere", 4 * pi / 3},
                                            {"torus", 2 * pi * pi * 0.7 * 0.09},
                                            {"cylinder", pi / 4},
                                            {"cone", pi / 12}};
        for (const QString& shape : shapeNames()) {
            const Mesh mesh = meshOf(shape);
            if (volumes.contains(shape))
                QVERIFY2(std::abs(volumeOf(mesh) / volumes[shape] - 1) < 0.02, qPrintable(shape));
            int against = 0;
            for (size_t i = 0; i < mesh.triangles.size(); i += 3) {
                const auto corner = [&](size_t k) { return mesh.vertices[mesh.triangles[i + k]]; };
                against += glm::dot(glm::cross(corner(1).position - corner(0).position,
                                               corner(2).position - corner(0).position),
                                    corner(0).normal + corner(1).normal + corner(2).normal) < -1e-6
                               ? 1
                               : 0;
            }
            QVERIFY2(against == 0, qPrintable(shape));
        }
        QCOMPARE(teapotControlPoints().size(), 32 * 16);
        QVERIFY(volumeOf(meshOf("teapot")) > 1.5);
    }

    void tangentsFollowTheTextureCoordinates() {
        const Vertex vertex = meshOf("plane").vertices[0];
        QVERIFY(vertex.tangent == glm::vec4(1, 0, 0, 1));
        QVERIFY(vertex.bitangent == glm::vec3(0, 0, -1));
    }

    void adjacencyWeldsSeamsAndMarksOpenEdges() {
        for (const auto& [shape, expected] :
             {std::pair("cube", 0), {"sphere", 0}, {"torus", 0}, {"cone", 0}, {"plane", 4}}) {
            const Indices list = adjacencyIndices(meshOf(shape));
            int open = 0;
            for (size_t i = 0; i < list.size(); i += 2)
                open += list[i + 1] == list[i - i % 6 + (i + 4) % 6] ? 1 : 0;
            QCOMPARE(open, expected);
        }
        QCOMPARE(edgeIndices(meshOf("cube")).size(), 24);
    }

    void modelsLoadAsPeopleSaveThem_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("quad, negative indices, missing material")
            << "a.obj"
            << QByteArray("mtllib gone.mtl\nusemtl red\nv 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nf -4 -3 -2 -1\n");
        QTest::newRow("far away, bom, cr, no last newline")
            << "A.OBJ" << QByteArray("\xef\xbb\xbfv 9000 0 0\rv 9002 0 0\rv 9002 2 0\rv 9000 2 0\rf 1 2 3 4");
        QTest::newRow("tiny") << "a.obj" << QByteArray("v 0 0 0\nv 1e-4 0 0\nv 1e-4 1e-4 0\nv 0 1e-4 0\nf 1 2 3 4\n");
        QTest::newRow("ply")
            << "a.ply"
            << QByteArray(
                   "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float "
                   "z\nelement face 1\n"
                   "property list uchar int vertex_indices\nend_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3\n");
        const QByteArray facet =
            "facet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex %1 0\nvertex %2 0\nendloop\nendfacet\n";
        QTest::newRow("stl, zero normals") << "a.stl"
                                           << "solid a\n" + QString(facet).arg("1 0", "1 1").toUtf8() +
                                                  QString(facet).arg("1 1", "0 1").toUtf8() + "endsolid a\n";
        const quint32 one = 0x3f800000;
        QTest::newRow("gltf")
            << "a.gltf"
            << QByteArray("{'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[0]}],"
                          "'nodes':[{'mesh':0,'translation':[5,0,0]}],'meshes':[{'primitives':[{'attributes':{'"
                          "POSITION':0}}]}],"
                          "'accessors':[{'bufferView':0,'componentType':5126,'count':6,'type':'VEC3'}],"
                          "'bufferViews':[{'buffer':0,'byteLength':72}],"
                          "'buffers':[{'byteLength':72,'uri':'data:application/octet-stream;base64,")
                       .replace('\'', '"') +
                   words({0, 0, 0, one, 0, 0, one, one, 0, 0, 0, 0, one, one, 0, 0, one, 0}).toBase64() + "\"}]}";
    }
    void modelsLoadAsPeopleSaveThem() {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        const Sandbox box;
        const Mesh mesh = meshOf(box.write(name, bytes));
        QCOMPARE(mesh.triangles.size(), 6);
        for (const Vertex& vertex : mesh.vertices) {
            QVERIFY(std::abs(glm::length(vertex.position) - 1) < 1e-3);
            QVERIFY(vertex.normal.z > 0.999);
            QVERIFY(glm::distance(vertex.uv, glm::step(0.0F, glm::vec2(vertex.position))) < 1e-3);
        }
    }

    void cloudsOfPointsLoad() {
        const Sandbox box;
        QCOMPARE(meshOf(box.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 2 0\n")).vertices.size(), 3);
        QCOMPARE(
            meshOf(box.write("a.ply", "ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\n"
                                      "property float z\nend_header\n0 0 0\n1 0 0\n"))
                .vertices.size(),
            2);
    }

    void binaryGltf1Loads() {
        const QByteArray json =
            QByteArray(
                "{'asset':{'version':'1.0'},'extensionsUsed':['KHR_binary_glTF'],'scene':'s',"
                "'scenes':{'s':{'nodes':['n']}},'nodes':{'n':{'meshes':['m']}},"
                "'meshes':{'m':{'primitives':[{'attributes':{'POSITION':'a'},'mode':4}]}},"
                "'accessors':{'a':{'bufferView':'v','byteOffset':0,'componentType':5126,'count':3,'type':'VEC3'}},"
                "'bufferViews':{'v':{'buffer':'binary_glTF','byteOffset':0,'byteLength':36}},"
                "'buffers':{'binary_glTF':{'byteLength':36,'uri':'data:,'}}}")
                .replace('\'', '"')
                .leftJustified(600);
        const quint32 one = 0x3f800000;
        const Sandbox box;
        const QString path =
            box.write("a.glb", "glTF" + words({1, 656, 600, 0}) + json + words({0, 0, 0, one, 0, 0, 0, one, 0}));
        QCOMPARE(meshOf(path).triangles.size(), 3);
    }

    void imagesLoadInEveryLayout() {
        const Sandbox box;
        for (const QImage::Format format : {QImage::Format_RGB888, QImage::Format_Grayscale8, QImage::Format_Indexed8,
                                            QImage::Format_Grayscale16, QImage::Format_RGBA64}) {
            QImage source(3, 2, QImage::Format_RGB32);
            source.fill(Qt::black);
            source.setPixelColor(2, 0, QColor(51, 51, 51));
            QVERIFY(source.convertToFormat(format).save(box.path("a.png")));
            FileReader reader;
            const Image image = loadImage({box.path("a.png")}, true, reader);
            QVERIFY(glm::distance(texelOf(image, 2, 1), glm::vec4(0.2, 0.2, 0.2, 1)) < 0.002);
            QVERIFY(texelOf(image, 2, 0) == glm::vec4(0, 0, 0, 1));
            QCOMPARE(image.format->name,
                     format == QImage::Format_Grayscale16 || format == QImage::Format_RGBA64 ? "rgba16" : "rgba8");
        }
    }

    void floatImagesKeepLargeValues() {
        const Sandbox box;
        const std::array<float, 8> texels{1000, -2, 0.25, 0.5, 1, 2, 3, 1};
        FileReader reader;
        QVERIFY(texelOf(loadImage({box.write("a.exr", encodeExr(texels.data(), 2, 1, true))}, true, reader), 0, 0) ==
                glm::vec4(1000, -2, 0.25, 0.5));
        QVERIFY(
            texelOf(loadImage({box.write("a.hdr", "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n\x80\x40\x20\x84")},
                              true, reader),
                    0, 0) == glm::vec4(8, 4, 2, 1));
        SW_CONTAINS(faultOf([&] { loadImage({box.write("b.png", "not a picture")}, true, reader); }).message, "b.png");
    }

    void cubeMapsComeFromACrossOrAPanorama() {
        const Sandbox box;
        QImage cross(4, 3, QImage::Format_RGB32);
        for (int i = 0; i < 12; ++i)
            cross.setPixelColor(i % 4, i / 4, QColor(i, 0, 0));
        QImage panorama(16, 8, QImage::Format_RGB32);
        for (int i = 0; i < 128; ++i)
            panorama.setPixelColor(i % 16, i / 16, QColor(i / 16 < 4 ? 255 : 0, i % 16 >= 8 ? 255 : 0, 0));
        QVERIFY(cross.save(box.path("cross.png")) && panorama.save(box.path("panorama.png")));
        TextureSpec spec;
        spec.type = textureTypes().values[textureTypes().names.indexOf("cube")];
        FileReader reader;
        spec.files = {{box.path("cross.png")}};
        const Image faces = loadTextureFiles(spec, reader);
        for (const auto& [face, cell] : {std::pair(0, 6), {1, 4}, {2, 1}, {3, 9}, {4, 5}, {5, 7}})
            QCOMPARE(qRound(255 * texelOf(faces, 0, face).r), cell);
        spec.files = {{box.path("panorama.png")}};
        const Image sky = loadTextureFiles(spec, reader);
        QVERIFY(texelOf(sky, 1, 0) == glm::vec4(1, 1, 0, 1));
        QVERIFY(texelOf(sky, 1, 4 + 3) == glm::vec4(0, 0, 0, 1));
    }

    void ktxRowsArePaddedAndShortFilesRefused() {
        const QByteArray one = QByteArray("\xabKTX 11\xbb\r\n\x1a\n") +
                               words({0x04030201, 0x1401, 1, 0x1907, 0x8051, 0x1907, 1, 2, 0, 0, 1, 1, 0, 8}) +
                               "abc_def_";
        QCOMPARE(parseKtx(one, {"a.ktx"}).levels, QList<QByteArray>{"abcdef"});
        const QByteArray two =
            QByteArray("\xabKTX 20\xbb\r\n\x1a\n") +
            words({9, 1, 2, 0, 0, 0, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 129, 0, 2, 0, 2, 0, 128, 0, 1, 0, 1, 0}) + "sLL";
        QCOMPARE(parseKtx(two, {"a.ktx2"}).levels, (QList<QByteArray>{"LL", "s"}));
        for (const QByteArray& whole : {one, two})
            for (qsizetype length = 0; length < whole.size(); ++length)
                SW_CONTAINS(faultOf([&] { parseKtx(whole.left(length), {"a.ktx"}); }).message, "a.ktx");
    }
};

QTEST_GUILESS_MAIN(TestAssets)
#include "test_assets.moc"
