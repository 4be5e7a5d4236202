#include "core/gl/context.h"

#include "core/gl/handles.h"

namespace sw {
namespace {

QString driverString(GLenum name) {
    return QString::fromUtf8(reinterpret_cast<const char*>(glGetString(name)));
}

std::unique_ptr<Context> loadedContext(bool useDisplay, int major, int minor, DriverInfo& info) {
    std::unique_ptr<Context> context = useDisplay ? createDesktopContext(major, minor) : nullptr;
    if (!context)
        context = createEglContext(major, minor);
    const auto resolve = [](void* owner, const char* name) {
        return static_cast<const Context*>(owner)->resolve(name);
    };
    if (!context || gladLoadGLUserPtr(resolve, context.get()) == 0)
        return nullptr;
    info.vendor = driverString(GL_VENDOR);
    info.renderer = driverString(GL_RENDERER);
    info.version = driverString(GL_VERSION);
    info.shadingLanguage = driverString(GL_SHADING_LANGUAGE_VERSION);
    info.platform = context->platform();
    return context;
}

} // namespace

bool isContextLost() {
    return glGetGraphicsResetStatus() != GL_NO_ERROR;
}

std::unique_ptr<Context> openContext(bool useDisplay, DriverInfo& info) {
    std::unique_ptr<Context> context = loadedContext(useDisplay, 4, 5, info);
    if (!context) {
        const bool older = loadedContext(useDisplay, 2, 0, info) != nullptr;
        info.problem = "Shadewright needs OpenGL 4.5, and found " +
                       (older ? "OpenGL " + info.version + " on " + info.renderer : "no OpenGL at all") +
                       ". Update the graphics driver, or use Mesa's software renderer: install libgl1-mesa-dri and "
                       "libegl-mesa0, and start with LIBGL_ALWAYS_SOFTWARE=1.";
        return nullptr;
    }
    info.newestGlsl = qRound(info.shadingLanguage.left(4).toDouble() * 100);
#define SW_LIMIT(name) std::pair(QString(#name).toLower(), gl::integer(GL_##name))
    info.limits = {SW_LIMIT(MAX_TEXTURE_SIZE),
                   SW_LIMIT(MAX_3D_TEXTURE_SIZE),
                   SW_LIMIT(MAX_ARRAY_TEXTURE_LAYERS),
                   SW_LIMIT(MAX_SAMPLES),
                   SW_LIMIT(MAX_DRAW_BUFFERS),
                   SW_LIMIT(MAX_VERTEX_ATTRIBS),
                   SW_LIMIT(MAX_TEXTURE_IMAGE_UNITS),
                   SW_LIMIT(MAX_UNIFORM_BLOCK_SIZE),
                   SW_LIMIT(MAX_SHADER_STORAGE_BLOCK_SIZE),
                   SW_LIMIT(MAX_TESS_GEN_LEVEL),
                   SW_LIMIT(MAX_GEOMETRY_OUTPUT_VERTICES),
                   SW_LIMIT(MAX_COMPUTE_WORK_GROUP_INVOCATIONS),
                   SW_LIMIT(MAX_COMPUTE_SHARED_MEMORY_SIZE)};
#undef SW_LIMIT
    for (int i = 0, count = gl::integer(GL_NUM_EXTENSIONS); i < count; ++i)
        info.extensions << QString::fromUtf8(reinterpret_cast<const char*>(glGetStringi(GL_EXTENSIONS, i)));
    return context;
}

} // namespace sw
