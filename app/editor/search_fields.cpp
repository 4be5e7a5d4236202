#include "app/editor/search_fields.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace sw {

SearchFields::SearchFields(const QString& name, QWidget* parent)
    : QWidget(parent), find(new QLineEdit(this)), replace(new QLineEdit(this)), findRow(new QHBoxLayout),
      replaceRow(new QHBoxLayout), replacePart(new QWidget(this)) {
    find->setPlaceholderText(name);
    find->setAccessibleName(name);
    replace->setPlaceholderText("Replace with");
    replace->setAccessibleName(name + ": replace with");
    findRow->addWidget(find, 1);
    m_case = addOption("Aa", "Match case");
    m_words = addOption("W", "Whole words");
    m_regex = addOption(".*", "Regular expression");
    replaceRow->setContentsMargins(0, 0, 0, 0);
    replaceRow->addWidget(replace, 1);
    replacePart->setLayout(replaceRow);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 5, 5, 5);
    column->setSpacing(3);
    column->addLayout(findRow);
    column->addWidget(replacePart);
    connect(find, &QLineEdit::textChanged, this, &SearchFields::changed);
}

QToolButton* SearchFields::addOption(const QString& text, const QString& name) {
    auto* button = new QToolButton(this);
    button->setText(text);
    button->setToolTip(name);
    button->setAccessibleName(name);
    button->setCheckable(true);
    connect(button, &QToolButton::toggled, this, &SearchFields::changed);
    findRow->addWidget(button);
    return button;
}

QRegularExpression SearchFields::pattern() const {
    const QString body = find->text().isEmpty() ? "("
                         : m_regex->isChecked() ? find->text()
                                                : QRegularExpression::escape(find->text());
    return QRegularExpression(m_words->isChecked() ? "\\b(?:" + body + ")\\b" : body,
                              m_case->isChecked() ? QRegularExpression::NoPatternOption
                                                  : QRegularExpression::CaseInsensitiveOption);
}

QString SearchFields::fault() const {
    return find->text().isEmpty() || pattern().isValid() ? QString() : pattern().errorString();
}

QString SearchFields::replacementFor(const QRegularExpressionMatch& match) const {
    const QString written = replace->text();
    QString text;
    for (qsizetype i = 0; i < written.size(); ++i) {
        const QChar next = m_regex->isChecked() && i + 1 < written.size() ? written[i + 1] : QChar();
        if ((written[i] == '\\' || written[i] == '$') && next.isDigit())
            text += match.captured(written[++i].digitValue());
        else if (written[i] == '\\' && !next.isNull())
            text += written[++i] == 'n' ? QChar('\n') : next == 't' ? QChar('\t') : next;
        else
            text += written[i];
    }
    return text;
}

void SearchFields::begin(const QString& text) {
    if (!text.isEmpty() && !text.contains(QChar::ParagraphSeparator))
        find->setText(m_regex->isChecked() ? QRegularExpression::escape(text) : text);
    find->setFocus();
    find->selectAll();
}

} // namespace sw
