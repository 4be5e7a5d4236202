// The part of LoadedScene that swaps programs for their instrumented copies, and gathers what those find.
#include "core/instrument/runtime.h"
#include "core/render/loaded_scene.h"
#include "core/render/watch.h"

#include <QScopeGuard>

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
        const QList<Expr>& depthTest = draw.state[size_t(State::DepthTest)];
        return !draw.queries.isEmpty() || (depthTest.isEmpty() ? !draw.coversScreen() : depthTest[0].text() != "0") ||
               !draw.state[size_t(State::StencilOp)].isEmpty() || !draw.state[size_t(State::StencilOpBack)].isEmpty();
    };
    return pass.spec->queries.isEmpty() && pass.spec->captures.isEmpty() && info.storageBlocks.isEmpty() &&
           info.atomicCounters.isEmpty() &&
           std::none_of(info.uniforms.begin(), info.uniforms.end(),
                        [](const auto& each) { return isImageType(each.type); }) &&
           std::none_of(pass.spec->draws.begin(), pass.spec->draws.end(), leavesTrace);
}

/// OpenGL applies one to every attachment, so it would garble the watch's own.
Location logicOperationOf(const PassSpec& pass) {
    for (const DrawSpec& draw : pass.draws)
        for (const Expr& operation : draw.state[size_t(State::LogicOp)])
            if (operation.text() != "off")
                return operation.location();
    return {};
}

/// Throws InputError when none fits.
const LoadedPass& passToWatch(const std::vector<LoadedPass>& passes, const Instrumentation& wish,
                              const Location& scene) {
    const bool aboutMeshes = wish.view == View::None || wish.view >= View::Normal;
    const LoadedPass* best = nullptr;
    std::tuple bestRank(Reach::Skipped, false, false);
    QStringList names;
    for (const LoadedPass& pass : passes) {
        names << pass.spec->name;
        if (!pass.program || pass.isCompute() || (!wish.pass.isEmpty() && pass.spec->name != wish.pass))
            continue;
        const std::tuple rank(wish.at.file.isEmpty() ? Reach::Called : reachOf(pass.source, wish.at), !pass.spec->once,
                              aboutMeshes && !pass.spec->program.coversScreen);
        if (rank >= bestRank) {
            best = &pass;
            bestRank = rank;
        }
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
            const Location logic = own.view == View::None ? Location() : logicOperationOf(*pass.spec);
            if (!logic.file.isEmpty() && !mayDrawTwice(pass))
                throw InputError(logic, "a pass with a logic_op can be looked into only if it has no depth test, "
                                        "stencil_op, query or write to memory");
            const Instrumented copy = instrument(pass.source, own);
            const BuiltProgram built = programs.build(*pass.spec, copy.source);
            if (!built.program->ok) {
                const Diagnostic refusal = explainRefusal(built.diagnostics, own, pass.spec->location);
                throw InputError(refusal.location, refusal.message);
            }
            if ((own.view == View::Probe || own.view == View::Trace || !logic.file.isEmpty()) && mayDrawTwice(pass)) {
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

/// What run-once passes left may have been built on since. So it is put aside, a watched pass runs again from the
/// initial contents, after those that it builds on, and all is put back.
void LoadedScene::watchOncePasses(const FrameRequest& request, Diagnostics& warnings) {
    QList<LoadedPass*> replayed;
    QSet<QString> needed;
    for (auto pass = m_passes.rbegin(); pass != m_passes.rend(); ++pass) {
        if (pass->spec->once && !request.passesOff.contains(pass->spec->name) &&
            (pass->watch || pass->written.intersects(needed))) {
            replayed.prepend(&*pass);
            needed += pass->touched;
        }
    }
    if (replayed.isEmpty())
        return;
    needed.removeIf([&](const QString& name) { return !m_resources->everWritten(m_resources->resource(name)); });
    for (const QString& name : std::as_const(needed)) {
        m_resources->resource(name).keep();
        m_resources->resource(name).refill();
    }
    const auto putBack = qScopeGuard([&] {
        m_device.state.reset();
        for (const QString& name : std::as_const(needed))
            m_resources->resource(name).restore();
    });
    Frame frame = frameFor(request, m_resources->initialScope(), Frame::Mode::Draw, warnings);
    for (LoadedPass* pass : std::as_const(replayed)) {
        if (pass->watch)
            pass->watch->beginFrame();
        runPass(frame, *pass);
    }
}

void LoadedScene::reportFindings(const FrameRequest& request, FrameReport& report) {
    for (const LoadedPass& pass : m_passes)
        if (pass.watch)
            pass.watch->report(pass.spec->name, request.debug, report.debug);
    report.debug.profile = m_profiler.take();
}

} // namespace sw
