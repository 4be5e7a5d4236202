#include "core/course/measure.h"

#include <QRect>

#include <set>

namespace sw {
namespace {

/// A little over one step of an 8-bit channel.
constexpr double defaultTolerance = 0.005;

struct Side {
    const RunResult* run = nullptr;
    const SceneScope* scene = nullptr;
};

/// A place in a texture or buffer of one run. Its functions move that place, or sweep it over the check's region.
class Viewpoint : public Scope {
public:
    struct Shared {
        const Project& project;
        std::optional<Value> region;
    };

    Viewpoint(const Shared& shared, Side side, Side other, const ReadResult& subject, const Scope* outer)
        : Scope(outer), m_shared(shared), m_side(side), m_other(other), m_subject(&subject) {}

    std::optional<Value> variable(const QString& name) const override {
        if (m_subject->isTexture) {
            if (name == u"color")
                return m_subject->texel(std::clamp(m_at.x(), 0, m_subject->size.width() - 1),
                                        std::clamp(m_at.y(), 0, m_subject->size.height() - 1));
            if (name == u"x" || name == u"y")
                return name == u"x" ? m_at.x() : m_at.y();
            if (name == u"uv")
                return (glm::dvec2(m_at.x(), m_at.y()) + 0.5) /
                       glm::dvec2(m_subject->size.width(), m_subject->size.height());
        } else if (name == u"i") {
            return m_at.x();
        } else if (const Field* field = m_subject->layout.find(name)) {
            return field->read(m_subject->bytes, field->rows > 0 ? std::min(m_at.x(), field->rows - 1) : m_at.x());
        }
        const std::optional<Value> value = m_side.scene->variable(name);
        return value ? value : Scope::variable(name);
    }

    QStringList names() const override {
        return (m_subject->isTexture ? QStringList{"color", "x", "y", "uv"} : m_subject->layout.names()) +
               measuringFunctions() + m_side.scene->names();
    }

    std::optional<Value> call(const Call& call) const override {
        const QString& name = call.name();
        if (name == u"pixel" || name == u"at")
            return visit(call);
        if (name == u"other" || name == u"in")
            return shift(call);
        if (name == u"mean" || name == u"total" || name == u"lowest" || name == u"highest" || name == u"distinct" ||
            name == u"coverage")
            return sweep(call);
        if (name == u"project")
            return project(call);
        return measuringFunctions().contains(name) ? lookUp(call) : m_side.scene->call(call);
    }

private:
    QRect bounds() const { return {QPoint(), m_subject->isTexture ? m_subject->size : QSize(int(m_subject->rows), 1)}; }

    Value visit(const Call& call) const {
        const int coordinates = call.count() - (call.name() == u"at" ? 1 : 0);
        call.requireCount(call.count() - coordinates + 1, call.count() - coordinates + 2);
        const Value first = call[0];
        const glm::dvec2 place = glm::floor(glm::dvec2(first[0], coordinates > 1 ? call.number(1) : first[1]));
        if (!(place.x >= 0 && place.y >= 0 && place.x < bounds().width() && place.y < bounds().height()))
            call.fail(valueText(m_subject->isTexture ? Value(place) : Value(place.x)) + " lies outside '" +
                      m_subject->request.name + "'");
        Viewpoint there(m_shared, m_side, m_other, *m_subject, &call.scope());
        there.m_at = {int(place.x), int(place.y)};
        if (call.name() == u"pixel" && !m_subject->isTexture)
            call.fail("pixel() needs a texture; use at(row, field) on a buffer");
        return call.name() == u"at" ? call.evaluate(coordinates, there)
                                    : m_subject->texel(there.m_at.x(), there.m_at.y());
    }

    const ReadResult& contents(const Call& call, const RunResult& run, const QString& name) const {
        const auto found = run.contents.constFind(name);
        if (found == run.contents.constEnd())
            call.fail("there is no texture or buffer '" + name + "'" +
                      didYouMean(name, namesOf(m_shared.project.textures) + namesOf(m_shared.project.buffers)));
        return *found;
    }

    Value shift(const Call& call) const {
        const bool other = call.name() == u"other";
        call.requireCount(other ? 1 : 2, other ? 1 : 2);
        if (other && !m_other.run)
            call.fail("other() needs a second run; give the check an 'against'");
        const Side side = other ? m_other : m_side;
        Viewpoint there(m_shared, side, other ? m_side : m_other,
                        contents(call, *side.run, other ? m_subject->request.name : call.word(0)), &call.scope());
        there.m_at = m_at;
        return call.evaluate(call.count() - 1, there);
    }

