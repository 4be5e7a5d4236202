// The part of LoadedScene that swaps programs for their instrumented copies, and gathers what those find.
#include "core/instrument/runtime.h"
#include "core/render/loaded_scene.h"
#include "core/render/watch.h"

namespace sw {
namespace {

using View = Instrumentation::View;

qsizetype colourAttachments(const PassSpec& pass, const Project& project) {
    return std::count_if(pass.attachments.begin(), pass.attachments.end(), [&](const AttachmentSpec& attachment) {
        const TextureSpec* texture = findNamed(project.textures, splitSide(attachment.texture.text()).first);
        return !texture || !texture->format || !texture->format->isDepth();
    });
}

/// Noting a value changes what the compiler may reorder, and so the last bits, which a hash or a simulation magnifies.
/// The original can put that right where a first draw with no colour leaves no trace.
bool mayDrawTwice(const LoadedPass& pass) {
    const ProgramInfo& info = pass.program->info;
    const auto leavesTrace = [](const DrawSpec& draw) {
        return !draw.queries.isEmpty() || !draw.state[size_t(State::DepthTest)].isEmpty() ||
               !draw.state[size_t(State::StencilOp)].isEmpty() || !draw.state[size_t(State::StencilOpBack)].isEmpty();
    };
    return pass.spec->program.coversScreen && pass.spec->queries.isEmpty() && pass.spec->captures.isEmpty() &&
           info.storageBlocks.isEmpty() && info.atomicCounters.isEmpty() &&
           std::none_of(info.uniforms.begin(), info.uniforms.end(),
                        [](const auto& each) { return isImageType(each.type); }) &&
           std::none_of(pass.spec->draws.begin(), pass.spec->draws.end(), leavesTrace);
}

/// Throws InputError when none fits.
const LoadedPass& passToWatch(const std::vector<LoadedPass>& passes, const Instrumentation& wish,
                              const Location& scene) {
    const bool aboutMeshes = wish.view == View::None || wish.view >= View::Normal;
    const LoadedPass* best = nullptr;
    QStringList names;
    for (const LoadedPass& pass : passes) {
        names << pass.spec->name;
        if (!pass.program || pass.isCompute() || (!wish.pass.isEmpty() && pass.spec->name != wish.pass) ||
            (!wish.at.file.isEmpty() && !canProbe(pass.source, wish.at)))
            continue;
        const auto rank = [&](const LoadedPass& each) {
            return std::pair(!each.spec->once, aboutMeshes && !each.spec->program.coversScreen);
        };
        best = !best || rank(pass) >= rank(*best) ? &pass : best;
    }
    if (best)
        return *best;
    if (!wish.pass.isEmpty() && !names.contains(wish.pass))
        throw InputError(scene, "there is no pass '" + wish.pass + "'" + didYouMean(wish.pass, names));
    if (wish.at.file.isEmpty())
        throw InputError(scene, "this needs a pass with a fragment shader; printf works in compute shaders too");
    throw InputError(wish.at, "this line is in no fragment shader of " +
                                  (wish.pass.isEmpty() ? "the scene" : "the pass '" + wish.pass + "'") +
                                  "; in other stages, use printf");
}

} // namespace

void LoadedScene::instrumentPasses(ProgramCache& programs, LoadReport& report) {
    const Instrumentation& wish = m_request.instrumentation;
    const LoadedPass* watched = nullptr;
    const auto refusable = [&](const std::function<void()>& work) {
        try {
            work();
        } catch (const InputError& error) {
            appendUnique(report.refusals, {error.diagnostic()});
        }
    };
    if (wish.watchesPass())
        refusable([&] { watched = &passToWatch(m_passes, wish, {m_request.paths.value(0)}); });
    for (LoadedPass& pass : m_passes) {
        if (&pass != watched && !(wish.prints && hasPrintCalls(pass.source)))
            continue;
        refusable([&] {
            const Instrumentation own = &pass == watched ? wish : Instrumentation();
            if (own.view != View::None && colourAttachments(*pass.spec, m_scene.project) > runtime::valueSlot)
                throw InputError(pass.spec->targetLocation,
                                 "debugging needs two draw buffers, and this target leaves none");
            const Instrumented copy = instrument(pass.source, own);
            const BuiltProgram built = programs.build(*pass.spec, copy.source);
            if (!built.program->ok) {
                const Diagnostic refusal = explainRefusal(built.diagnostics, own, pass.spec->location);
                throw InputError(refusal.location, refusal.message);
            }
            if ((own.view == View::Probe || own.view == View::Trace) && mayDrawTwice(pass)) {
                std::vector<LoadedPass> plain = m_passes;
                Diagnostics repeated;
                connectPasses(m_scene.project, plain, m_scene.kind != SceneKind::Project, repeated);
                pass.original = std::make_shared<LoadedPass>(std::move(plain[&pass - m_passes.data()]));
            }
            pass.program = built.program;
            pass.watch = std::make_shared<Watch>(copy, built.program->debugBinding);
        });
    }
}

/// What a run-once pass leaves may have been built on since, so it is put back after the pass has been watched.
void LoadedScene::watchOncePasses(const FrameRequest& request, Diagnostics& warnings) {
    for (LoadedPass& pass : m_passes) {
        if (!pass.watch || !pass.spec->once)
            continue;
        for (const QString& name : std::as_const(pass.written))
            m_resources->resource(name).keep();
        Frame frame = frameFor(request, m_resources->initialScope(), Frame::Mode::Draw, warnings);
        pass.watch->beginFrame();
        runPass(frame, pass);
        m_device.state.reset();
        for (const QString& name : std::as_const(pass.written))
            m_resources->resource(name).restore();
    }
}

void LoadedScene::reportFindings(const FrameRequest& request, FrameReport& report) {
    for (const LoadedPass& pass : m_passes)
        if (pass.watch)
            pass.watch->report(pass.spec->name, request.debug, report.debug);
    report.debug.profile = m_profiler.take();
}

} // namespace sw
