#include "app/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QStyle>
#include <QStyleHints>
#include <QSvgRenderer>
#include <QToolButton>

namespace sw {
namespace {

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString name, const QColor& color) : m_name(std::move(name)), m_color(color) {}
    QIconEngine* clone() const override { return new TintedIcon(m_name, m_color); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override {
        const QColor color =
            m_color.isValid()
                ? m_color
                : QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                                QPalette::ButtonText);
        const QString key = m_name + color.name() + QString::number(size.width());
        QPixmap pixmap;
        if (QFile file(":/icons/" + m_name + ".svg");
            !QPixmapCache::find(key, &pixmap) && file.open(QIODevice::ReadOnly)) {
            pixmap = QPixmap(size);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            QSvgRenderer(file.readAll().replace("currentColor", color.name().toLatin1())).render(&painter);
            painter.end();
            QPixmapCache::insert(key, pixmap);
        }
        return pixmap;
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        const QRect square = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {side, side}, rect);
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

private:
    QString m_name;
    QColor m_color;
};

bool systemPrefersDark() {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return QGuiApplication::styleHints()->colorScheme() != Qt::ColorScheme::Light;
#else
    // Before Qt 6.5 the desktop's own palette is the only sign, and it is gone once ours is set. A bare X server has
    // no preference, and pictures look better on dark.
    static const bool dark = isDark(QApplication::palette()) || qEnvironmentVariableIsEmpty("XDG_CURRENT_DESKTOP");
    return dark;
#endif
}

QPalette paletteFor(bool dark) {
    const auto pick = [&](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    QPalette palette(pick(0xf2f3f5, 0x23262d));
    const auto set = [&](std::initializer_list<QPalette::ColorRole> roles, const QColor& color) {
        for (const QPalette::ColorRole role : roles)
            palette.setColor(role, color);
    };
    set({QPalette::Window}, pick(0xf2f3f5, 0x23262d));
    set({QPalette::Base}, pick(0xffffff, 0x1b1d23));
    set({QPalette::AlternateBase, QPalette::ToolTipBase}, pick(0xf7f8fa, 0x2a2e37));
    set({QPalette::Button}, pick(0xe3e6eb, 0x313641));
    set({QPalette::Mid, QPalette::Dark, QPalette::Shadow}, pick(0xd2d6dd, 0x3a3f4b));
    set({QPalette::Midlight, QPalette::Light}, pick(0xd8dce3, 0x3d4350));
    set({QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}, pick(0x22262e, 0xd9dde5));
    set({QPalette::PlaceholderText}, pick(0x68707e, 0x8d95a5));
    set({QPalette::Highlight}, pick(0xbfd8ff, 0x2f4a73));
    set({QPalette::HighlightedText}, pick(0x10141c, 0xffffff));
    set({QPalette::Link, QPalette::LinkVisited}, pick(0x1f66d0, 0x74b0ff));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, pick(0xa0a6b0, 0x646b79));
    return palette;
}

QPalette contrastPalette() {
    QPalette palette = paletteFor(true);
    for (const QPalette::ColorRole role : {QPalette::Window, QPalette::Base})
        palette.setColor(role, Qt::black);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, Qt::white);
        palette.setColor(QPalette::Disabled, role, 0x9aa2b1);
    }
    palette.setColor(QPalette::PlaceholderText, 0xd0d5de);
    palette.setColor(QPalette::Mid, 0x7d8594);
    palette.setColor(QPalette::Link, 0x8fd0ff);
    return palette;
}

