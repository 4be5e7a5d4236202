#include "core/gl/context.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>

namespace sw {
namespace {

class EglContext : public Context {
public:
    EglContext(EGLenum platform, void* device, QString name)
        : m_display(eglGetPlatformDisplay(platform, device, nullptr)), m_name(std::move(name)) {}
    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;
    ~EglContext() override {
        eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglTerminate(m_display);
    }

    bool open(int major, int minor) {
        if (m_display == EGL_NO_DISPLAY || eglInitialize(m_display, nullptr, nullptr) == EGL_FALSE ||
            eglBindAPI(EGL_OPENGL_API) == EGL_FALSE)
            return false;
        EGLContext context = EGL_NO_CONTEXT;
        // Not every driver can tell of a reset.
        for (const EGLint more : {EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NONE}) {
            const std::array<EGLint, 9> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                                   major,
                                                   EGL_CONTEXT_MINOR_VERSION,
                                                   minor,
                                                   EGL_CONTEXT_OPENGL_DEBUG,
                                                   EGL_TRUE,
                                                   more,
                                                   EGL_LOSE_CONTEXT_ON_RESET,
                                                   EGL_NONE};
            if (context == EGL_NO_CONTEXT)
                context = eglCreateContext(m_display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
        }
        return context != EGL_NO_CONTEXT &&
               eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE;
    }
    Function resolve(const char* name) const override { return eglGetProcAddress(name); }
    QString platform() const override { return m_name; }

private:
    EGLDisplay m_display;
    QString m_name;
};

} // namespace

std::unique_ptr<Context> createEglContext(int major, int minor) {
    std::array<EGLDeviceEXT, 16> devices{};
    EGLint count = 0;
    if (const auto query = reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT")))
        query(EGLint(devices.size()), devices.data(), &count);
    for (EGLint i = 0; i <= count; ++i) {
        auto context = i < count
                           ? std::make_unique<EglContext>(EGL_PLATFORM_DEVICE_EXT, devices[i], "EGL (device)")
                           : std::make_unique<EglContext>(EGL_PLATFORM_SURFACELESS_MESA, nullptr, "EGL (surfaceless)");
        if (context->open(major, minor))
            return context;
    }
    return nullptr;
}

} // namespace sw
