#pragma once

#include <QSyntaxHighlighter>

#include <memory>

namespace sw {

enum class Language { Glsl, Toml, Markdown, Plain };
Language languageOf(const QString& path);

/// Colours the document for as long as it lives: through KSyntaxHighlighting where the build found it.
std::unique_ptr<QSyntaxHighlighter> createHighlighter(QTextDocument* document, Language language, bool dark);
std::unique_ptr<QSyntaxHighlighter> createBuiltInHighlighter(QTextDocument* document, Language language, bool dark);
QString highlighterName();

} // namespace sw
