#pragma once

#include "core/project/keywords.h"

#include <QSize>

namespace sw {

using StateValues = std::array<StateArguments, stateCount>;

/// Sets all of OpenGL's render state from one description, so nothing is left over from an earlier draw. Only what
/// differs from the last description reaches the driver.
class StateTracker {
public:
    void apply(StateValues values, QSize target);
    /// The state in which clears, copies and read-backs do just what they say.
    void reset() { apply({}, {1, 1}); }
    void applyToAttachment(int index, State state, const StateArguments& arguments);

private:
    std::array<std::optional<StateArguments>, stateCount> m_applied;
};

} // namespace sw
