#pragma once

#include "core/project/value_store.h"

#include <QTimer>
#include <QUndoStack>

namespace sw {

/// What the user has set in the panels, with undo, kept in a file.
class Values : public QObject {
    Q_OBJECT
public:
    Values();
    ~Values() override;

    /// Finishes with the old file first. One that cannot be understood is reported, and never overwritten.
    void open(const QString& file);
    void saveNow();
    const Overrides& overrides() const { return m_stored.values; }
    const StoredValues& stored() const { return m_stored; }
    QUndoStack& undoStack() { return m_undo; }

    /// A null text resets. With `continues`, it joins the last undo step.
    void set(const QString& key, const QString& text, bool continues = false);
    void resetAll();
    void applyPreset(const QString& name);
    void savePreset(const QString& name);
    void removePreset(const QString& name);
    /// What was set for a name in the shaders also holds for its new one.
    void followRename(const QString& old, const QString& name);
    void setPresented(const QString& name, bool presented);
    void setPreview(const QString& shape, const QString& dialect);

signals:
    void changed();
    void presetsChanged();
    void presentedChanged();
    void failed(const sw::Diagnostic& cause);

private:
    class Change;
    void change(const QString& title, const StoredValues& after, bool continues = false);
    void assign(const StoredValues& stored, const QStringList& presets);

    QString m_file;
    StoredValues m_stored, m_saved;
    QUndoStack m_undo;
    QTimer m_saveTimer;
};

} // namespace sw
