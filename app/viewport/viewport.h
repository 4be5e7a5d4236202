#pragma once

#include "app/state/workspace.h"
#include "app/viewport/picture_surface.h"

class QLabel;

namespace sw {

class NoticeBar;

/// Shows the renderer's frames, says when they are not current, and turns the mouse and keys into input.
class Viewport : public QWidget {
    Q_OBJECT
public:
    explicit Viewport(Workspace& workspace, QWidget* parent = nullptr);
    ~Viewport() override;

    /// An empty size follows the widget, at `scale` times its pixels.
    void setPictureSize(QSize fixed, double scale);
    /// Shows another picture left of a divider that can be dragged. A null image ends that.
    void compareWith(const QImage& picture, const QString& title);
    /// The picture's pixel at a point of the widget, from the bottom left.
    QPointF pixelAt(QPointF position) const;
    QWidget* surface() const { return m_surface; }
    QSize sizeHint() const override { return {512, 400}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    enum class Drag { None, Shader, Orbit, Pan, Wipe };
    void arrange();
    void showStatus();
    void moveCamera(Drag drag, QPointF by);
    void zoom(double steps);

    Workspace& m_workspace;
    Presentation m_presentation;
    QWidget* m_surface;
    NoticeBar* m_notice;
    QLabel* m_badge;
    QWidget* m_divider;
    QString m_comparedTitle;
    QSize m_fixedSize{0, 0};
    double m_scale = 1;
    double m_busySeconds = 0;
    Drag m_drag = Drag::None;
    QPointF m_lastPosition;
};

} // namespace sw