constexpr const char* styleSheet = R"(
QMainWindow::separator, QSplitter::handle { background: palette(mid); width: 1px; height: 1px; }
QMenuBar { border-bottom: 1px solid palette(mid); padding: 1px; }
QMenuBar::item { padding: 4px 9px; background: transparent; }
QMenuBar::item:selected { background: palette(button); border-radius: 4px; }
QStatusBar { border-top: 1px solid palette(mid); }
QStatusBar::item { border: none; }
QStatusBar QLabel { padding: 0 8px; }
QTabWidget::pane { border: none; }
QTabBar { qproperty-drawBase: 0; }
QTabBar::tab { background: transparent; color: MUTED; padding: 6px 11px; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: palette(text); }
QTabBar::tab:selected { color: palette(text); border-bottom-color: palette(link); }
QTabBar::close-button { image: url(:/icons/tab-close.svg); margin: 2px; border-radius: 3px; }
QTabBar::close-button:hover { background: palette(button); }
QTreeView, QListView, QTableView, QPlainTextEdit, QTextBrowser, QScrollArea { border: none; }
QTreeView::item { padding: 2px 0; }
QHeaderView::section { background: palette(base); color: MUTED; border: none; border-bottom: 1px solid palette(mid); padding: 3px 6px; }
QTableCornerButton::section { background: palette(base); border: none; }
QLineEdit { border: 1px solid palette(mid); border-radius: 4px; padding: 2px 4px; background: palette(base); }
QLineEdit:focus { border-color: palette(link); }
QComboBox { border: 1px solid transparent; border-radius: 4px; padding: 2px 4px 2px 7px; background: palette(button); }
QComboBox:focus { border-color: palette(link); }
QComboBox::drop-down { border: none; width: 18px; }
QComboBox::down-arrow { image: url(:/icons/drop-down.svg); width: 14px; height: 14px; }
QPushButton { border: 1px solid transparent; border-radius: 5px; padding: 5px 14px; background: palette(button); }
QPushButton:hover, QComboBox:hover { background: palette(midlight); }
QPushButton:focus, QToolButton:focus { border-color: palette(link); }
QToolButton { border: 1px solid transparent; border-radius: 4px; padding: 2px; }
QToolButton:hover, QToolButton:checked { background: palette(button); }
QToolButton::menu-indicator { image: none; }
QCheckBox::indicator, QTreeView::indicator { width: 13px; height: 13px; border: 1px solid MUTED; border-radius: 3px; }
QCheckBox::indicator:checked, QTreeView::indicator:checked { image: url(:/icons/ticked.svg); background: #3d7fdc; border-color: #3d7fdc; }
QScrollBar { background: transparent; }
QScrollBar:vertical { width: 11px; }
QScrollBar:horizontal { height: 11px; }
QScrollBar::handle { background: palette(mid); border-radius: 3px; margin: 2px; min-width: 24px; min-height: 24px; }
QScrollBar::handle:vertical { min-width: 0; }
QScrollBar::handle:horizontal { min-height: 0; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
QSlider::groove:horizontal { height: 4px; border-radius: 2px; background: palette(mid); }
QSlider::sub-page:horizontal { border-radius: 2px; background: palette(link); }
QSlider::handle:horizontal { width: 12px; margin: -4px 0; border-radius: 6px; background: palette(text); }
QToolTip { color: palette(text); background: palette(alternate-base); border: 1px solid palette(mid); padding: 4px; }
QLabel[muted="true"] { color: MUTED; }
)";

} // namespace

Theme themeNamed(const QString& name) {
    return Theme(std::max<qsizetype>(0, themeNames().indexOf(name)));
}

void applyTheme(Theme theme) {
    static const QFont usualFont = QApplication::font();
    const bool systemDark = systemPrefersDark();
    const QPalette palette = theme == Theme::Contrast
                                 ? contrastPalette()
                                 : paletteFor(theme == Theme::System ? systemDark : theme == Theme::Dark);
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle("Fusion");
    else if (palette.window() == QApplication::palette().window())
        return;
    QFont font = usualFont;
    font.setPointSizeF(font.pointSizeF() * (theme == Theme::Contrast ? 1.6 : 1));
    if (font != QApplication::font())
        QApplication::setFont(font);
    QApplication::setPalette(palette);
    qApp->setStyleSheet(QString(styleSheet).replace("MUTED", palette.placeholderText().color().name()));
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QColor severityColor(Severity severity, const QPalette& palette) {
    static constexpr std::array<QRgb, 6> colors{0xc9303c, 0xff7b84, 0x9a6700, 0xe9b949, 0x1f66d0, 0x74b0ff};
    return colors[2 * size_t(severity) + (isDark(palette) ? 1 : 0)];
}

QColor successColor(const QPalette& palette) {
    return isDark(palette) ? 0x7ed496 : 0x1d7a3e;
}

QColor withAlpha(QColor color, int alpha) {
    color.setAlpha(alpha);
    return color;
}

QIcon icon(const QString& name, const QColor& color) {
    return QIcon(new TintedIcon(name, color));
}

QIcon severityIcon(Severity severity, const QPalette& palette) {
    return icon(severityName(severity), severityColor(severity, palette));
}

QFont codeFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    font.setPointSizeF(QApplication::font().pointSizeF() + 0.5);
    return font;
}

QToolButton* iconButton(const QString& iconName, const QString& title, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setIcon(icon(iconName));
    button->setIconSize({16, 16});
    button->setToolTip(title);
    button->setAccessibleName(title);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QString plainTooltip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space: pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString literalLabel(const QString& text) {
    return QString(text).replace('&', "&&");
}

} // namespace sw
