#include "app/panels/properties_panel.h"

#include "app/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace sw {
namespace {

const QString builtInTitle = "Built-in";
const QString computedTitle = "Set by the project";

/// What the scene feeds by itself is rarely touched, so it stands last and folded.
bool isAutomatic(const QString& title) {
    return title == builtInTitle || title == computedTitle;
}

QString groupTitle(const Control& control, bool severalPasses) {
    if (control.baseSource == ValueSource::Builtin)
        return builtInTitle;
    if (!control.pass.isEmpty() && control.baseSource == ValueSource::Project &&
        control.kind != Control::Kind::Subroutine && control.hints.group.isEmpty() && control.fedByFormula)
        return computedTitle;
    return !control.hints.group.isEmpty() || !severalPasses ? control.hints.group : control.pass;
}

} // namespace

PropertiesPanel::PropertiesPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_filter(new QLineEdit(this)), m_presets(new QComboBox(this)),
      m_scroll(new QScrollArea(this)), m_sheet(new QWidget), m_empty(new QLabel(m_sheet)) {
    m_filter->setPlaceholderText("Filter");
    m_filter->setAccessibleName("Filter properties");
    m_filter->setClearButtonEnabled(true);
    m_presets->setPlaceholderText("Presets");
    m_presets->setAccessibleName("Presets");
    m_presets->setMinimumContentsLength(10);
    m_presets->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QToolButton* more = iconButton("more", "Presets and reset", this);
    more->setMenu(presetMenu());
    more->setPopupMode(QToolButton::InstantPopup);
    m_empty->setText(
        "Declare a uniform, and its control appears here:\n\nuniform float amount = 0.5;  // @range(0, 1)");
    m_empty->setProperty("muted", true);
    m_empty->setAlignment(Qt::AlignCenter);
    m_scroll->setWidget(m_sheet);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->viewport()->installEventFilter(this);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(8, 6, 2, 4);
    top->setSpacing(4);
    top->addWidget(m_filter, 1);
    top->addStretch();
    top->addWidget(m_presets);
    top->addWidget(more);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(m_scroll);

    connect(m_filter, &QLineEdit::textChanged, this, &PropertiesPanel::arrange);
    connect(m_scroll->verticalScrollBar(), &QScrollBar::valueChanged, this, &PropertiesPanel::realiseVisible);
    connect(m_presets, &QComboBox::textActivated, &workspace.values, &Values::applyPreset);
    connect(&workspace, &Workspace::inspected, this, &PropertiesPanel::takeControls);
    connect(&workspace.values, &Values::changed, this, &PropertiesPanel::takeControls);
    connect(&workspace.values, &Values::presetsChanged, this, &PropertiesPanel::showPresets);
    connect(&workspace.values, &Values::presentedChanged, this, &PropertiesPanel::arrange);
}

void PropertiesPanel::setPresenting(bool presenting) {
    m_presenting = presenting;
    m_filter->clear();
    m_filter->setVisible(!presenting);
    // The type has another size now, and editors are laid out for the one that they were made with.
    for (ControlRow* row : std::exchange(m_rows, {}))
        delete row;
    m_groups.clear();
    takeControls();
}

QMenu* PropertiesPanel::presetMenu() {
    auto* menu = new QMenu(this);
    Values& values = m_workspace.values;
    menu->addAction("Save as Preset…", this, [this, &values] {
        const QString name =
            QInputDialog::getText(this, "Save as Preset", "Name:", QLineEdit::Normal, m_presets->currentText())
                .trimmed();
        if (!name.isEmpty())
            values.savePreset(name);
    });
    QAction* remove =
        menu->addAction("Delete This Preset", this, [this, &values] { values.removePreset(m_presets->currentText()); });
    menu->addSeparator();
    menu->addAction("Reset All Values", &values, &Values::resetAll);
    connect(menu, &QMenu::aboutToShow, this, [this, remove] { remove->setEnabled(m_presets->currentIndex() >= 0); });
    return menu;
}

void PropertiesPanel::showPresets() {
    const StoredValues& stored = m_workspace.values.stored();
    const QStringList names = stored.presets.keys();
    if (m_presets->property("names") != names) {
        m_presets->clear();
        m_presets->addItems(names);
        m_presets->setProperty("names", names);
    }
    m_presets->setVisible(!names.isEmpty());
    m_presets->setCurrentIndex(int(stored.presets.values().indexOf(stored.values)));
}

void PropertiesPanel::takeControls() {
    const Inspection& inspection = m_workspace.inspection();
    const QScopedValueRollback taking(m_taking, true);
    QHash<QString, ControlRow*> old = std::exchange(m_rows, {});
    m_groups = {{}};
    for (const Control& control : inspection.controls) {
        // The key changes when a setting is scoped to a pass; the row should not.
        const QString identity = control.pass + "\n" + control.typeName.section(' ', -2, -2) + control.name;
        ControlRow* row = old.take(identity);
        if (!row) {
            row = new ControlRow(m_workspace, m_sheet);
            connect(row, &ControlRow::heightChanged, this, [this] {
                if (!m_taking)
                    arrange();
            });
        }
        row->setControl(control);
        m_rows[identity] = row;
        const QString title = groupTitle(control, inspection.programs.size() > 1);
        auto group =
            std::find_if(m_groups.begin(), m_groups.end(), [&](const Group& each) { return each.title == title; });
        (group == m_groups.end() ? m_groups.emplace_back(Group{title}) : *group).rows << row;
    }
    for (ControlRow* row : old) {
        row->hide();
        row->deleteLater();
    }
    std::stable_partition(m_groups.begin(), m_groups.end(),
                          [](const Group& group) { return !isAutomatic(group.title); });
    arrange();
    showPresets();
}

