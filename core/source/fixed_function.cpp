#include "core/source/rewrites.h"

#include <QMap>
#include <QSet>

namespace sw {
namespace {

/// Names without `gl_`, and what stands in for them. IN and OUT are spelled as the stage and version require.
const QMap<QString, QString>& fixedFunctionStandIns() {
    static const QMap<QString, QString> standIns = [] {
        QMap<QString, QString> table{
            {"Vertex", "IN vec4 sw_Vertex;"},
            {"Normal", "IN vec3 sw_Normal;"},
            {"Color", "IN vec4 sw_Color;"},
            {"SecondaryColor", "IN vec4 sw_SecondaryColor;"},
            {"FogCoord", "IN float sw_FogCoord;"},
            {"FrontColor", "OUT vec4 sw_FrontColor;"},
            {"BackColor", "vec4 sw_BackColor;"},
            {"BackSecondaryColor", "vec4 sw_BackSecondaryColor;"},
            {"FrontSecondaryColor", "OUT vec4 sw_FrontSecondaryColor;"},
            {"ClipVertex", "vec4 sw_ClipVertex;"},
            {"TexCoord", "PASS vec4 sw_TexCoord[8];"},
            {"FogFragCoord", "PASS float sw_FogFragCoord;"},
            {"NormalMatrix", "uniform mat3 sw_NormalMatrix;"},
            {"TextureMatrix", "uniform mat4 sw_TextureMatrix[8];"},
            {"LightModel", "uniform struct sw_Model { vec4 ambient; } sw_LightModel;"},
            {"FrontLightModelProduct",
             "uniform struct sw_ModelProducts { vec4 sceneColor; } sw_FrontLightModelProduct;"},
            {"FrontLightProduct",
             "uniform struct sw_Products { vec4 ambient, diffuse, specular; } sw_FrontLightProduct[2];"},
            {"Fog", "uniform struct sw_FogParameters { vec4 color; float density, start, end, scale; } sw_Fog;"},
            {"LightSource", "uniform struct sw_Light { vec4 ambient, diffuse, specular, position, halfVector; "
                            "vec3 spotDirection; float spotExponent, spotCutoff, spotCosCutoff, constantAttenuation, "
                            "linearAttenuation, quadraticAttenuation; } sw_LightSource[4];"}};
        for (const QString side : {"Front", "Back"})
            table[side + "Material"] = QString("uniform struct sw_%1Surface { vec4 emission, ambient, diffuse, "
                                               "specular; float shininess; } sw_%1Material;")
                                           .arg(side);
        for (const QString matrix : {"ModelViewMatrix", "ProjectionMatrix", "ModelViewProjectionMatrix"})
            for (const char* form : {"", "Inverse", "Transpose", "InverseTranspose"})
                table[matrix + form] = "uniform mat4 sw_" + matrix + form + ";";
        for (int unit = 0; unit < 8; ++unit)
            table[QString("MultiTexCoord%1").arg(unit)] = QString("IN vec4 sw_MultiTexCoord%1;").arg(unit);
        return table;
    }();
    return standIns;
}

/// What a compatibility profile has beyond the core profile of the same version.
QString compatibilityLines(const Tokens& tokens, Stage stage, QList<SourceEdit>& edits) {
    QString lines = "#define texture1D texture\n#define texture2D texture\n#define texture3D texture\n"
                    "#define textureCube texture\n#define texture2DLod textureLod\n#define texture2DProj textureProj\n";
    for (const Token& token : tokens) {
        if (token.is(u"gl_FragColor") || token.is(u"gl_FragData"))
            edits << SourceEdit::replace(token, "sw" + token.string().mid(2));
        else if (token.is(u"attribute") || token.is(u"varying"))
            edits << SourceEdit::replace(token, token.is(u"varying") && stage == Stage::Vertex ? "out" : "in");
    }
    if (tokens.contains(u"gl_FragColor"))
        lines += "out vec4 sw_FragColor;\n";
    else if (tokens.contains(u"gl_FragData"))
        lines += "out vec4 sw_FragData[4];\n";
    return lines;
}

} // namespace

QString replaceFixedFunction(FlatSource& source, Stage stage, const GlslVersion& version) {
    if (version.isEs() || version.profile == "core" || (stage != Stage::Vertex && stage != Stage::Fragment))
        return {};
    const QString text = source.text();
    const Tokens tokens = tokenize(text);
    const bool vertex = stage == Stage::Vertex;
    QList<SourceEdit> edits;
    QSet<QString> used;
    QSet<QString> redeclared;
    for (int at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (token.is(u"ftransform") && vertex) {
            edits << SourceEdit::replace(token, "sw_ftransform");
            used << "Vertex"
                 << "ModelViewProjectionMatrix";
        } else if (token.text.startsWith(u"gl_") && fixedFunctionStandIns().contains(token.string().mid(3))) {
            QString name = token.string().mid(3);
            if (!vertex && (name == "Color" || name == "SecondaryColor"))
                name.prepend("Front");
            edits << SourceEdit::replace(token, "sw_" + name);
            used << name;
            // As a shader does to choose the interpolation, or the length of gl_TexCoord.
            if (tokens[at - 1].is(u"vec4") || tokens[at - 1].is(u"float"))
                redeclared << name;
        }
    }

    const QString in = version.hasInOut() ? "in" : vertex ? "attribute" : "varying";
    const QString passed = !version.hasInOut() ? "varying" : vertex ? "out" : "in";
    QString lines = version.profile == "compatibility" ? compatibilityLines(tokens, stage, edits) : QString();
    for (auto entry = fixedFunctionStandIns().begin(); entry != fixedFunctionStandIns().end(); ++entry)
        if (used.contains(entry.key()) && !redeclared.contains(entry.key()))
            lines += QString(entry.value()).replace("IN", in).replace("OUT", passed).replace("PASS", passed) + '\n';
    if (vertex && tokens.contains(u"ftransform"))
        lines += "vec4 sw_ftransform() { return sw_ModelViewProjectionMatrix * sw_Vertex; }\n";
    source.apply(edits);
    return lines;
}

QString lowerTo450(FlatSource& source) {
    const QMap<QString, QStringList> namesByExtension{
        {"GL_ARB_shader_draw_parameters", {"gl_DrawID", "gl_BaseVertex", "gl_BaseInstance"}},
        {"GL_ARB_shader_group_vote", {"anyInvocation", "allInvocations", "allInvocationsEqual"}},
        {"GL_ARB_shader_atomic_counter_ops",
         {"atomicCounterAdd", "atomicCounterSubtract", "atomicCounterMin", "atomicCounterMax", "atomicCounterAnd",
          "atomicCounterOr", "atomicCounterXor", "atomicCounterExchange", "atomicCounterCompSwap"}}};
    const QString text = source.text();
    const Tokens tokens = tokenize(text);
    QList<SourceEdit> edits;
    QString lines;
    for (auto entry = namesByExtension.begin(); entry != namesByExtension.end(); ++entry) {
        const qsizetype before = edits.size();
        for (const Token& token : tokens)
            if (entry->contains(token.text))
                edits << SourceEdit::after(token, "ARB");
        if (edits.size() > before)
            lines += "#extension " + entry.key() + " : require\n";
    }
    source.apply(edits);
    return lines;
}

} // namespace sw
