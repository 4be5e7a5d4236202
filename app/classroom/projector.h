#pragma once

#include <QWidget>

class QBoxLayout;

namespace sw {

/// A full-screen window that borrows a widget, and gives it back when it goes.
class Projector : public QWidget {
    Q_OBJECT
public:
    /// `home` is the layout that has the widget first.
    Projector(QWidget& widget, QBoxLayout& home, QScreen& screen);
    ~Projector() override;

signals:
    void closeWanted();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget& m_widget;
    QBoxLayout& m_home;
    QWidget* m_placeholder;
};

} // namespace sw
