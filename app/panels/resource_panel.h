#pragma once

#include "app/state/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSpinBox;
class QStackedWidget;
class QTableView;

namespace sw {

class BufferModel;
class NumberField;
class TextureView;

/// Any texture or buffer, as it is after any pass. It costs nothing while it is out of sight.
class ResourcePanel : public QWidget {
    Q_OBJECT
public:
    explicit ResourcePanel(Workspace& workspace, QWidget* parent = nullptr);
    void select(const QString& name);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* createTextureTools();
    ReadRequest wish() const;
    void request();
    void refresh();

    Workspace& m_workspace;
    QComboBox* m_resource;
    QComboBox* m_afterPass;
    QSpinBox* m_level = nullptr;
    QSpinBox* m_layer = nullptr;
    QStackedWidget* m_pages;
    TextureView* m_texture;
    QWidget* m_textureTools = nullptr;
    QTableView* m_table;
    BufferModel* m_model;
    QLabel* m_readout;
};

} // namespace sw
