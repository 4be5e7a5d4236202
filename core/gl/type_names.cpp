#include "core/gl/type_names.h"

#include <QHash>
#include <glad/gl.h>

namespace sw {

QString glslTypeName(unsigned type) {
#define SW_OPAQUE(shape, word)                                                                                         \
    {GL_SAMPLER_##shape, "sampler" word}, {GL_INT_SAMPLER_##shape, "isampler" word},                                   \
        {GL_UNSIGNED_INT_SAMPLER_##shape, "usampler" word}, {GL_IMAGE_##shape, "image" word},                          \
        {GL_INT_IMAGE_##shape, "iimage" word}, {                                                                       \
        GL_UNSIGNED_INT_IMAGE_##shape, "uimage" word                                                                   \
    }
    static const QHash<unsigned, const char*> names{{GL_FLOAT, "float"},
                                                    {GL_FLOAT_VEC2, "vec2"},
                                                    {GL_FLOAT_VEC3, "vec3"},
                                                    {GL_FLOAT_VEC4, "vec4"},
                                                    {GL_FLOAT_MAT2, "mat2"},
                                                    {GL_FLOAT_MAT3, "mat3"},
                                                    {GL_FLOAT_MAT4, "mat4"},
                                                    {GL_FLOAT_MAT2x3, "mat2x3"},
                                                    {GL_FLOAT_MAT2x4, "mat2x4"},
                                                    {GL_FLOAT_MAT3x2, "mat3x2"},
                                                    {GL_FLOAT_MAT3x4, "mat3x4"},
                                                    {GL_FLOAT_MAT4x2, "mat4x2"},
                                                    {GL_FLOAT_MAT4x3, "mat4x3"},
                                                    {GL_DOUBLE, "double"},
                                                    {GL_DOUBLE_VEC2, "dvec2"},
                                                    {GL_DOUBLE_VEC3, "dvec3"},
                                                    {GL_DOUBLE_VEC4, "dvec4"},
                                                    {GL_DOUBLE_MAT2, "dmat2"},
                                                    {GL_DOUBLE_MAT3, "dmat3"},
                                                    {GL_DOUBLE_MAT4, "dmat4"},
                                                    {GL_DOUBLE_MAT2x3, "dmat2x3"},
                                                    {GL_DOUBLE_MAT2x4, "dmat2x4"},
                                                    {GL_DOUBLE_MAT3x2, "dmat3x2"},
                                                    {GL_DOUBLE_MAT3x4, "dmat3x4"},
                                                    {GL_DOUBLE_MAT4x2, "dmat4x2"},
                                                    {GL_DOUBLE_MAT4x3, "dmat4x3"},
                                                    {GL_INT, "int"},
                                                    {GL_INT_VEC2, "ivec2"},
                                                    {GL_INT_VEC3, "ivec3"},
                                                    {GL_INT_VEC4, "ivec4"},
                                                    {GL_UNSIGNED_INT, "uint"},
                                                    {GL_UNSIGNED_INT_VEC2, "uvec2"},
                                                    {GL_UNSIGNED_INT_VEC3, "uvec3"},
                                                    {GL_UNSIGNED_INT_VEC4, "uvec4"},
                                                    {GL_BOOL, "bool"},
                                                    {GL_BOOL_VEC2, "bvec2"},
                                                    {GL_BOOL_VEC3, "bvec3"},
                                                    {GL_BOOL_VEC4, "bvec4"},
                                                    {GL_SAMPLER_1D_SHADOW, "sampler1DShadow"},
                                                    {GL_SAMPLER_2D_SHADOW, "sampler2DShadow"},
                                                    {GL_SAMPLER_1D_ARRAY_SHADOW, "sampler1DArrayShadow"},
                                                    {GL_SAMPLER_2D_ARRAY_SHADOW, "sampler2DArrayShadow"},
                                                    {GL_SAMPLER_2D_RECT_SHADOW, "sampler2DRectShadow"},
                                                    {GL_SAMPLER_CUBE_SHADOW, "samplerCubeShadow"},
                                                    {GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW, "samplerCubeArrayShadow"},
                                                    {GL_UNSIGNED_INT_ATOMIC_COUNTER, "atomic_uint"},
                                                    SW_OPAQUE(1D, "1D"),
                                                    SW_OPAQUE(2D, "2D"),
                                                    SW_OPAQUE(3D, "3D"),
                                                    SW_OPAQUE(CUBE, "Cube"),
                                                    SW_OPAQUE(1D_ARRAY, "1DArray"),
                                                    SW_OPAQUE(2D_ARRAY, "2DArray"),
                                                    SW_OPAQUE(CUBE_MAP_ARRAY, "CubeArray"),
                                                    SW_OPAQUE(2D_RECT, "2DRect"),
                                                    SW_OPAQUE(BUFFER, "Buffer"),
                                                    SW_OPAQUE(2D_MULTISAMPLE, "2DMS"),
                                                    SW_OPAQUE(2D_MULTISAMPLE_ARRAY, "2DMSArray")};
#undef SW_OPAQUE
    return names.value(type, "unknown");
}

unsigned targetOfType(const QString& type) {
    const bool array = type.contains("Array");
    if (type.contains("MS"))
        return array ? GL_TEXTURE_2D_MULTISAMPLE_ARRAY : GL_TEXTURE_2D_MULTISAMPLE;
    if (type.contains("Cube"))
        return array ? GL_TEXTURE_CUBE_MAP_ARRAY : GL_TEXTURE_CUBE_MAP;
    if (type.contains("1D"))
        return array ? GL_TEXTURE_1D_ARRAY : GL_TEXTURE_1D;
    if (type.contains("2D"))
        return array ? GL_TEXTURE_2D_ARRAY : type.contains("Rect") ? GL_TEXTURE_RECTANGLE : GL_TEXTURE_2D;
    return type.contains("3D") ? GL_TEXTURE_3D : GL_TEXTURE_BUFFER;
}

} // namespace sw
