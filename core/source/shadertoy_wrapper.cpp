#include "core/source/declarations.h"
#include "core/source/rewrites.h"

namespace sw {
namespace {

bool isDirection(const Tokens& code, int first, int end) {
    first += code[first].is(u"-") ? 1 : 0;
    const Token& head = code[first];
    if (code[end - 2].is(u"."))
        return code[end - 1].text.size() == 3 && code.skip(first + 1) >= end - 2;
    if (code[first + 1].is(u"(") && code.skip(first + 1) == end)
        return head.is(u"vec3") || head.is(u"reflect") || head.is(u"refract") ||
               (head.is(u"normalize") && isDirection(code, first + 2, end - 1));
    for (int i = first - 1; i > 0 && first + 1 == end; --i)
        if (code[i].is(head.text) && code[i - 1].text.startsWith(u"vec"))
            return code[i - 1].is(u"vec3");
    return false;
}

} // namespace

QString guessChannelType(const Tokens& code, int channel) {
    const QString name = QString("iChannel%1").arg(channel);
    for (int i = 0; i < code.size(); ++i) {
        if (!code[i].is(name) || !code[i + 1].is(u",") ||
            !(code[i - 2].is(u"texture") || code[i - 2].is(u"textureLod")))
            continue;
        int end = i + 2;
        while (end < code.size() && !code[end].is(u",") && !code[end].is(u")"))
            end = code.skip(end);
        if (isDirection(code, i + 2, end))
            return "samplerCube";
    }
    return "sampler2D";
}

QString wrapShadertoy(FlatSource& source, const ShadertoySetup& setup) {
    const QString text = source.text();
    const Tokens code = tokenize(text).withoutComments();
    Diagnostics ignored;
    const Declarations own = scanDeclarations(source, false, ignored);

    QStringList uniforms{"vec3 iResolution", "float iTime",           "float iTimeDelta",           "float iFrameRate",
                         "int iFrame",       "float iChannelTime[4]", "vec3 iChannelResolution[4]", "vec4 iMouse",
                         "vec4 iDate",       "float iSampleRate"};
    for (int channel = 0; channel < 4; ++channel) {
        const QString given = setup.channelTypes.value(channel);
        uniforms
            << QString("%1 iChannel%2").arg(given.isEmpty() ? guessChannelType(code, channel) : given).arg(channel);
    }
    QString lines = "precision highp float;\nprecision highp int;\nprecision highp sampler2D;\n"
                    "precision highp sampler3D;\nprecision highp samplerCube;\n";
    for (const QString& uniform : uniforms)
        if (!own.findUniform(uniform.section(' ', 1).section('[', 0, 0)))
            lines += "uniform " + uniform + ";\n";
    const bool ownsOldTime = source.macros.isDefined("iGlobalTime") == true || text.contains("float iGlobalTime");
    if (code.contains(u"iGlobalTime") && !ownsOldTime)
        lines += "uniform float iGlobalTime;\n";
    for (const QString old : {"texture2D", "textureCube"})
        if (code.contains(old) && source.macros.isDefined(old) == false && !own.functions.contains(old))
            lines += "#define " + old + " texture\n";
    lines += "out vec4 sw_FragColor;\n";

    // The user's macros are still in force down here, so the wrapper uses few words and unlikely names.
    QString call = "mainImage(sw_colour, gl_FragCoord.xy);";
    if (setup.cubeFace) {
        lines += "uniform int iFace;\nvec3 sw_direction() { vec2 p = 2.0 * gl_FragCoord.xy / iResolution.xy - 1.0; "
                 "return normalize(vec3[](vec3(1, -p.y, -p.x), vec3(-1, -p.y, p.x), vec3(p.x, 1, p.y), "
                 "vec3(p.x, -1, -p.y), vec3(p.x, -p.y, 1), vec3(-p.x, -p.y, -1))[iFace]); }\n";
        call = "mainCubemap(sw_colour, gl_FragCoord.xy, vec3(0), sw_direction());";
    }
    lines += QString("vec4 sw_colour = vec4(0);\nvec2 sw_coord;\nvoid sw_begin() { sw_coord = gl_FragCoord.xy; }\n"
                     "void sw_end() { sw_FragColor = %1; }\n")
                 .arg(setup.opaque ? "vec4(sw_colour.rgb, 1)" : "sw_colour");
    source.insertGenerated(source.lines.size(),
                           "void main() { sw_begin(); " + call.replace("gl_FragCoord.xy", "sw_coord") + " sw_end(); }");
    return lines;
}

} // namespace sw
