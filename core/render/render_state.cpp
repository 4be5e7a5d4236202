#include "core/render/render_state.h"

#include "core/gl/handles.h"

namespace sw {
namespace {

constexpr int clipDistanceCount = 8;
constexpr int viewportCount = 16;

/// The arguments of one setting, with OpenGL's defaults for those not given.
struct Given {
    const StateArguments& values;

    bool any() const { return !values.empty(); }
    double number(size_t index, double fallback) const { return index < values.size() ? values[index] : fallback; }
    float real(size_t index, double fallback) const { return float(number(index, fallback)); }
    GLuint word(size_t index, GLuint fallback) const {
        return GLuint(qint64(std::clamp(number(index, fallback), -4e9, 5e9)));
    }
    bool flag(size_t index, bool fallback) const {
        return number(values.size() == 1 ? 0 : index, fallback ? 1 : 0) != 0;
    }
    bool isOn() const { return any() && values[0] != switchedOff; }
};

void applyStencil(State state, const Given& given) {
    const GLenum face = state >= State::StencilFuncBack ? GL_BACK : GL_FRONT;
    if (state == State::StencilFunc || state == State::StencilFuncBack)
        glStencilFuncSeparate(face, given.word(0, GL_ALWAYS), GLint(given.word(1, 0)), given.word(2, ~0U));
    else if (state == State::StencilOp || state == State::StencilOpBack)
        glStencilOpSeparate(face, given.word(0, GL_KEEP), given.word(1, GL_KEEP), given.word(2, GL_KEEP));
    else
        glStencilMaskSeparate(face, given.word(0, ~0U));
}

void applyRectangles(State state, const Given& given) {
    const size_t count = std::min<size_t>(given.values.size() / 4, viewportCount);
    if (state == State::Scissor)
        gl::enable(GL_SCISSOR_TEST, given.any());
    for (size_t i = 0; i < viewportCount && count > 0; ++i) {
        const size_t at = 4 * std::min(i, count - 1);
        if (state == State::Viewport)
            glViewportIndexedf(i, given.real(at, 0), given.real(at + 1, 0), given.real(at + 2, 0),
                               given.real(at + 3, 0));
        else
            glScissorIndexed(i, GLint(given.word(at, 0)), GLint(given.word(at + 1, 0)), GLint(given.word(at + 2, 0)),
                             GLint(given.word(at + 3, 0)));
    }
}

void applyOne(State state, const Given& given) {
    switch (state) {
    case State::DepthTest:
        return gl::enable(GL_DEPTH_TEST, given.flag(0, false));
    case State::DepthFunc:
        return glDepthFunc(given.word(0, GL_LESS));
    case State::DepthMask:
        return glDepthMask(given.flag(0, true));
    case State::DepthRange:
        return glDepthRange(given.number(0, 0), given.number(1, 1));
    case State::DepthClamp:
        return gl::enable(GL_DEPTH_CLAMP, given.flag(0, false));
    case State::CullFace:
        gl::enable(GL_CULL_FACE, given.isOn());
        return glCullFace(given.isOn() ? given.word(0, 0) : GL_BACK);
    case State::FrontFace:
        return glFrontFace(given.word(0, GL_CCW));
    case State::PolygonMode:
        return glPolygonMode(GL_FRONT_AND_BACK, given.word(0, GL_FILL));
    case State::PolygonOffset:
        for (const GLenum mode : {GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT})
            gl::enable(mode, given.any());
        return glPolygonOffset(given.real(0, 0), given.real(1, 0));
    case State::Blend:
        gl::enable(GL_BLEND, given.isOn());
        return given.isOn() ? glBlendFuncSeparate(given.word(0, 0), given.word(1, 0), given.word(2, given.word(0, 0)),
                                                  given.word(3, given.word(1, 0)))
                            : glBlendFunc(GL_ONE, GL_ZERO);
    case State::BlendEquation:
        return glBlendEquationSeparate(given.word(0, GL_FUNC_ADD), given.word(1, given.word(0, GL_FUNC_ADD)));
    case State::BlendColor:
        return glBlendColor(given.real(0, 0), given.real(1, 0), given.real(2, 0), given.real(3, 0));
    case State::LogicOp:
        gl::enable(GL_COLOR_LOGIC_OP, given.isOn());
        return glLogicOp(given.isOn() ? given.word(0, 0) : GL_COPY);
    case State::ColorMask:
        return glColorMask(given.flag(0, true), given.flag(1, true), given.flag(2, true), given.flag(3, true));
    case State::StencilFunc:
    case State::StencilOp:
    case State::StencilMask:
    case State::StencilFuncBack:
    case State::StencilOpBack:
    case State::StencilMaskBack:
        return applyStencil(state, given);
    case State::Viewport:
    case State::Scissor:
        return applyRectangles(state, given);
    case State::ClipDistances:
        for (int i = 0; i < clipDistanceCount; ++i)
            gl::enable(GL_CLIP_DISTANCE0 + i, given.number(i, 0) != 0);
        return;
    case State::ClipControl:
        return glClipControl(given.word(0, GL_LOWER_LEFT), given.word(1, GL_NEGATIVE_ONE_TO_ONE));
    case State::PointSize:
        return glPointSize(given.real(0, 1));
    case State::ProgramPointSize:
        return gl::enable(GL_PROGRAM_POINT_SIZE, given.flag(0, false));
    case State::PointOrigin:
        return glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GLint(given.word(0, GL_UPPER_LEFT)));
    case State::LineWidth:
        return glLineWidth(given.real(0, 1));
    case State::LineSmooth:
        return gl::enable(GL_LINE_SMOOTH, given.flag(0, false));
    case State::PolygonSmooth:
        return gl::enable(GL_POLYGON_SMOOTH, given.flag(0, false));
    case State::Multisample:
        return gl::enable(GL_MULTISAMPLE, given.flag(0, true));
    case State::SampleShading:
        gl::enable(GL_SAMPLE_SHADING, given.flag(0, false));
        return glMinSampleShading(given.real(0, 0));
    case State::AlphaToCoverage:
        return gl::enable(GL_SAMPLE_ALPHA_TO_COVERAGE, given.flag(0, false));
    case State::SampleMask:
        gl::enable(GL_SAMPLE_MASK, given.any());
        return glSampleMaski(0, given.word(0, ~0U));
    case State::FramebufferSrgb:
        return gl::enable(GL_FRAMEBUFFER_SRGB, given.flag(0, true));
    case State::SeamlessCube:
        return gl::enable(GL_TEXTURE_CUBE_MAP_SEAMLESS, given.flag(0, true));
    case State::ProvokingVertex:
        return glProvokingVertex(given.word(0, GL_LAST_VERTEX_CONVENTION));
    case State::PrimitiveRestart:
        gl::enable(GL_PRIMITIVE_RESTART, given.any());
        return glPrimitiveRestartIndex(given.word(0, 0));
    case State::RasterizerDiscard:
        return gl::enable(GL_RASTERIZER_DISCARD, given.flag(0, false));
    case State::PatchOuterLevel:
    case State::PatchInnerLevel: {
        const float first = given.real(0, 1);
        const std::array levels{first, given.real(1, first), given.real(2, first), given.real(3, first)};
        return glPatchParameterfv(state == State::PatchOuterLevel ? GL_PATCH_DEFAULT_OUTER_LEVEL
                                                                  : GL_PATCH_DEFAULT_INNER_LEVEL,
                                  levels.data());
    }
    }
}

} // namespace

