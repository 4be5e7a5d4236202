#pragma once

#include "core/gl/handles.h"
#include "core/project/project.h"

namespace sw {

/// A count gathered over several draws. OpenGL allows one active query of a kind, so each draw has its own object,
/// shared by every tally that wants it.
struct Tally {
    unsigned kind = 0;
    int stream = 0;
    std::vector<std::shared_ptr<gl::Query>> parts;

    /// Waits for the draws.
    double result() const;
};

/// Counts one draw or dispatch into the tallies, for as long as it lives.
class Counting {
public:
    explicit Counting(const std::vector<Tally*>& tallies);
    ~Counting();
    Counting(const Counting&) = delete;
    Counting& operator=(const Counting&) = delete;

private:
    std::map<std::pair<GLenum, int>, std::shared_ptr<gl::Query>> m_active;
};

} // namespace sw
