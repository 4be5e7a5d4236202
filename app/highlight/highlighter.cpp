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

std::unique_ptr<QSyntaxHighlighter> createHighlighter(QTextDocument* document, Language language, bool dark) {
#ifdef SW_HAVE_KF6
    using KSyntaxHighlighting::Repository;
    // Reading the definitions' index is slow, so the application keeps one repository for all documents.
    auto* repository = QCoreApplication::instance()->findChild<Repository*>();
    if (!repository) {
        repository = new Repository;
        repository->setParent(QCoreApplication::instance());
    }
    auto highlighter = std::make_unique<KSyntaxHighlighting::SyntaxHighlighter>(static_cast<QObject*>(nullptr));
    highlighter->setTheme(repository->defaultTheme(dark ? Repository::DarkTheme : Repository::LightTheme));
    highlighter->setDefinition(
        repository->definitionForName(QStringList{"GLSL", "TOML", "Markdown", "None"}[int(language)]));
    highlighter->setDocument(document);
    return highlighter;
#else
    return createBuiltInHighlighter(document, language, dark);
#endif
}

QString highlighterName() {
    return SW_HIGHLIGHTER;
}

} // namespace sw
