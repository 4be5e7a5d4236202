#pragma once

#include <QSyntaxHighlighter>

#include <memory>

namespace sw {

enum class Language { Glsl, Toml, Markdown, Plain };
/// What the text stands on. Black is the high-contrast theme's.
enum class Tone { Light, Dark, Black };

Language languageOf(const QString& path);

/// Colours the document for as long as it lives: through KSyntaxHighlighting where the build found it.
std::unique_ptr<QSyntaxHighlighter> createHighlighter(QTextDocument* document, Language language, Tone tone);
std::unique_ptr<QSyntaxHighlighter> createBuiltInHighlighter(QTextDocument* document, Language language, Tone tone);
QString highlighterName();

} // namespace sw