    QRect region(const Call& call) const {
        if (!m_shared.region || m_subject->request.name != m_side.run->subject)
            return bounds();
        const Value& given = *m_shared.region;
        const auto whole = [&](int index) { return int(std::clamp(given[index], -1e8, 1e8)); };
        const QRect area =
            m_subject->isTexture ? QRect(whole(0), whole(1), whole(2), whole(3)) : QRect(whole(0), 0, whole(1), 1);
        if (area.isEmpty() || !bounds().contains(area))
            call.fail("the region " + valueText(given) + " is empty, or not inside '" + m_subject->request.name + "'");
        return area;
    }

    Value sweep(const Call& call) const {
        const QString& name = call.name();
        const bool coverage = name == u"coverage";
        call.requireCount(coverage ? 0 : 1, coverage ? 0 : 1);
        const Value background =
            m_subject->request.name == screenName ? m_shared.project.textures[0].fill.evaluate(*m_side.scene) : Value();
        const QRect area = region(call);
        const double count = double(area.width()) * area.height();
        const bool lowest = name == u"lowest";
        const bool extreme = lowest || name == u"highest";
        const bool distinct = name == u"distinct";
        std::optional<Value> result;
        std::set<std::array<double, 16>> seen;
        Viewpoint there(m_shared, m_side, m_other, *m_subject, &call.scope());
        for (qint64 i = 0; i < qint64(count); ++i) {
            there.m_at = area.topLeft() + QPoint(int(i % area.width()), int(i / area.width()));
            Value value = coverage ? there.variable("color").value_or(Value()) : call.evaluate(0, there);
            if (coverage)
                value =
                    glm::any(glm::greaterThan(glm::abs(value.vec3() - background.vec3()), glm::dvec3(defaultTolerance)))
                        ? 1
                        : 0;
            if (distinct && std::ranges::any_of(value.numbers, [](double number) { return std::isnan(number); }))
                return std::numeric_limits<double>::quiet_NaN();
            if (distinct)
                seen.insert(value.numbers);
            for (int k = 0; result && k < value.size(); ++k) {
                const double sofar = (*result)[k];
                // A NaN must not hide among the good values.
                value[k] = !extreme || std::isnan(sofar + value[k]) ? sofar + value[k]
                           : lowest                                 ? std::min(sofar, value[k])
                                                                    : std::max(sofar, value[k]);
            }
            result = value;
        }
        Value total = result.value_or(Value());
        for (double& number : total.numbers)
            number /= coverage || name == u"mean" ? count : 1;
        return distinct ? Value(double(seen.size())) : total;
    }

    Value project(const Call& call) const {
        call.requireCount(1, 1);
        const QSize size = m_side.run->input.size;
        const glm::dvec4 clip = m_side.scene->projection(double(size.width()) / size.height()) * m_side.scene->view() *
                                glm::dvec4(call[0].vec3(), 1);
        return (glm::dvec2(clip) / clip.w + 1.0) / 2.0 * glm::dvec2(size.width(), size.height());
    }

    /// Every uniform, block and member of every program, with its values.
    QMap<QString, QList<Value>> exposed() const {
        QMap<QString, QList<Value>> all;
        for (const ProgramInfo& program : m_side.run->report.inspection.programs) {
            const auto note = [&](const QString& name, const QList<Value>& values) {
                all[name] = all[program.name + "/" + name] = values;
            };
            const auto add = [&](const QList<VariableInfo>& variables) {
                for (const VariableInfo& variable : variables) {
                    if (variable.active)
                        note(variable.name.section('[', 0, 0), variable.values.mid(0, 1));
                    for (int i = 0; variable.active && i < std::max<qsizetype>(variable.values.size(), 1); ++i)
                        note(variable.elementName(i), variable.values.mid(i, 1));
                }
            };
            add(program.uniforms + program.atomicCounters + program.attributes);
            for (const BlockInfo& block : program.uniformBlocks + program.storageBlocks) {
                if (block.active)
                    all[block.name];
                add(block.members);
            }
            for (const SubroutineUniformInfo& uniform : program.subroutineUniforms)
                all[uniform.name];
        }
        return all;
    }

