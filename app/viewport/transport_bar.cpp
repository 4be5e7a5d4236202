#include "app/viewport/transport_bar.h"

#include "app/widgets/theme.h"

#include <QActionGroup>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QToolButton>

namespace sw {
namespace {

constexpr int ticksPerSecond = 100;

QMenu* viewMenu(Workspace& workspace, Viewport& viewport, QWidget* parent) {
    struct Size {
        const char* title;
        QSize fixed;
        double scale;
    };
    auto* menu = new QMenu(parent);
    menu->addAction("Reset Camera", &viewport, [&workspace] { workspace.playback.setOrbit({}); });
    menu->addSeparator();
    auto* sizes = new QActionGroup(menu);
    for (const Size& size : {Size{"Fill the Viewport", {0, 0}, 1}, Size{"Half Resolution", {0, 0}, 0.5},
                             Size{"Quarter Resolution", {0, 0}, 0.25}, Size{"512 × 512", {512, 512}, 1},
                             Size{"1280 × 720", {1280, 720}, 1}, Size{"1920 × 1080", {1920, 1080}, 1}}) {
        QAction* action = menu->addAction(size.title, &viewport,
                                          [&viewport, size] { viewport.setPictureSize(size.fixed, size.scale); });
        action->setCheckable(true);
        QObject::connect(menu, &QMenu::aboutToShow, action, [&viewport, action, size] {
            action->setChecked(viewport.fixedPictureSize() == size.fixed && viewport.pictureScale() == size.scale);
        });
        sizes->addAction(action);
    }
    return menu;
}

} // namespace

TransportBar::TransportBar(Workspace& workspace, Viewport& viewport, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_play(iconButton("play", "Play or pause", this)),
      m_scrubber(new QSlider(Qt::Horizontal, this)), m_time(new QLabel(this)), m_frameTime(new QLabel(this)) {
    Playback& playback = workspace.playback;
    QToolButton* restart = iconButton("restart", "Restart", this);
    QToolButton* step = iconButton("step", "Step one frame", this);
    QToolButton* view = iconButton("camera", "Camera and picture size", this);
    view->setMenu(viewMenu(workspace, viewport, this));
    view->setPopupMode(QToolButton::InstantPopup);
    m_scrubber->setAccessibleName("Time");
    m_scrubber->setRange(0, 20 * ticksPerSecond);
    m_scrubber->setPageStep(ticksPerSecond);
    m_time->setMinimumWidth(fontMetrics().horizontalAdvance("000.00 s"));
    m_frameTime->setMinimumWidth(fontMetrics().horizontalAdvance("000.0 ms"));
    m_frameTime->setProperty("muted", true);
    m_frameTime->setObjectName("frameTime");
    for (QLabel* label : {m_time, m_frameTime})
        label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 3, 4, 3);
    row->setSpacing(4);
    for (QWidget* widget : std::initializer_list<QWidget*>{restart, m_play, step, m_scrubber, m_time})
        row->addWidget(widget, widget == m_scrubber ? 1 : 0);
    QComboBox* speed = addChoice("Speed", {"0.1×", "0.25×", "0.5×", "1×", "2×", "4×"});
    speed->setCurrentText("1×");
    QStringList shapes{"Screen"};
    for (const QString& name : shapeNames().mid(1))
        shapes << name[0].toUpper() + name.mid(1);
    m_shape = addChoice("Shape", shapes);
    m_shape->setPlaceholderText("Model");
    row->addWidget(m_frameTime);
    row->addWidget(view);

    connect(restart, &QToolButton::clicked, &workspace, &Workspace::restart);
    connect(step, &QToolButton::clicked, &playback, &Playback::step);
    connect(m_play, &QToolButton::clicked, this, [&playback] { playback.setPlaying(!playback.isPlaying()); });
    connect(m_scrubber, &QSlider::valueChanged, this,
            [&playback](int ticks) { playback.seek(double(ticks) / ticksPerSecond); });
    connect(speed, &QComboBox::currentTextChanged, this,
            [&playback](const QString& text) { playback.setSpeed(text.chopped(1).toDouble()); });
    connect(m_shape, &QComboBox::activated, this,
            [this](int index) { m_workspace.setPreview(shapeNames()[index], m_workspace.sceneRequest().dialect); });
    connect(&playback, &Playback::changed, this, &TransportBar::showClock);
    connect(&workspace, &Workspace::pictureChanged, this, &TransportBar::showClock);
    connect(&workspace, &Workspace::sceneOpened, this, &TransportBar::showShape);
    connect(&workspace.live, &LiveScene::loaded, this, &TransportBar::showShape);
    showClock();
}

QComboBox* TransportBar::addChoice(const QString& name, const QStringList& items) {
    auto* box = new QComboBox(this);
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->addItems(items);
    layout()->addWidget(box);
    return box;
}

void TransportBar::showShape() {
    m_shape->setVisible(m_workspace.kind() == SceneKind::Loose);
    if (const QString& shape = m_workspace.live.lastLoad().imported.shape; !shape.isEmpty())
        m_shape->setCurrentIndex(int(shapeNames().indexOf(shape)));
}

void TransportBar::showClock() {
    const Playback& playback = m_workspace.playback;
    const FrameReport& frame = m_workspace.lastFrame();
    if (std::exchange(m_shownPlaying, playback.isPlaying()) != playback.isPlaying())
        m_play->setIcon(icon(playback.isPlaying() ? "pause" : "play"));
    // Figures that change sixty times a second cannot be read, and repainting them is not free.
    if (playback.isPlaying() && frame.animated && m_sinceShown.isValid() && m_sinceShown.elapsed() < 100)
        return;
    m_sinceShown.start();
    const double time = playback.input().time;
    m_time->setText(QString("%1 s").arg(time, 0, 'f', 2));
    m_time->setToolTip(QString("Frame %1").arg(playback.input().frame));
    m_frameTime->setText(
        frame.drawn ? QString("%1 ms").arg(frame.milliseconds, 0, 'f', frame.milliseconds < 1000 ? 1 : 0) : QString());
    m_frameTime->setToolTip(
        QString("Time to draw one frame of %1 × %2").arg(frame.size.width()).arg(frame.size.height()));
    if (m_scrubber->isSliderDown())
        return;
    const QSignalBlocker quiet(m_scrubber);
    const int ticks = int(std::min(time, 1e6) * ticksPerSecond);
    m_scrubber->setMaximum(playback.input().frame == 0 && ticks == 0
                               ? 20 * ticksPerSecond
                               : m_scrubber->maximum() * (ticks > m_scrubber->maximum() ? 2 : 1));
    m_scrubber->setValue(ticks);
}

} // namespace sw
