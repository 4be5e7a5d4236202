#include "core/project/schema.h"

#include "core/project/keywords.h"

namespace sw {
namespace {

struct SectionSchema {
    QString title;
    QList<SchemaKey> keys;
};

SectionSchema schemaOf(Section section) {
    switch (section) {
    case Section::Top:
        return {"the project file",
                {
                    {"format", "The version of this format: 1"},
                    {"title", "The name shown in the window and the gallery"},
                    {"description", "One sentence for the gallery"},
                    {"techniques", "The techniques that a gallery project teaches"},
                    {"order", "Its place within its gallery group"},
                    {"thumbnail", "The time, frames and values at which its thumbnail is taken"},
                    {"background", "The colour that the screen starts each frame with"},
                    {"camera", "Where the camera starts"},
                    {"values", "Named values, which get controls"},
                    {"uniforms", "Uniforms for every pass"},
                    {"textures", "Named textures"},
                    {"buffers", "Named buffers"},
                    {"meshes", "Named meshes"},
                    {"objects", "Named lists of draws that passes share"},
                    {"passes", "The steps of a frame, in order"},
                    {"checks", "What must be true of the output"},
                    {"steps", "The versions of a lesson's shaders, in order"},
                    {"exercise", "What a student may edit, and hints"},
                }};
    case Section::Camera:
        return {"the camera",
                {
                    {"position", "Where the eye is"},
                    {"target", "The point it looks at and orbits"},
                    {"up", "The direction that is up"},
                    {"fov", "The vertical field of view in degrees"},
                    {"near", "The near plane"},
                    {"far", "The far plane; inf for none"},
                    {"orthographic", "Parallel projection, as tall as the view is at the target"},
                }};
    case Section::Value:
        return {"a value",
                {
                    {"value", "The default"},
                    {"range", "[minimum, maximum] or [minimum, maximum, step]"},
                    {"log", "A logarithmic slider"},
                    {"enum", "Names for 0, 1, 2..."},
                    {"control", "color, pad, direction, toggle, plain or hidden"},
                    {"group", "The heading that it stands under"},
                    {"help", "Its tooltip"},
                }};
    case Section::Sampler:
        return {"a sampler",
                {
                    {"filter", "The filter for both shrinking and enlarging"},
                    {"min_filter", "The filter for shrinking"},
                    {"mag_filter", "The filter for enlarging"},
                    {"wrap", "One wrap mode, or one per axis"},
                    {"border", "The border colour"},
                    {"compare", "The comparison for a shadow sampler"},
                    {"anisotropy", "The most anisotropy"},
                    {"lod_bias", "Added to the level of detail"},
                }};
    case Section::Texture:
        return {"a texture", QList<SchemaKey>{
                                 {"type", "1d, 2d, 3d, cube, an array type, rectangle or buffer"},
                                 {"format", "The sized internal format"},
                                 {"size", "Width, height, and depth or layers"},
                                 {"levels", "How many mip levels to allocate"},
                                 {"mipmaps", "Keep a full mip chain generated from level 0"},
                                 {"samples", "Samples per texel"},
                                 {"file", "An image, or a list of faces or layers"},
                                 {"flip", "Put the file's top row at v = 1"},
                                 {"pattern", "Built-in contents"},
                                 {"cells", "Cells across the pattern"},
                                 {"seed", "Another pattern of the same kind"},
                                 {"data", "The texels, written out"},
                                 {"fill", "An expression for each texel"},
                                 {"reset", "Restore the initial contents every frame"},
                                 {"double", "Keep two copies and swap them after each write"},
                                 {"view", "The texture whose storage this one shares"},
                                 {"level", "The first level of a view"},
                                 {"layer", "The first layer of a view"},
                                 {"layers", "How many layers a view has"},
                                 {"buffer", "The buffer that holds the texels"},
                             } + sectionKeys(Section::Sampler)};
    case Section::Buffer:
        return {"a buffer",
                {
                    {"count", "How many elements it has"},
                    {"fields", "The element's members, as \"type name\""},
                    {"stride", "Bytes from one element to the next"},
                    {"data", "The contents, written out"},
                    {"fill", "An expression for each element, or a table of them by field"},
                    {"reset", "Restore the initial contents every frame"},
                    {"double", "Keep two copies and swap them after each write"},
                }};
    case Section::Mesh:
        return {"a mesh",
                {
                    {"shape", "A built-in shape"},
                    {"size", "The shape's size"},
                    {"radius", "The radius of a sphere, cylinder, cone or a torus's ring"},
                    {"tube", "The radius of a torus's tube"},
                    {"segments", "Subdivisions, as one number or two"},
                    {"file", "A model file"},
                    {"fit", "Centre the model and scale it to radius 1"},
                    {"positions", "Vertex positions, written out"},
                    {"normals", "Vertex normals, written out"},
                    {"uvs", "Texture coordinates, written out"},
                    {"colors", "Vertex colours, written out"},
                    {"indices", "Three indices for each triangle"},
                }};
    case Section::Draw:
        return {"a draw",
                {
                    {"name", "Its name"},
                    {"mesh", "A shape, a model file, a named mesh or a mesh table"},
                    {"attributes", "Buffers or constants that feed vertex inputs"},
                    {"indices", "The buffer of indices"},
                    {"topology", "The kind of primitive"},
                    {"patch_vertices", "Vertices in each patch"},
                    {"count", "How many vertices, indices or indirect commands"},
                    {"first", "The first of them"},
                    {"base_vertex", "Added to each index"},
                    {"instances", "How many instances"},
                    {"base_instance", "The first instance"},
                    {"indirect", "The buffer that holds the commands"},
                    {"model", "The model matrix"},
                    {"view", "A view matrix in place of the camera's"},
                    {"projection", "A projection matrix in place of the camera's"},
                    {"uniforms", "Values, textures, buffers and subroutines by name"},
                    {"state", "Render state"},
                    {"clear", "What to clear first"},
                    {"repeat", "How many times to run"},
                    {"index", "A name for the loop index, beside i"},
                    {"enabled", "Whether it runs"},
                    {"query", "Queries by name"},
                    {"condition", "The query that must have passed samples"},
                    {"capture", "Buffers that record outputs; false on a draw pauses that"},
                }};
    case Section::Pass:
        return {"a pass", QList<SchemaKey>{
                              {"shaders", "The shader files"},
                              {"common", "Files placed before each shader"},
                              {"defines", "Preprocessor definitions"},
                              {"dialect", "auto, glsl, shadertoy, book or bonzomatic"},
                              {"separable", "Link each stage as a program of its own"},
                              {"when", "frame, or once"},
                              {"target", "The textures drawn into"},
                              {"draws", "Draws, and names of object lists"},
                              {"groups", "Work groups to dispatch"},
                              {"threads", "Invocations to dispatch, rounded up to whole groups"},
                              {"copy", "Copy between buffers or between textures"},
                              {"blit", "Copy between textures with scaling and conversion"},
                          } + sectionKeys(Section::Draw)};
    case Section::Attachment:
        return {"an attachment",
                {
                    {"texture", "The texture"},
                    {"level", "The mip level"},
                    {"layer", "One layer or cube face; without it, all are attached"},
                    {"clear", "Its own clear value"},
                    {"blend", "Its own blend factors"},
                    {"color_mask", "Its own colour mask"},
                    {"size", "The size of a target that has no texture"},
                }};
    case Section::Clear:
        return {"clear",
                {
                    {"color", "The colour"},
                    {"depth", "The depth"},
                    {"stencil", "The stencil value"},
                }};
    case Section::Copy:
        return {"a copy",
                {
                    {"from", "The source"},
                    {"to", "The destination"},
                    {"from_offset", "Where the source range starts"},
                    {"to_offset", "Where the destination range starts"},
                    {"size", "The size of the range"},
                    {"to_size", "The size that a blit scales it to"},
                    {"from_level", "The source's mip level"},
                    {"to_level", "The destination's mip level"},
                    {"filter", "nearest or linear, for a blit"},
                }};
    case Section::Binding:
        return {"a binding", QList<SchemaKey>{
                                 {"texture", "The texture"},
                                 {"level", "The mip level of an image"},
                                 {"layer", "The one layer of an image"},
                                 {"stencil", "Read the stencil bits of a depth-stencil texture"},
                                 {"buffer", "The buffer"},
                                 {"offset", "The first byte that is bound"},
                                 {"size", "How many bytes are bound"},
                             } + sectionKeys(Section::Sampler)};
    case Section::Attribute:
        return {"an attribute",
                {
                    {"from", "A buffer, or buffer.field"},
                    {"divisor", "Advance once per this many instances"},
                    {"first", "The element to start at"},
                }};
    case Section::Query:
        return {"a query",
                {
                    {"kind", "What it counts"},
                    {"stream", "The geometry stream that it counts"},
                }};
    case Section::Run:
        return {"a run",
                {
                    {"size", "The picture's size"},
                    {"time", "The time of the first frame"},
                    {"frames", "How many frames to run"},
                    {"fps", "Frames per second"},
                    {"set", "Values, as --set takes them"},
                    {"preset", "A preset to start from"},
                    {"off", "Passes to leave out"},
                    {"keys", "The frame on which each key is pressed"},
                    {"mouse", "Where the mouse is held down"},
                    {"image", "A reference image in place of a run"},
                }};
    case Section::Check:
        return {"a check", QList<SchemaKey>{
                               {"name", "What it shows"},
                               {"against", "A second run, read with other()"},
                               {"of", "The texture or buffer to look at"},
                               {"level", "The mip level to look at"},
                               {"layer", "The layer or face to look at"},
                               {"region", "[x, y, width, height], or [first, count] of a buffer"},
                               {"value", "The measurement"},
                               {"equals", "What it must equal"},
                               {"tolerance", "How far it may be from that"},
                               {"at_least", "Its lower bound"},
                               {"at_most", "Its upper bound"},
                               {"cases", "Runs, in each of which it must hold"},
                               {"target", "The picture must be like the solution's"},
                               {"calls", "Functions that the code must call"},
                               {"never_calls", "Functions that it must not call"},
                               {"uses", "Keywords and names that the code must have"},
                               {"never_uses", "Keywords and names that it must not have"},
                               {"weight", "The marks that it is worth"},
                               {"advice", "What to tell someone who fails it"},
                           } + sectionKeys(Section::Run)};
    case Section::Likeness:
        return {"a target",
                {
                    {"tolerance", "How far each channel may be off"},
                    {"edges", "How many pixels an edge may be away"},
                    {"outliers", "The fraction of the pixels that may be wrong"},
                }};
    case Section::Exercise:
        return {"the exercise",
                {
                    {"editable", "The files that a student changes and hands in"},
                    {"hints", "Shown one at a time, on request"},
                }};
    case Section::Step:
        return {"a step",
                {
                    {"title", "Its heading"},
                    {"text", "A sentence or two about what it adds"},
                    {"folder", "Files that stand in for the project's own"},
                }};
    case Section::State:
        break;
    }
    SectionSchema state{"state"};
    for (const StateKey& key : stateKeys())
        state.keys << SchemaKey{key.name, key.help};
    return state;
}

} // namespace

QList<SchemaKey> sectionKeys(Section section) {
    return schemaOf(section).keys;
}

QStringList sectionKeyNames(Section section) {
    QStringList names;
    for (const SchemaKey& key : sectionKeys(section))
        names << key.name;
    return names;
}

void requireKnownKeys(const Node& table, Section section) {
    const QStringList known = table.entries().empty() ? QStringList() : sectionKeyNames(section);
    for (const Node& entry : table.entries()) {
        if (known.contains(entry.key))
            continue;
        const bool misplacedState = (section == Section::Pass || section == Section::Draw) &&
                                    sectionKeyNames(Section::State).contains(entry.key);
        entry.failAtKey("unknown key '" + entry.key + "' in " + schemaOf(section).title +
                        (misplacedState ? "; it belongs in state = { ... }" : didYouMean(entry.key, known)));
    }
}

} // namespace sw