    Value lookUp(const Call& call) const {
        call.requireCount(1, 1);
        const QString& function = call.name();
        const QString name = call.word(0);
        const FrameReport& report = m_side.run->report;
        if (function == u"has")
            return exposed().contains(name) ? 1 : 0;
        if (function == u"uniform") {
            const QMap<QString, QList<Value>> all = exposed();
            if (all.value(name).isEmpty())
                call.fail("there is no active uniform '" + name + "'" + didYouMean(name, all.keys()));
            return all[name][0];
        }
        if (function == u"query") {
            if (!report.queries.contains(name))
                call.fail("there is no query '" + name + "'" + didYouMean(name, report.queries.keys()));
            return report.queries[name];
        }
        if (function == u"vertices") {
            if (!report.meshVertices.contains(name))
                call.fail("no mesh '" + name + "' is in use" + didYouMean(name, report.meshVertices.keys()));
            return report.meshVertices[name];
        }
        const ReadResult& read = contents(call, *m_side.run, name);
        return function == u"textureSize"
                   ? Value(glm::dvec2(read.size.width(), read.size.height()))
                   : Value(function == u"count" ? double(read.rows) : report.captured.value(name));
    }

    const Shared& m_shared;
    Side m_side, m_other;
    const ReadResult* m_subject;
    QPoint m_at;
};

QString measuredText(Value value) {
    for (double& number : value.numbers)
        number = std::abs(number) < 1e6 ? QString::number(number, 'g', 6).toDouble() : number;
    return valueText(value, Scalar::Double).replace("dvec", "vec");
}

} // namespace

QStringList measuringFunctions() {
    return {"pixel",    "at",      "other", "in",      "mean",  "total", "lowest",   "highest",     "distinct",
            "coverage", "project", "has",   "uniform", "query", "count", "captured", "textureSize", "vertices"};
}

Measurement measure(const Project& project, const CheckSpec& check, const RunResult& run, const RunResult* other) {
    // Values may call count() or query(), which a viewpoint answers, and a viewpoint needs the values in turn.
    struct Relay : Scope {
        const Scope* to = nullptr;
        std::optional<Value> call(const Call& call) const override {
            return to && measuringFunctions().contains(call.name()) ? to->call(call) : std::nullopt;
        }
    } relay, otherRelay;
    const SceneScope scene(project, run.overrides, run.input, &relay);
    const SceneScope otherScene(project, other ? other->overrides : run.overrides, other ? other->input : run.input,
                                &otherRelay);
    Viewpoint::Shared shared{project};
    const Viewpoint scope(shared, {&run, &scene}, {other, &otherScene}, *run.contents.constFind(run.subject), nullptr);
    const Viewpoint otherScope(shared, {other, &otherScene}, {&run, &scene},
                               *(other ? *other : run).contents.constFind(run.subject), nullptr);
    relay.to = &scope;
    otherRelay.to = other ? &otherScope : &scope;
    if (check.region)
        shared.region = check.region.evaluate(scope);
    Measurement result{check.value.evaluate(scope)};
    const auto bound = [&](const Expr& expr) {
        const Value value = expr.evaluate(scope);
        if (value.size() > result.actual.size())
            expr.fail("this is a " + value.shapeName() + ", but the value is a " + result.actual.shapeName());
        return expr ? std::optional(value) : std::nullopt;
    };
    result.equals = bound(check.equals);
    result.atLeast = bound(check.atLeast);
    result.atMost = bound(check.atMost);
    result.tolerance = check.tolerance.number(scope, defaultTolerance);
    return result;
}

QString shortfall(const Measurement& measurement) {
    const Value& actual = measurement.actual;
    const auto holds = [&](const std::optional<Value>& bound, const std::function<bool(double, double)>& test) {
        for (int i = 0; bound && i < (bound->isScalar() ? actual.size() : bound->size()); ++i)
            if (!test(actual[i], bound->spread(i)))
                return false;
        return true;
    };
    const QString got = ", got " + measuredText(actual);
    if (!holds(measurement.equals, [&](double a, double b) { return std::abs(a - b) <= measurement.tolerance; }))
        return "expected " + measuredText(measurement.equals.value_or(0)) + " within " +
               numberText(measurement.tolerance) + got;
    if (!holds(measurement.atLeast, std::greater_equal()))
        return "expected at least " + measuredText(measurement.atLeast.value_or(0)) + got;
    if (!holds(measurement.atMost, std::less_equal()))
        return "expected at most " + measuredText(measurement.atMost.value_or(0)) + got;
    if (!measurement.equals && !measurement.atLeast && !measurement.atMost && !holds(Value(1), std::equal_to()))
        return "expected true, got " + (actual == Value(0) ? "false" : measuredText(actual));
    return {};
}

} // namespace sw
