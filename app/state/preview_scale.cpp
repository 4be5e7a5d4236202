#include "app/state/preview_scale.h"

namespace sw {
namespace {

constexpr double slowFromMilliseconds = 60;
constexpr double wantedMilliseconds = 33;
/// A driver may compile at the first draw, so that frame says little unless it takes this long.
constexpr double slowFirstFrameMilliseconds = 400;
constexpr int coarsest = 8;

} // namespace

int PreviewScale::divisor() const {
    return m_helps && m_fullMilliseconds > slowFromMilliseconds
               ? std::min(int(std::ceil(std::sqrt(m_fullMilliseconds / wantedMilliseconds))), coarsest)
               : 1;
}

void PreviewScale::noteLoad() {
    m_firstOfLoad = m_helps = true;
}

void PreviewScale::noteFrame(double milliseconds, int divisor) {
    const bool first = std::exchange(m_firstOfLoad, false);
    if (divisor == 1 && (!first || milliseconds > slowFirstFrameMilliseconds || milliseconds < m_fullMilliseconds))
        m_fullMilliseconds = milliseconds;
    // The time goes on vertices or compute passes, then.
    if (divisor > 1 && !first && milliseconds > 0.8 * m_fullMilliseconds)
        m_helps = false;
}

FrameInput coarsened(FrameInput input, int divisor) {
    const QSize full = input.size;
    input.size = QSize((full.width() + divisor - 1) / divisor, (full.height() + divisor - 1) / divisor);
    const std::array scale{double(input.size.width()) / full.width(), double(input.size.height()) / full.height()};
    for (Value* place : {&input.mouse, &input.pointer})
        for (int i = 0; i < place->size(); ++i)
            (*place)[i] *= scale[i % 2];
    return input;
}

} // namespace sw
