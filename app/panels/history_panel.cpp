#include "app/panels/history_panel.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace sw {

HistoryPanel::HistoryPanel(Workspace& workspace, History& history, QWidget* parent)
    : QWidget(parent), m_history(history), m_list(new QListWidget(this)), m_compare(new QPushButton("Compare", this)) {
    m_list->setAccessibleName("Versions");
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setWrapping(false);
    m_list->setUniformItemSizes(true);
    m_list->setIconSize({112, 80});
    m_list->setSpacing(4);
    m_compare->setCheckable(true);
    m_compare->setToolTip("Show this version beside the present one, with a divider to drag");
    m_compare->setStyleSheet("QPushButton:checked { background: palette(highlight); }");
    auto* restore = new QPushButton("Restore", this);
    restore->setToolTip("Put this version's text in the editor; Undo takes it back");
    auto* buttons = new QVBoxLayout;
    buttons->setContentsMargins(8, 8, 8, 8);
    buttons->addWidget(m_compare);
    buttons->addWidget(restore);
    buttons->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(m_list, 1);
    row->addLayout(buttons);
    connect(&history, &History::changed, this, &HistoryPanel::refresh);
    connect(&workspace, &Workspace::sceneOpened, m_compare, [this] { m_compare->setChecked(false); });
    connect(m_compare, &QPushButton::toggled, this, &HistoryPanel::compare);
    connect(m_list, &QListWidget::currentRowChanged, this, &HistoryPanel::compare);
    connect(restore, &QPushButton::clicked, this, [this, &workspace] {
        if (const int index = m_list->currentRow(); index >= 0)
            workspace.attempt([&] { m_history.restore(m_versions[index]); });
        m_compare->setChecked(false);
    });
}

void HistoryPanel::showEvent(QShowEvent*) {
    refresh();
}

void HistoryPanel::refresh() {
    if (!isVisible())
        return;
    const QSignalBlocker quiet(m_list);
    const QString chosen = m_versions.value(m_list->currentRow()).stem;
    m_versions = m_history.versions();
    m_list->clear();
    for (const History::Version& version : m_versions) {
        const QString when =
            version.time.toString(version.time.date() == QDate::currentDate() ? "HH:mm:ss" : "d MMM, HH:mm");
        auto* item = new QListWidgetItem(QIcon(version.stem + ".jpg"), when, m_list);
        if (version.stem == chosen)
            m_list->setCurrentItem(item);
    }
}

void HistoryPanel::compare() {
    const int index = m_list->currentRow();
    m_compare->isChecked() && index >= 0
        ? emit compareWanted(m_versions[index].picture().mirrored(), m_list->currentItem()->text())
        : emit compareWanted({}, {});
}

} // namespace sw
