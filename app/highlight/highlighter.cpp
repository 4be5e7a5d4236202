#include "app/highlight/highlighter.h"

#include <QFileInfo>

#ifdef SW_HAVE_KF6
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/SyntaxHighlighter>
#include <KSyntaxHighlighting/Theme>
#include <QCoreApplication>
#endif

namespace sw {

Language languageOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == "toml"                      ? Language::Toml
           : suffix == "md"                      ? Language::Markdown
           : suffix == "txt" || suffix == "json" ? Language::Plain
                                                 : Language::Glsl;
}

std::unique_ptr<QSyntaxHighlighter> createHighlighter(QTextDocument* document, Language language, Tone tone) {
#ifdef SW_HAVE_KF6
    using KSyntaxHighlighting::Repository;
    // Reading the definitions' index is slow, so the application keeps one repository for all documents.
    auto* repository = QCoreApplication::instance()->findChild<Repository*>();
    if (!repository) {
        repository = new Repository;
        repository->setParent(QCoreApplication::instance());
    }
    auto highlighter = std::make_unique<KSyntaxHighlighting::SyntaxHighlighter>(static_cast<QObject*>(nullptr));
    const KSyntaxHighlighting::Theme bright = repository->theme("Vim Dark");
    highlighter->setTheme(
        tone == Tone::Black && bright.isValid()
            ? bright
            : repository->defaultTheme(tone == Tone::Light ? Repository::LightTheme : Repository::DarkTheme));
    highlighter->setDefinition(
        repository->definitionForName(QStringList{"GLSL", "TOML", "Markdown", "None"}[int(language)]));
    highlighter->setDocument(document);
    return highlighter;
#else
    return createBuiltInHighlighter(document, language, tone);
#endif
}

QString highlighterName() {
    return SW_HIGHLIGHTER;
}

} // namespace sw
