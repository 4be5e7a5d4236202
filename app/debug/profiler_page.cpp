#include "app/debug/debug_pages.h"
#include "app/debug/plot.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTreeWidget>

namespace sw {
namespace {

constexpr int framesPlotted = 120;
constexpr int framesInTheMedian = 15;

class ProfilerPage : public QWidget {
public:
    explicit ProfilerPage(Workspace& workspace) : m_workspace(workspace) {
        m_table->setAccessibleName("Time of each pass");
        m_table->setRootIsDecorated(false);
        m_table->setHeaderLabels({"Pass", "ms", "Since edit", "Vertices", "Primitives", "Invocations", "Samples"});
        m_table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_table->header()->setStretchLastSection(false);
        m_table->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_plot->setAccessibleName("Milliseconds of each pass, frame by frame");
        m_plot->setMinimumHeight(50);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(0, 0, 0, 0);
        column->addWidget(m_table, 3);
        column->addWidget(m_plot, 2);
        connect(&workspace, &Workspace::pictureChanged, this, [this] { addFrame(); });
        connect(&workspace, &Workspace::sceneOpened, this, [this] { m_passes.clear(); });
        connect(&workspace.live, &LiveScene::loaded, this, [this] { noteEdit(); });
    }

private:
    struct PassTimes {
        QList<double> plotted, sinceEdit;
        double beforeEdit = 0;
        /// The first frame of a program also pays for the driver's last step of compiling it.
        bool warm = false;

        double median() const {
            QList<double> sorted = sinceEdit;
            std::sort(sorted.begin(), sorted.end());
            return sorted.value(sorted.size() / 2);
        }
    };

    void noteEdit() {
        const LoadReport& load = m_workspace.live.lastLoad();
        if (!load.ok)
            return;
        // The debugger loads the same text again.
        const bool edited = std::exchange(m_texts, load.texts) != load.texts;
        for (PassTimes& pass : m_passes) {
            pass.warm = false;
            if (!edited)
                continue;
            pass.beforeEdit = pass.sinceEdit.isEmpty() ? pass.beforeEdit : pass.median();
            pass.sinceEdit.clear();
        }
    }

    void addFrame() {
        const QList<PassProfile>& profiles = m_workspace.lastFrame().debug.profile;
        if (profiles.isEmpty() || m_workspace.lastFrame().debug.view != Instrumentation::View::None)
            return;
        while (m_table->topLevelItemCount() > profiles.size())
            delete m_table->takeTopLevelItem(0);
        QList<QList<double>> lines;
        bool wantsMore = false;
        for (const PassProfile& profile : profiles) {
            PassTimes& times = m_passes[profile.name];
            if (std::exchange(times.warm, true)) {
                times.plotted = times.plotted.mid(times.plotted.size() >= framesPlotted ? 1 : 0)
                                << profile.milliseconds;
                times.sinceEdit = times.sinceEdit.mid(times.sinceEdit.size() >= framesInTheMedian ? 1 : 0)
                                  << profile.milliseconds;
            }
            wantsMore |= times.sinceEdit.size() < 3;
            showRow(int(lines.size()), profile, times);
            lines << times.plotted;
        }
        m_plot->setLines(lines);
        // A still picture is drawn a few more times, or there would be no figure.
        if (wantsMore)
            m_workspace.live.requestFrame();
    }

    void showRow(int row, const PassProfile& profile, const PassTimes& times) {
        QTreeWidgetItem* item =
            row < m_table->topLevelItemCount() ? m_table->topLevelItem(row) : new QTreeWidgetItem(m_table);
        const auto count = [&](const char* name) {
            return profile.counts.value(name) > 0 ? locale().toString(qint64(profile.counts[name])) : QString();
        };
        const bool known = !times.sinceEdit.isEmpty();
        const QStringList cells{profile.name,
                                known ? QString::number(times.median(), 'f', 2) : QString(),
                                known && times.beforeEdit > 0
                                    ? QString::asprintf("%+.0f%%", 100 * (times.median() / times.beforeEdit - 1))
                                    : QString(),
                                count("vertices_submitted"),
                                count("primitives_generated"),
                                profile.counts.value("compute_invocations") > 0 ? count("compute_invocations")
                                                                                : count("fragment_invocations"),
                                count("samples_passed")};
        for (int column = 0; column < cells.size(); ++column) {
            item->setText(column, cells[column]);
            item->setTextAlignment(column, (column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        }
        item->setForeground(0, Plot::lineColor(row));
    }

    Workspace& m_workspace;
    QTreeWidget* m_table = new QTreeWidget;
    Plot* m_plot = new Plot;
    QMap<QString, PassTimes> m_passes;
    Overlay m_texts;
};

} // namespace

QWidget* createProfilerPage(Workspace& workspace) {
    return new ProfilerPage(workspace);
}

} // namespace sw
