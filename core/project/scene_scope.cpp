#include "core/project/scene_scope.h"

#include <QScopeGuard>
#include <glm/gtc/matrix_transform.hpp>

namespace sw {
namespace {

constexpr NumericType mat4Type{Scalar::Double, 4, 4};

Value sizeValue(QSize size) {
    return glm::dvec2(size.width(), size.height());
}

Value eyeOf(const Value& view) {
    return glm::dvec3(glm::inverse(view.mat4())[3]);
}

} // namespace

QStringList reservedNames() {
    return {"time",    "delta", "frame", "size", "width",      "height", "aspect", "resolution", "mouse",
            "pointer", "date",  "model", "view", "projection", "eye",    "pi",     "i"};
}

glm::dvec3 SceneScope::cameraVector(const Expr& expr, const glm::dvec3& fallback) const {
    return expr ? expr.evaluateAs({Scalar::Double, 3}, *this).vec3() : fallback;
}

glm::dvec3 SceneScope::cameraOffset() const {
    const CameraSpec& camera = m_project.camera;
    return (cameraVector(camera.position, {0, 1.5, 3.6}) - cameraVector(camera.target, {0, 0, 0})) *
           m_input.orbit.distance;
}

double SceneScope::fieldOfView() const {
    return glm::radians(m_project.camera.fov.number(*this, 45));
}

glm::dmat4 SceneScope::view() const {
    m_use.camera = true;
    const Orbit& orbit = m_input.orbit;
    const glm::dvec3 up = glm::normalize(cameraVector(m_project.camera.up, {0, 1, 0}));
    const glm::dvec3 offset = cameraOffset();
    const double distance = glm::length(offset);
    glm::dvec3 right = glm::cross(up, offset);
    if (!(glm::length(right) > 1e-9))
        right = std::abs(up.x) < 0.9 ? glm::dvec3(1, 0, 0) : glm::dvec3(0, 1, 0);
    // Turning the world about the target, rather than aiming the eye, stays sound straight above it.
    const glm::dmat4 one(1);
    const double viewHeight = 2 * distance * std::tan(fieldOfView() / 2);
    return glm::translate(one, {orbit.panX * viewHeight, orbit.panY * viewHeight, 0}) *
           glm::lookAt(offset, glm::dvec3(0), glm::cross(offset, right)) * glm::rotate(one, orbit.pitch, right) *
           glm::rotate(one, orbit.yaw, up) * glm::translate(one, -cameraVector(m_project.camera.target, {0, 0, 0}));
}

glm::dmat4 SceneScope::projection(double aspect) const {
    const CameraSpec& camera = m_project.camera;
    const double nearPlane = camera.nearPlane.number(*this, 0.1);
    const double farPlane = camera.farPlane.number(*this, 100);
    if (camera.orthographic.truth(*this, false)) {
        const double half = glm::length(cameraOffset()) * std::tan(fieldOfView() / 2);
        return glm::ortho(-half * aspect, half * aspect, -half, half, nearPlane, farPlane);
    }
    return std::isinf(farPlane) ? glm::infinitePerspective(fieldOfView(), aspect, nearPlane)
                                : glm::perspective(fieldOfView(), aspect, nearPlane, farPlane);
}

Value SceneScope::defaultOf(const ValueSpec& value) const {
    return value.expr.evaluate(*this);
}

Value SceneScope::valueOf(const ValueSpec& spec) const {
    Value value = defaultOf(spec);
    if (!m_overrides.contains(spec.name))
        return value;
    const Value given =
        Expr::parse(m_overrides[spec.name], {spec.location.file, spec.location.line, spec.location.column, -1})
            .evaluate(*this);
    return convertLoosely(given, {spec.scalar, value.rows, value.columns}, value).value_or(value);
}

std::optional<Value> SceneScope::inputVariable(const QString& name) const {
    if (name == u"time" || name == u"delta" || name == u"frame" || name == u"date") {
        m_use.clock = true;
        return name == u"time"    ? m_input.time
               : name == u"delta" ? m_input.delta
               : name == u"frame" ? Value(m_input.frame)
                                  : m_input.date;
    }
    if (name == u"mouse" || name == u"pointer") {
        m_use.mouse = true;
        return name == u"mouse" ? m_input.mouse : m_input.pointer;
    }
    m_use.size |= name == u"size" || name == u"resolution" || name == u"width" || name == u"height";
    if (name == u"size" || name == u"resolution")
        return sizeValue(m_input.size);
    if (name == u"width" || name == u"height")
        return name == u"width" ? m_input.size.width() : m_input.size.height();
    if (name == u"aspect")
        return double(m_input.size.width()) / m_input.size.height();
    if (name == u"model")
        return Value::identity(4, 4);
    return std::nullopt;
}

std::optional<Value> SceneScope::variable(const QString& name) const {
    if (const auto known = m_known.constFind(name); known != m_known.constEnd())
        return *known;
    if (const std::optional<Value> given = inputVariable(name))
        return given;
    const ValueSpec* spec = findNamed(m_project.values, name);
    if (!spec && name != u"view" && name != u"projection" && name != u"eye")
        return Scope::variable(name);
    if (m_pending.contains(name))
        throw InputError(spec ? spec->location : m_project.camera.position.location(),
                         "'" + name + "' depends on itself: " + m_pending.mid(m_pending.indexOf(name)).join(" -> ") +
                             " -> " + name);
    if (m_pending.size() >= longestChain)
        throw InputError(spec ? spec->location : m_project.camera.position.location(),
                         QString("values depend on one another more than %1 deep").arg(longestChain));
    m_pending << name;
    const auto done = qScopeGuard([&] { m_pending.removeLast(); });
    const Value value = spec              ? valueOf(*spec)
                        : name == u"view" ? Value(view())
                        : name == u"eye"  ? eyeOf(view())
                                          : Value(projection(double(m_input.size.width()) / m_input.size.height()));
    return m_known[name] = value;
}

std::optional<Value> SceneScope::call(const Call& call) const {
    if (call.name() != u"key" && call.name() != u"pressed" && call.name() != u"presses")
        return Scope::call(call);
    call.requireCount(1, 1);
    const std::optional<int> code = keyCode(call.word(0));
    if (!code)
        call.fail("there is no key '" + call.word(0) + "'" + didYouMean(call.word(0), keyNames()));
    m_use.keys = true;
    if (call.name() == u"presses")
        return m_input.keyPresses.value(*code);
    return (call.name() == u"key" ? m_input.keysDown : m_input.keysPressed).contains(*code) ? 1 : 0;
}

QStringList SceneScope::names() const {
    return namesOf(m_project.values) + reservedNames() + QStringList{"key", "pressed", "presses"} + Scope::names();
}

std::optional<Value> DrawScope::variable(const QString& name) const {
    if (name == u"resolution") {
        m_scene.use().size = true;
        return sizeValue(m_target);
    }
    if (name == u"eye")
        return eyeOf(variable("view").value_or(Value()));
    const int which = name == u"model" ? 0 : name == u"view" ? 1 : name == u"projection" ? 2 : -1;
    if (which < 0)
        return Scope::variable(name);
    std::optional<Value>& matrix = m_matrices[which];
    if (!matrix) {
        // The default goes in first, so that view = "translate(1, 0, 0) * view" means the camera's.
        matrix = which == 0 || m_identityCamera ? Value::identity(4, 4)
                 : which == 1                   ? m_scene.variable(name)
                              : Value(m_scene.projection(double(m_target.width()) / m_target.height()));
        if (const Expr& given = which == 0 ? m_draw.model : which == 1 ? m_draw.view : m_draw.projection)
            matrix = given.evaluateAs(mat4Type, *this);
    }
    return matrix;
}

} // namespace sw
