#include "app/panels/resource_panel.h"

#include "app/panels/buffer_model.h"
#include "app/panels/texture_view.h"
#include "app/widgets/number_field.h"
#include "app/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QStackedWidget>
#include <QTableView>
#include <QToolButton>

namespace sw {
namespace {

/// Keeps the choice if it is still on offer.
void offerItems(QComboBox* box, const QStringList& items) {
    if (box->property("items") == items)
        return;
    const QSignalBlocker quiet(box);
    const QString chosen = box->currentText();
    box->setProperty("items", items);
    box->clear();
    box->addItems(items);
    box->setCurrentIndex(std::max(0, int(items.indexOf(chosen))));
}

const QString afterPrefix = "after ";

} // namespace

ResourcePanel::ResourcePanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_resource(new QComboBox(this)), m_afterPass(new QComboBox(this)),
      m_pages(new QStackedWidget(this)), m_texture(new TextureView(this)), m_table(new QTableView(this)),
      m_model(new BufferModel(this)), m_readout(new QLabel(this)) {
    m_resource->setAccessibleName("Resource");
    m_afterPass->setAccessibleName("After pass");
    m_table->setAccessibleName("Buffer");
    m_table->setModel(m_model);
    m_table->setShowGrid(false);
    m_table->setAlternatingRowColors(true);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_table->horizontalHeader()->setResizeContentsPrecision(30);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_pages->addWidget(m_texture);
    m_pages->addWidget(m_table);
    m_readout->setObjectName("readout");
    m_readout->setTextFormat(Qt::PlainText);
    m_readout->setContentsMargins(8, 3, 8, 3);
    m_readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(8, 6, 8, 5);
    top->setSpacing(4);
    for (QComboBox* box : {m_resource, m_afterPass}) {
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        top->addWidget(box, 1);
        connect(box, &QComboBox::currentIndexChanged, this, &ResourcePanel::request);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(m_textureTools = createTextureTools());
    column->addWidget(m_pages, 1);
    column->addWidget(m_readout);
    connect(m_resource, &QComboBox::currentIndexChanged, this, [this] {
        m_level->setValue(0);
        m_layer->setValue(0);
    });
    connect(m_texture, &TextureView::described, m_readout, &QLabel::setText);
    connect(m_model, &QAbstractItemModel::modelReset, m_table, &QTableView::resizeColumnsToContents);
    connect(&workspace, &Workspace::inspected, this, &ResourcePanel::refresh);
}

QWidget* ResourcePanel::createTextureTools() {
    auto* tools = new QWidget(this);
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins(8, 0, 8, 5);
    row->setSpacing(4);
    auto* channel = new QComboBox(tools);
    channel->setAccessibleName("Channel");
    channel->addItems({"RGB", "R", "G", "B", "A"});
    row->addWidget(channel);
    for (const auto& [box, name] : {std::pair(&m_level, "Level"), std::pair(&m_layer, "Layer")}) {
        *box = new QSpinBox(tools);
        (*box)->setAccessibleName(name);
        (*box)->setPrefix(QString(name) + " ");
        connect(*box, &QSpinBox::valueChanged, this, &ResourcePanel::request);
        row->addWidget(*box);
    }
    auto* low = new NumberField({}, "Black at", tools);
    auto* high = new NumberField({}, "White at", tools);
    high->setValue(1);
    auto* automatic = new QToolButton(tools);
    automatic->setText("Fit Range");
    automatic->setAccessibleName("Fit range");
    const auto apply = [=, this] { m_texture->setMapping(channel->currentIndex() - 1, low->value(), high->value()); };
    for (NumberField* field : {low, high}) {
        field->setToolTip(field->accessibleName());
        connect(field, &NumberField::edited, this, apply);
        row->addWidget(field, 1);
    }
    row->addWidget(automatic);
    connect(channel, &QComboBox::currentIndexChanged, this, apply);
    connect(automatic, &QToolButton::clicked, this, [=, this] {
        const auto [lowest, highest] = m_texture->extent();
        low->setValue(lowest);
        high->setValue(highest);
        apply();
    });
    return tools;
}

void ResourcePanel::select(const QString& name) {
    refresh();
    m_resource->setCurrentText(name);
}

ReadRequest ResourcePanel::wish() const {
    return {m_resource->currentText(),
            m_afterPass->currentIndex() > 0 ? m_afterPass->currentText().mid(afterPrefix.size()) : QString(),
            m_level->value(), m_layer->value()};
}

void ResourcePanel::request() {
    m_workspace.setReads(isVisible() && m_resource->count() > 0 ? QList{wish()} : QList<ReadRequest>());
}

void ResourcePanel::showEvent(QShowEvent*) {
    refresh();
}

void ResourcePanel::hideEvent(QHideEvent*) {
    m_workspace.setReads({});
}

void ResourcePanel::refresh() {
    if (!isVisible())
        return;
    const Inspection& inspection = m_workspace.inspection();
    QStringList moments{"at the end of the frame"};
    for (const OutlineEntry& pass : m_workspace.live.lastLoad().passes)
        moments << afterPrefix + pass.name;
    offerItems(m_resource, namesOf(inspection.textures) + namesOf(inspection.buffers));
    if (m_workspace.live.lastLoad().ok)
        offerItems(m_afterPass, moments);
    request();
    for (const ReadResult& read : m_workspace.reads()) {
        if (read.request != wish())
            continue;
        m_textureTools->setVisible(read.isTexture);
        m_pages->setCurrentIndex(read.isTexture ? 0 : 1);
        for (const auto& [box, count] : {std::pair(m_level, read.levels), std::pair(m_layer, read.layers)}) {
            box->setMaximum(count - 1);
            box->setVisible(count > 1);
        }
        if (!read.fault.isEmpty()) {
            m_readout->setText(read.fault);
        } else if (read.isTexture) {
            m_texture->setTexels(read);
        } else {
            m_model->setContents(read);
            m_readout->setText(QString("%1 rows, %2 bytes").arg(read.rows).arg(read.bytes.size()) +
                               (read.layout.stride > 0 ? QString(", %1 apart").arg(read.layout.stride) : QString()));
        }
    }
}

} // namespace sw
