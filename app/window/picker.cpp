#include "app/window/picker.h"

#include <QApplication>
#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

namespace sw {

Picker::Picker(QWidget* parent)
    : QFrame(parent), m_prompt(new QLabel(this)), m_entry(new QLineEdit(this)), m_list(new QTreeWidget(this)) {
    setObjectName("picker");
    setStyleSheet("#picker { background: palette(alternate-base); border: 1px solid palette(link); border-radius: 6px; "
                  "} QTreeView { background: transparent; }");
    m_prompt->setTextFormat(Qt::PlainText);
    m_prompt->setProperty("muted", true);
    m_list->setAccessibleName("Choices");
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_entry->setAccessibleName("Picker");
    m_entry->installEventFilter(this);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_prompt);
    column->addWidget(m_entry);
    column->addWidget(m_list);
    connect(m_entry, &QLineEdit::textEdited, this, &Picker::narrow);
    connect(m_list, &QTreeWidget::itemClicked, this, [this] { finish(true); });
    hide();
}

void Picker::choose(const QString& prompt, const QList<Item>& items) {
    m_items = items;
    m_answered = {};
    m_previousFocus = QApplication::focusWidget();
    m_prompt->setText(prompt);
    m_entry->setAccessibleName(prompt);
    m_entry->clear();
    m_list->setVisible(!items.isEmpty());
    narrow();
    const int width = std::min(parentWidget()->width() - 40, 560);
    layout()->activate();
    setGeometry((parentWidget()->width() - width) / 2, 36, width, minimumSizeHint().height());
    show();
    raise();
    m_entry->setFocus();
}

void Picker::ask(const QString& prompt, const QString& initial, const std::function<void(const QString&)>& answered) {
    choose(prompt, {});
    m_answered = answered;
    m_entry->setText(initial);
    m_entry->selectAll();
}

void Picker::narrow() {
    const QStringList words = m_entry->text().split(' ', Qt::SkipEmptyParts);
    m_listed = m_items;
    m_listed.removeIf([&](const Item& item) {
        return !std::all_of(words.begin(), words.end(),
                            [&](const QString& word) { return item.title.contains(word, Qt::CaseInsensitive); });
    });
    if (!words.isEmpty())
        std::stable_sort(m_listed.begin(), m_listed.end(),
                         [](const Item& a, const Item& b) { return a.title.size() < b.title.size(); });
    m_list->clear();
    for (const Item& item : m_listed)
        (new QTreeWidgetItem(m_list, {item.title, item.detail}))->setForeground(1, palette().placeholderText());
    m_list->setCurrentItem(m_list->topLevelItem(0));
    m_list->setFixedHeight(std::clamp(int(m_listed.size()), 1, 16) * std::max(m_list->sizeHintForRow(0), 12) + 4);
    layout()->activate();
    resize(width(), minimumSizeHint().height());
}

void Picker::finish(bool accepted) {
    if (isHidden())
        return;
    const std::function<void()> action = m_listed.value(m_list->indexOfTopLevelItem(m_list->currentItem())).action;
    const auto answered = m_answered;
    const bool hadFocus = m_entry->hasFocus();
    hide();
    if (m_previousFocus && hadFocus)
        m_previousFocus->setFocus();
    if (accepted && answered)
        answered(m_entry->text().trimmed());
    else if (accepted && action)
        action();
}

bool Picker::eventFilter(QObject*, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        return QApplication::sendEvent(m_list, event);
    const bool ends = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Escape;
    if (ends || event->type() == QEvent::FocusOut)
        finish(ends && key != Qt::Key_Escape);
    return ends;
}

} // namespace sw
