#pragma once

#include "core/gl/program_info.h"

namespace sw {

/// A program in words, as the Inspector and `inspect` both show it.
struct ListingRow {
    /// As `listingHeadings()`. A heading has only the first, and perhaps the second.
    QStringList cells;
    Location declared;
    bool active = true;
    /// Set for a block, which can be drawn as a memory map.
    std::optional<BlockInfo> block;
    QList<ListingRow> children;
};

QStringList listingHeadings();
ListingRow listProgram(const ProgramInfo& program);
/// Indented, in aligned columns.
QString listingText(const QList<ListingRow>& rows);

} // namespace sw
