#include "core/gl/context.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace sw {
namespace {

class DesktopContext : public Context {
public:
    bool open(int major, int minor) {
        QSurfaceFormat format;
        format.setRenderableType(QSurfaceFormat::OpenGL);
        format.setVersion(major, minor);
        format.setProfile(major >= 4 ? QSurfaceFormat::CoreProfile : QSurfaceFormat::NoProfile);
        // Otherwise Qt asks for a forward-compatible context, which refuses wide lines.
        format.setOption(QSurfaceFormat::DeprecatedFunctions);
        format.setOption(QSurfaceFormat::DebugContext);
        format.setOption(QSurfaceFormat::ResetNotification);
        m_context.setFormat(format);
        m_surface.setFormat(format);
        m_surface.create();
        return m_context.create() && m_context.format().version() >= qMakePair(major, minor) &&
               m_context.makeCurrent(&m_surface);
    }
    Function resolve(const char* name) const override { return m_context.getProcAddress(name); }
    QString platform() const override { return "Qt (" + QGuiApplication::platformName() + ")"; }

private:
    QOffscreenSurface m_surface;
    QOpenGLContext m_context;
};

} // namespace

std::unique_ptr<Context> createDesktopContext(int major, int minor) {
    auto context = std::make_unique<DesktopContext>();
    return context->open(major, minor) ? std::move(context) : nullptr;
}

} // namespace sw
