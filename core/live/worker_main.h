#pragma once

namespace sw {

inline constexpr const char* workerFlag = "--internal-worker";
constexpr int contextLostStatus = 3;

/// The whole life of a worker process, which was started with `workerFlag` as its first argument.
int runWorker(int argc, char** argv);

} // namespace sw
