#include "app/classroom/exercise_panel.h"

#include "app/widgets/theme.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QTreeWidget>

namespace sw {

/// A square picture over its caption.
class PictureTile : public QWidget {
public:
    explicit PictureTile(const QString& caption) {
        setAccessibleName(caption);
        setFixedSize(side, side + fontMetrics().height() + 3);
    }

    void setPicture(const QByteArray& png) {
        m_picture = QImage::fromData(png, "png");
        setVisible(!m_picture.isNull());
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        const QSize size = m_picture.size().scaled(side, side, Qt::KeepAspectRatio);
        painter.setRenderHint(QPainter::SmoothPixmapTransform, size.width() < m_picture.width());
        painter.drawImage(QRect(QPoint((side - size.width()) / 2, (side - size.height()) / 2), size), m_picture);
        painter.setPen(palette().mid().color());
        painter.drawRect(0, 0, side - 1, side - 1);
        painter.setPen(palette().placeholderText().color());
        painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignBottom, accessibleName());
    }

private:
    static constexpr int side = 104;
    QImage m_picture;
};

ExercisePanel::ExercisePanel(Workspace& workspace)
    : m_workspace(workspace), m_score(new QLabel), m_state(new QLabel), m_words(new QLabel), m_advice(new QLabel),
      m_hint(new QPushButton), m_checks(new QTreeWidget), m_job(workspace.environment) {
    m_score->setObjectName("score");
    m_score->setStyleSheet("font-weight: bold;");
    m_state->setObjectName("checkState");
    m_words->setObjectName("whatIsOff");
    for (QLabel* label : {m_state, m_advice})
        label->setProperty("muted", true);
    for (QLabel* label : {m_words, m_advice}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_hint->setStyleSheet("padding: 2px 10px;");
    m_checks->setAccessibleName("Checks");
    m_checks->setColumnCount(2);
    m_checks->setHeaderHidden(true);
    m_checks->setRootIsDecorated(false);
    m_checks->header()->setStretchLastSection(false);
    m_checks->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_checks->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_checks->setStyleSheet("QTreeView { padding: 0 6px; } QTreeView::item { padding: 1px 0; }");

    auto* top = new QHBoxLayout;
    top->setContentsMargins(10, 3, 6, 3);
    top->setSpacing(10);
    top->addWidget(m_score);
    top->addWidget(m_state, 1);
    top->addWidget(m_hint);
    auto* pictures = new QHBoxLayout;
    for (size_t i = 0; i < m_tiles.size(); ++i)
        pictures->addWidget(m_tiles[i] = new PictureTile(std::array{"Target", "Yours", "Difference"}[i]));
    pictures->addWidget(m_advice, 1, Qt::AlignTop);
    pictures->addStretch();
    auto* detail = new QWidget;
    auto* sheet = new QVBoxLayout(detail);
    sheet->setContentsMargins(10, 6, 6, 4);
    sheet->setSpacing(4);
    sheet->addWidget(m_words);
    sheet->addLayout(pictures);
    sheet->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName("The chosen check");
    scroll->setWidget(detail);
    scroll->setWidgetResizable(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(m_checks);
    column->addWidget(scroll, 1);

    connect(m_hint, &QPushButton::clicked, this, &ExercisePanel::showNextHint);
    connect(m_checks, &QTreeWidget::currentItemChanged, this, &ExercisePanel::showCheck);
    connect(&workspace, &Workspace::sceneOpened, this, [this] {
        m_job.cancel();
        m_outcome = {};
        m_checked = {};
        m_hintsShown = 0;
        showOutcome();
    });
    connect(&workspace, &Workspace::teachingChanged, this, &ExercisePanel::follow);
    connect(&workspace.live, &LiveScene::loaded, this, &ExercisePanel::checkIfSaved);
    // A save that hangs or crashes the compiler is never loaded, and the last marks must not stand for it.
    connect(&workspace.live, &LiveScene::busyFor, this, &ExercisePanel::checkIfSaved);
    connect(&workspace.live, &LiveScene::statusChanged, this, &ExercisePanel::checkIfSaved);
    connect(&workspace.documents, &Documents::stateChanged, this, &ExercisePanel::showHeading);
}

void ExercisePanel::follow() {
    showHeading();
    if (const bool available = m_workspace.teaching().isExercise(); std::exchange(m_available, available) != available)
        emit availabilityChanged();
}

void ExercisePanel::checkIfSaved() {
    if (!m_available)
        return;
    // The stamps are those of the disk, whatever has been typed since.
    const std::pair saved(m_workspace.variant(), m_workspace.live.files());
    if (std::exchange(m_checked, saved) != saved)
        check();
}

void ExercisePanel::check() {
    constexpr double secondsAllowed = 60;
    SceneRequest scene = m_workspace.sceneRequest();
    scene.overlay.clear();
    m_job.start([this, scene](Batch& batch) {
        batch.limitTime(secondsAllowed);
        return [this, outcome = runChecks(batch, scene, Judges::Driver)] {
            m_outcome = outcome;
            showOutcome();
        };
    });
    showHeading();
}

void ExercisePanel::showNextHint() {
    if (const QStringList& hints = m_workspace.teaching().hints; m_hintsShown < hints.size())
        emit hintsShown(hints.mid(0, ++m_hintsShown));
    showHeading();
}

void ExercisePanel::showHeading() {
    const qsizetype left = m_workspace.teaching().hints.size() - m_hintsShown;
    m_hint->setText(QString("Hint (%1 left)").arg(left));
    m_hint->setVisible(left > 0);
    m_score->setText(m_outcome.checks.isEmpty() ? QString() : m_outcome.marksText() + " marks");
    m_state->setText(m_job.isRunning()                                          ? "Checking…"
                     : !m_workspace.documents.modified().isEmpty()              ? "Save to check again"
                     : m_workspace.variant() == solutionFolderName              ? "The solution"
                     : !m_outcome.checks.isEmpty() && m_outcome.failures() == 0 ? "All checks pass"
                                                                                : "");
}

void ExercisePanel::showOutcome() {
    constexpr int mostRowsInSight = 5;
    const int selected = m_checks->currentIndex().row();
    m_checks->clear();
    QTreeWidgetItem* shown = nullptr;
    for (const CheckOutcome& check : std::as_const(m_outcome.checks)) {
        const bool passed = check.failure.isEmpty();
        auto* item =
            new QTreeWidgetItem(m_checks, {check.name, numberText(check.score()) + " of " + numberText(check.weight)});
        item->setIcon(0, passed ? icon("passed", successColor(palette())) : severityIcon(Severity::Error, palette()));
        item->setToolTip(0, plainTooltip(check.name));
        item->setForeground(1, palette().placeholderText());
        // The one being worked on stays in sight until it passes.
        if (!passed && (!shown || m_checks->indexOfTopLevelItem(item) == selected))
            shown = item;
    }
    m_checks->setCurrentItem(shown ? shown : m_checks->topLevelItem(0));
    m_checks->setFixedHeight(std::min(m_checks->topLevelItemCount(), mostRowsInSight) * m_checks->sizeHintForRow(0));
    showCheck();
    showHeading();
}

void ExercisePanel::showCheck() {
    const CheckOutcome check = m_outcome.checks.value(m_checks->currentIndex().row());
    QString words = check.failure.left(1).toUpper() + check.failure.mid(1);
    for (Diagnostic each : std::as_const(m_outcome.diagnostics)) {
        each.location.file = fileNameOf(each.location.file);
        if (each.severity == Severity::Error) {
            words = "The checks cannot run: " + formatDiagnostic(each);
            break;
        }
    }
    m_words->setText(words);
    m_advice->setText(check.advice);
    for (QLabel* label : {m_words, m_advice})
        label->setVisible(!label->text().isEmpty());
    m_tiles[0]->setPicture(check.pictures.target);
    m_tiles[1]->setPicture(check.pictures.picture);
    m_tiles[2]->setPicture(check.pictures.difference);
}

void ExercisePanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        showOutcome();
}

} // namespace sw
