#pragma once

#include <QRegularExpression>
#include <QWidget>

class QLineEdit;
class QToolButton;
class QHBoxLayout;

namespace sw {

/// The fields of a search: what to find, how, and what to put in its place.
class SearchFields : public QWidget {
    Q_OBJECT
public:
    SearchFields(const QString& name, QWidget* parent);

    /// Not valid while nothing, or a malformed expression, has been typed.
    QRegularExpression pattern() const;
    QString fault() const;
    /// With `\1` and `$1` filled in, when the search is a regular expression.
    QString replacementFor(const QRegularExpressionMatch& match) const;
    /// Focuses the search text, and starts it off with `text` unless that is empty.
    void begin(const QString& text);

    QLineEdit* const find;
    QLineEdit* const replace;
    /// For the owner to add its buttons to.
    QHBoxLayout* const findRow;
    QHBoxLayout* const replaceRow;
    QWidget* const replacePart;

signals:
    void changed();

private:
    QToolButton* addOption(const QString& text, const QString& name);

    QToolButton* m_case;
    QToolButton* m_words;
    QToolButton* m_regex;
};

} // namespace sw
