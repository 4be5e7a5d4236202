#pragma once

#include "core/project/toml_node.h"

namespace sw {

/// The kinds of table in a project file.
enum class Section {
    Top,
    Camera,
    Value,
    Texture,
    Sampler,
    Buffer,
    Mesh,
    Draw,
    Pass,
    Attachment,
    Clear,
    Copy,
    Binding,
    Attribute,
    Query,
    Run,
    Check,
    Likeness,
    Exercise,
    Step,
    State
};

struct SchemaKey {
    QString name;
    QString help;
};

/// Every key that a section takes. It drives the parser's check, completion, and the test of the reference.
QList<SchemaKey> sectionKeys(Section section);
QStringList sectionKeyNames(Section section);
/// Throws for an unknown key, suggesting the nearest.
void requireKnownKeys(const Node& table, Section section);

} // namespace sw
