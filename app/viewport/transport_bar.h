#pragma once

#include "app/viewport/viewport.h"

class QComboBox;
class QSlider;
class QToolButton;

namespace sw {

/// The controls under the viewport: the clock, the shape and the picture's size.
class TransportBar : public QWidget {
    Q_OBJECT
public:
    TransportBar(Workspace& workspace, Viewport& viewport, QWidget* parent = nullptr);

private:
    QComboBox* addChoice(const QString& name, const QStringList& items);
    void showClock();
    void showShape();

    Workspace& m_workspace;
    QToolButton* m_play;
    QSlider* m_scrubber;
    QLabel* m_time;
    QLabel* m_frameTime;
    QComboBox* m_shape = nullptr;
    QElapsedTimer m_sinceShown;
    bool m_shownPlaying = false;
};

} // namespace sw
