#pragma once

#include "core/project/read_resources.h"

namespace sw {

CheckSpec readCheck(const Node& table, const PathResolver& resolve);
Teaching readTeaching(const Node& root, const PathResolver& resolve);

} // namespace sw
