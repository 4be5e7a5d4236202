#pragma once

#include <QTextBlock>
#include <QTextCursor>

namespace sw {

constexpr int indentWidth = 4;

// Each is one undo step, and leaves the cursor where typing should go on.
void breakLine(QTextCursor& cursor);
void indentLines(QTextCursor& cursor, int direction);
void toggleComment(QTextCursor& cursor, const QString& marker);
void moveLines(QTextCursor& cursor, int direction);
void duplicateLines(QTextCursor& cursor);
void deleteLines(QTextCursor& cursor);
/// These return false when the key should have its ordinary effect.
bool typeBracket(QTextCursor& cursor, QChar typed);
bool eraseSmartly(QTextCursor& cursor);

/// The position of the bracket that pairs with the one at `position`, ignoring comments. Negative if there is none.
int matchingBracket(const QTextDocument& document, int position);

int indentationOf(const QTextBlock& block);
bool canFold(const QTextBlock& block);
bool isFolded(const QTextBlock& block);
/// Hides or shows the more deeply indented lines that follow.
void setFolded(const QTextBlock& block, bool folded);

} // namespace sw