void StateTracker::apply(StateValues values, QSize target) {
    const auto at = [&](State state) -> StateArguments& { return values[size_t(state)]; };
    const auto orElse = [&](State state, const StateArguments& fallback) {
        if (at(state).empty())
            at(state) = fallback;
    };
    orElse(State::Viewport, {0, 0, double(target.width()), double(target.height())});
    orElse(State::StencilFuncBack, at(State::StencilFunc));
    orElse(State::StencilOpBack, at(State::StencilOp));
    orElse(State::StencilMaskBack, at(State::StencilMask));
    gl::enable(GL_STENCIL_TEST, !at(State::StencilFuncBack).empty() || !at(State::StencilOpBack).empty());
    for (size_t i = 0; i < stateCount; ++i) {
        if (m_applied[i] != values[i])
            applyOne(State(i), {values[i]});
        m_applied[i] = std::move(values[i]);
    }
}

void StateTracker::applyToAttachment(int index, State state, const StateArguments& arguments) {
    const Given given{arguments};
    m_applied[size_t(state)].reset();
    if (state == State::ColorMask) {
        glColorMaski(index, given.flag(0, true), given.flag(1, true), given.flag(2, true), given.flag(3, true));
    } else if (given.isOn()) {
        glEnablei(GL_BLEND, index);
        glBlendFuncSeparatei(index, given.word(0, 0), given.word(1, 0), given.word(2, given.word(0, 0)),
                             given.word(3, given.word(1, 0)));
    } else {
        glDisablei(GL_BLEND, index);
    }
}

} // namespace sw
