#include "app/classroom/projector.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>

namespace sw {

Projector::Projector(QWidget& widget, QBoxLayout& home, QScreen& screen)
    : m_widget(widget), m_home(home), m_placeholder(new QWidget) {
    setWindowTitle("Viewport – Shadewright");
    auto* back = new QPushButton("Bring the Viewport Back");
    (new QVBoxLayout(m_placeholder))->addWidget(back, 0, Qt::AlignCenter);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins(0, 0, 0, 0);
    whole->addWidget(&widget);
    home.insertWidget(0, m_placeholder, 1);

    connect(back, &QPushButton::clicked, this, &Projector::closeWanted);
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, &Projector::closeWanted);
    connect(&screen, &QObject::destroyed, this, &Projector::closeWanted);
    setScreen(&screen);
    setGeometry(screen.geometry());
    // Which window gets the keyboard is the caller's to say, and showFullScreen would take it.
    setAttribute(Qt::WA_ShowWithoutActivating);
    setWindowState(Qt::WindowFullScreen);
    show();
    widget.setFocus();
}

Projector::~Projector() {
    delete m_placeholder;
    m_home.insertWidget(0, &m_widget, 1);
}

void Projector::closeEvent(QCloseEvent* event) {
    event->ignore();
    emit closeWanted();
}

} // namespace sw
