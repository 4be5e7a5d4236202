#include "core/project/keywords.h"

#include <glad/gl.h>

namespace sw {
namespace {

const Keywords& faces() {
    static const Keywords words("face", {{"none", switchedOff},
                                         {"off", switchedOff},
                                         {"front", GL_FRONT},
                                         {"back", GL_BACK},
                                         {"front_and_back", GL_FRONT_AND_BACK}});
    return words;
}

const Keywords& windings() {
    static const Keywords words("winding", {{"ccw", GL_CCW}, {"cw", GL_CW}});
    return words;
}

const Keywords& polygonModes() {
    static const Keywords words("polygon mode", {{"fill", GL_FILL}, {"line", GL_LINE}, {"point", GL_POINT}});
    return words;
}

const Keywords& blendFactors() {
    static const Keywords words("blend factor", {{"off", switchedOff},
                                                 {"zero", GL_ZERO},
                                                 {"one", GL_ONE},
                                                 {"src_color", GL_SRC_COLOR},
                                                 {"one_minus_src_color", GL_ONE_MINUS_SRC_COLOR},
                                                 {"dst_color", GL_DST_COLOR},
                                                 {"one_minus_dst_color", GL_ONE_MINUS_DST_COLOR},
                                                 {"src_alpha", GL_SRC_ALPHA},
                                                 {"one_minus_src_alpha", GL_ONE_MINUS_SRC_ALPHA},
                                                 {"dst_alpha", GL_DST_ALPHA},
                                                 {"one_minus_dst_alpha", GL_ONE_MINUS_DST_ALPHA},
                                                 {"constant_color", GL_CONSTANT_COLOR},
                                                 {"one_minus_constant_color", GL_ONE_MINUS_CONSTANT_COLOR},
                                                 {"constant_alpha", GL_CONSTANT_ALPHA},
                                                 {"one_minus_constant_alpha", GL_ONE_MINUS_CONSTANT_ALPHA},
                                                 {"src_alpha_saturate", GL_SRC_ALPHA_SATURATE},
                                                 {"src1_color", GL_SRC1_COLOR},
                                                 {"one_minus_src1_color", GL_ONE_MINUS_SRC1_COLOR},
                                                 {"src1_alpha", GL_SRC1_ALPHA},
                                                 {"one_minus_src1_alpha", GL_ONE_MINUS_SRC1_ALPHA}});
    return words;
}

const Keywords& blendEquations() {
    static const Keywords words("blend equation", {{"func_add", GL_FUNC_ADD},
                                                   {"func_subtract", GL_FUNC_SUBTRACT},
                                                   {"func_reverse_subtract", GL_FUNC_REVERSE_SUBTRACT},
                                                   {"min", GL_MIN},
                                                   {"max", GL_MAX}});
    return words;
}

const Keywords& logicOperations() {
    static const Keywords words("logic operation", {{"off", switchedOff},
                                                    {"clear", GL_CLEAR},
                                                    {"set", GL_SET},
                                                    {"copy", GL_COPY},
                                                    {"copy_inverted", GL_COPY_INVERTED},
                                                    {"noop", GL_NOOP},
                                                    {"invert", GL_INVERT},
                                                    {"and", GL_AND},
                                                    {"nand", GL_NAND},
                                                    {"or", GL_OR},
                                                    {"nor", GL_NOR},
                                                    {"xor", GL_XOR},
                                                    {"equiv", GL_EQUIV},
                                                    {"and_reverse", GL_AND_REVERSE},
                                                    {"and_inverted", GL_AND_INVERTED},
                                                    {"or_reverse", GL_OR_REVERSE},
                                                    {"or_inverted", GL_OR_INVERTED}});
    return words;
}

const Keywords& stencilOperations() {
    static const Keywords words("stencil operation", {{"keep", GL_KEEP},
                                                      {"zero", GL_ZERO},
                                                      {"replace", GL_REPLACE},
                                                      {"incr", GL_INCR},
                                                      {"incr_wrap", GL_INCR_WRAP},
                                                      {"decr", GL_DECR},
                                                      {"decr_wrap", GL_DECR_WRAP},
                                                      {"invert", GL_INVERT}});
    return words;
}

const Keywords& origins() {
    static const Keywords words("origin", {{"lower_left", GL_LOWER_LEFT}, {"upper_left", GL_UPPER_LEFT}});
    return words;
}

const Keywords& depthConventions() {
    static const Keywords words("depth convention",
                                {{"negative_one_to_one", GL_NEGATIVE_ONE_TO_ONE}, {"zero_to_one", GL_ZERO_TO_ONE}});
    return words;
}

const Keywords& provokingVertices() {
    static const Keywords words("provoking vertex",
                                {{"first", GL_FIRST_VERTEX_CONVENTION}, {"last", GL_LAST_VERTEX_CONVENTION}});
    return words;
}

} // namespace

Keywords::Keywords(QString what, std::initializer_list<std::pair<const char*, unsigned>> entries)
    : what(std::move(what)) {
    for (const auto& [name, value] : entries) {
        names << name;
        values << value;
    }
}

const Keywords& comparisons() {
    static const Keywords words("comparison", {{"never", GL_NEVER},
                                               {"less", GL_LESS},
                                               {"equal", GL_EQUAL},
                                               {"lequal", GL_LEQUAL},
                                               {"greater", GL_GREATER},
                                               {"notequal", GL_NOTEQUAL},
                                               {"gequal", GL_GEQUAL},
                                               {"always", GL_ALWAYS}});
    return words;
}

const Keywords& filters() {
    static const Keywords words("filter", {{"nearest", GL_NEAREST},
                                           {"linear", GL_LINEAR},
                                           {"nearest_mipmap_nearest", GL_NEAREST_MIPMAP_NEAREST},
                                           {"linear_mipmap_nearest", GL_LINEAR_MIPMAP_NEAREST},
                                           {"nearest_mipmap_linear", GL_NEAREST_MIPMAP_LINEAR},
                                           {"linear_mipmap_linear", GL_LINEAR_MIPMAP_LINEAR}});
    return words;
}

const Keywords& wrapModes() {
    static const Keywords words("wrap mode", {{"repeat", GL_REPEAT},
                                              {"mirrored_repeat", GL_MIRRORED_REPEAT},
                                              {"clamp_to_edge", GL_CLAMP_TO_EDGE},
                                              {"clamp_to_border", GL_CLAMP_TO_BORDER},
                                              {"mirror_clamp_to_edge", GL_MIRROR_CLAMP_TO_EDGE}});
    return words;
}

const Keywords& topologies() {
    static const Keywords words("topology", {{"points", GL_POINTS},
                                             {"lines", GL_LINES},
                                             {"line_strip", GL_LINE_STRIP},
                                             {"line_loop", GL_LINE_LOOP},
                                             {"triangles", GL_TRIANGLES},
                                             {"triangle_strip", GL_TRIANGLE_STRIP},
                                             {"triangle_fan", GL_TRIANGLE_FAN},
                                             {"lines_adjacency", GL_LINES_ADJACENCY},
                                             {"line_strip_adjacency", GL_LINE_STRIP_ADJACENCY},
                                             {"triangles_adjacency", GL_TRIANGLES_ADJACENCY},
                                             {"triangle_strip_adjacency", GL_TRIANGLE_STRIP_ADJACENCY},
                                             {"patches", GL_PATCHES}});
    return words;
}

const Keywords& textureTypes() {
    static const Keywords words("texture type", {{"1d", GL_TEXTURE_1D},
                                                 {"2d", GL_TEXTURE_2D},
                                                 {"3d", GL_TEXTURE_3D},
                                                 {"cube", GL_TEXTURE_CUBE_MAP},
                                                 {"1d_array", GL_TEXTURE_1D_ARRAY},
                                                 {"2d_array", GL_TEXTURE_2D_ARRAY},
                                                 {"cube_array", GL_TEXTURE_CUBE_MAP_ARRAY},
                                                 {"rectangle", GL_TEXTURE_RECTANGLE},
                                                 {"buffer", GL_TEXTURE_BUFFER},
                                                 {"2d_multisample", GL_TEXTURE_2D_MULTISAMPLE},
                                                 {"2d_multisample_array", GL_TEXTURE_2D_MULTISAMPLE_ARRAY}});
    return words;
}

const Keywords& queryKinds() {
    static const Keywords words("kind of query", {{"samples_passed", GL_SAMPLES_PASSED},
                                                  {"any_samples_passed", GL_ANY_SAMPLES_PASSED},
                                                  {"primitives_generated", GL_PRIMITIVES_GENERATED},
                                                  {"primitives_written", GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN},
                                                  {"time_elapsed", GL_TIME_ELAPSED},
                                                  {"timestamp", GL_TIMESTAMP}});
    return words;
}

const QList<StateKey>& stateKeys() {
    static const QList<StateKey> keys{
        {"depth_test", {1}, {}, "Whether nearer fragments hide farther ones"},
        {"depth_func", {1}, {&comparisons()}, "The depth comparison"},
        {"depth_mask", {1}, {}, "Whether depth is written"},
        {"depth_range", {2}, {}, "Window depth of the near and far planes"},
        {"depth_clamp", {1}, {}, "Clamp depth instead of clipping at near and far"},
        {"cull_face", {1}, {&faces()}, "Which faces are dropped"},
        {"front_face", {1}, {&windings()}, "The winding that counts as front"},
        {"polygon_mode", {1}, {&polygonModes()}, "Draw triangles filled, as lines or as points"},
        {"polygon_offset", {2}, {}, "[factor, units] added to depth"},
        {"blend", {1, 2, 4}, {&blendFactors()}, "[source, destination], or four with alpha apart"},
        {"blend_equation", {1, 2}, {&blendEquations()}, "One equation, or [colour, alpha]"},
        {"blend_color", {4}, {}, "The constant blend colour"},
        {"logic_op", {1}, {&logicOperations()}, "A bitwise operation in place of blending"},
        {"color_mask", {1, 4}, {}, "Which channels are written"},
        {"stencil_func", {2, 3}, {&comparisons(), nullptr}, "[comparison, reference, mask]"},
        {"stencil_op", {3}, {&stencilOperations()}, "[stencil fails, depth fails, both pass]"},
        {"stencil_mask", {1}, {}, "The stencil bits that are written"},
        {"stencil_func_back", {2, 3}, {&comparisons(), nullptr}, "stencil_func for back faces"},
        {"stencil_op_back", {3}, {&stencilOperations()}, "stencil_op for back faces"},
        {"stencil_mask_back", {1}, {}, "stencil_mask for back faces"},
        {"viewport", {-4}, {}, "[x, y, width, height], or a list of them"},
        {"scissor", {-4}, {}, "[x, y, width, height], or one per viewport"},
        {"clip_distances", {-1}, {}, "A switch for each gl_ClipDistance"},
        {"clip_control", {2}, {&origins(), &depthConventions()}, "[origin, depth convention]"},
        {"point_size", {1}, {}, "A fixed point size in pixels"},
        {"program_point_size", {1}, {}, "Whether gl_PointSize counts"},
        {"point_origin", {1}, {&origins()}, "The origin of gl_PointCoord"},
        {"line_width", {1}, {}, "Line width in pixels"},
        {"line_smooth", {1}, {}, "Antialiased lines"},
        {"polygon_smooth", {1}, {}, "Antialiased polygon edges"},
        {"multisample", {1}, {}, "Multisampling on a multisampled target"},
        {"sample_shading", {1}, {}, "The fraction of samples shaded apart"},
        {"sample_alpha_to_coverage", {1}, {}, "Turn alpha into sample coverage"},
        {"sample_mask", {1}, {}, "The samples that may be written"},
        {"framebuffer_srgb", {1}, {}, "Encode on writing to an sRGB target"},
        {"seamless_cube", {1}, {}, "Filter across the faces of cube maps"},
        {"provoking_vertex", {1}, {&provokingVertices()}, "The vertex that flat outputs come from"},
        {"primitive_restart", {1}, {}, "The index that starts a new strip"},
        {"rasterizer_discard", {1}, {}, "Stop before the rasteriser"},
        {"patch_outer_level", {1, 4}, {}, "Outer levels when there is no control stage"},
        {"patch_inner_level", {1, 2}, {}, "Inner levels when there is no control stage"},
    };
    return keys;
}

StateArguments evaluateState(State state, const QList<Expr>& arguments, const Scope& scope) {
    const StateKey& key = stateKeys()[qsizetype(state)];
    StateArguments numbers;
    for (const Expr& argument : arguments) {
        const Keywords* words = key.words.value(std::min(qsizetype(numbers.size()), key.words.size() - 1));
        const bool off = words && words->values.contains(switchedOff) && argument.text() == "0";
        const Value value = off     ? Value(switchedOff)
                            : words ? Value(words->choose(argument, scope))
                                    : argument.evaluate(scope);
        numbers.insert(numbers.end(), value.numbers.begin(), value.numbers.begin() + value.size());
    }
    const int given = int(numbers.size());
    const bool fits = std::any_of(key.counts.begin(), key.counts.end(),
                                  [&](int count) { return count < 0 ? given % count == 0 : given == count; });
    if (!arguments.isEmpty() && (!fits || (state == State::Blend && given == 1 && numbers[0] != switchedOff)))
        arguments.first().fail(QString("'%1' cannot take %2 %3: %4")
                                   .arg(key.name)
                                   .arg(given)
                                   .arg(given == 1 ? "value" : "values", key.help));
    return numbers;
}

} // namespace sw
