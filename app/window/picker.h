#pragma once

#include <QFrame>
#include <QPointer>

#include <functional>

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace sw {

/// A field with a list under it, over the top of the window: for commands, symbols, files, or a single answer.
class Picker : public QFrame {
    Q_OBJECT
public:
    struct Item {
        QString title;
        QString detail;
        std::function<void()> action;
    };
    explicit Picker(QWidget* parent);

    void choose(const QString& prompt, const QList<Item>& items);
    void ask(const QString& prompt, const QString& initial, const std::function<void(const QString&)>& answered);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void narrow();
    void finish(bool accepted);

    QLabel* m_prompt;
    QLineEdit* m_entry;
    QTreeWidget* m_list;
    QList<Item> m_items, m_listed;
    std::function<void(const QString&)> m_answered;
    QPointer<QWidget> m_previousFocus;
};

} // namespace sw