QToolButton* PropertiesPanel::headingFor(const QString& title) {
    QToolButton*& heading = m_headings[title];
    if (heading)
        return heading;
    heading = new QToolButton(m_sheet);
    heading->setText(literalLabel(title));
    heading->setAccessibleName(title + " group");
    heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading->setFocusPolicy(Qt::TabFocus);
    heading->setStyleSheet("font-weight: bold;");
    connect(heading, &QToolButton::clicked, this, [this, title] {
        if (!m_toggled.remove(title))
            m_toggled << title;
        arrange();
    });
    return heading;
}

void PropertiesPanel::arrange() {
    const int width = m_scroll->viewport()->width();
    const QString filter = m_filter->text().trimmed();
    QStringList chosen = m_presenting ? m_workspace.values.stored().presented : QStringList();
    chosen.removeIf([this](const QString& name) { return !findNamed(m_workspace.inspection().controls, name); });
    QSet<QToolButton*> shownHeadings;
    int y = 0;
    for (const Group& group : m_groups) {
        const bool open =
            !filter.isEmpty() || !chosen.isEmpty() || isAutomatic(group.title) == m_toggled.contains(group.title);
        const auto matches = [&](const ControlRow* row) {
            if (m_presenting)
                return chosen.isEmpty() ? !isAutomatic(group.title) : chosen.contains(row->control().name);
            return (row->control().name + " " + group.title).contains(filter, Qt::CaseInsensitive);
        };
        if (!group.title.isEmpty() && chosen.isEmpty() && std::any_of(group.rows.begin(), group.rows.end(), matches)) {
            QToolButton* heading = headingFor(group.title);
            if (heading->property("open") != QVariant(open))
                heading->setIcon(icon(open ? "down" : "right"));
            heading->setProperty("open", open);
            heading->setGeometry(4, y + 4, std::min(heading->sizeHint().width(), width - 8),
                                 fontMetrics().height() + 8);
            shownHeadings << heading;
            y += heading->height() + 5;
        }
        for (ControlRow* row : group.rows) {
            row->setGeometry(0, y, width, row->height());
            row->setVisible(open && matches(row));
            y += row->isHidden() ? 0 : row->height();
        }
    }
    for (QToolButton* heading : m_headings)
        heading->setVisible(shownHeadings.contains(heading));
    const bool nothingToSet = std::all_of(m_groups.begin(), m_groups.end(), [](const Group& group) {
        return group.rows.isEmpty() || isAutomatic(group.title);
    });
    m_empty->setVisible(nothingToSet && !m_presenting && !m_workspace.inspection().programs.isEmpty());
    m_empty->setGeometry(0, y, width, 6 * fontMetrics().height());
    m_sheet->resize(width, y + (m_empty->isHidden() ? 6 : m_empty->height()));
    realiseVisible();
}

void PropertiesPanel::realiseVisible() {
    // A row beyond each edge too, so that Tab has somewhere to go.
    const int top = m_scroll->verticalScrollBar()->value() - 60;
    const int bottom = top + m_scroll->viewport()->height() + 160;
    QWidget* previous = nullptr;
    const auto chain = [&](QWidget* widget) {
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy() && widget->window() == window()) {
            if (previous)
                setTabOrder(previous, widget);
            previous = widget;
        }
    };
    for (const Group& group : m_groups) {
        if (m_headings.contains(group.title))
            chain(m_headings[group.title]);
        for (ControlRow* row : group.rows) {
            if (row->isHidden() || row->geometry().bottom() < top || row->y() > bottom)
                continue;
            row->realise();
            const QList<QToolButton*> buttons = row->findChildren<QToolButton*>(Qt::FindDirectChildrenOnly);
            for (QWidget* child : row->findChildren<QWidget*>())
                if (!buttons.contains(child))
                    chain(child);
            for (QToolButton* button : buttons)
                chain(button);
        }
    }
}

ControlRow* PropertiesPanel::reveal(const QString& name) {
    for (const Group& group : m_groups) {
        for (ControlRow* row : group.rows) {
            const Control& control = row->control();
            if (!control.answersTo(name))
                continue;
            if (row->isHidden()) {
                isAutomatic(group.title) ? void(m_toggled << group.title) : void(m_toggled.remove(group.title));
                m_filter->clear();
                arrange();
            }
            m_scroll->ensureVisible(0, row->geometry().center().y(), 0, row->height() / 2 + 10);
            row->focusEditor();
            return row;
        }
    }
    return nullptr;
}

bool PropertiesPanel::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize)
        arrange();
    return false;
}

} // namespace sw
