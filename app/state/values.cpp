#include "app/state/values.h"

#include <QRegularExpression>

namespace sw {

class Values::Change : public QUndoCommand {
public:
    Change(Values& values, const QString& title, StoredValues after, bool continues)
        : QUndoCommand(title), m_values(values), m_before(values.m_stored), m_after(std::move(after)),
          m_continues(continues) {
        for (const QString& name : m_before.presets.keys() + m_after.presets.keys())
            if (m_before.presets.contains(name) != m_after.presets.contains(name) ||
                m_before.presets.value(name) != m_after.presets.value(name))
                m_presetsTouched << name;
    }
    void undo() override { m_values.assign(m_before, m_presetsTouched); }
    void redo() override { m_values.assign(m_after, m_presetsTouched); }
    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Change*>(command);
        if (!next->m_continues || next->text() != text())
            return false;
        m_after.values = next->m_after.values;
        return true;
    }

private:
    Values& m_values;
    StoredValues m_before, m_after;
    /// Others may come from the file at any time, and are not this change's to take away.
    QStringList m_presetsTouched;
    bool m_continues;
};

Values::Values() {
    m_saveTimer.setSingleShot(true);
    m_saveTimer.setInterval(300);
    connect(&m_saveTimer, &QTimer::timeout, this, &Values::saveNow);
}

Values::~Values() {
    disconnect();
    saveNow();
}

void Values::open(const QString& file) {
    saveNow();
    m_undo.clear();
    m_file = file;
    m_saved = {};
    try {
        m_saved = file.isEmpty() ? StoredValues() : readStoredValues(file);
    } catch (const InputError& error) {
        m_file.clear();
        Diagnostic cause = error.diagnostic();
        cause.message += "; values are not kept until this is mended and the scene opened again";
        emit failed(cause);
    }
    m_stored = m_saved;
    emit presetsChanged();
}

void Values::saveNow() {
    m_saveTimer.stop();
    if (m_file.isEmpty() || m_stored == m_saved)
        return;
    try {
        // Someone may have added presets to the file meanwhile, by hand or with a pull.
        const StoredValues onDisk = readStoredValues(m_file);
        for (auto preset = onDisk.presets.begin(); preset != onDisk.presets.end(); ++preset)
            if (!m_saved.presets.contains(preset.key()) || m_saved.presets[preset.key()] != *preset)
                m_stored.presets[preset.key()] = *preset;
        writeStoredValues(m_file, m_stored);
        m_saved = m_stored;
    } catch (const InputError& error) {
        emit failed(error.diagnostic());
    }
}

void Values::assign(const StoredValues& stored, const QStringList& presets) {
    m_stored.values = stored.values;
    for (const QString& name : presets)
        stored.presets.contains(name) ? void(m_stored.presets[name] = stored.presets[name])
                                      : void(m_stored.presets.remove(name));
    m_saveTimer.start();
    emit changed();
    if (!presets.isEmpty())
        emit presetsChanged();
}

void Values::change(const QString& title, const StoredValues& after, bool continues) {
    if (after != m_stored)
        m_undo.push(new Change(*this, title, after, continues));
}

void Values::set(const QString& key, const QString& text, bool continues) {
    StoredValues after = m_stored;
    if (text.isNull())
        after.values.remove(key);
    else
        after.values[key] = text;
    change((text.isNull() ? "reset " : "set ") + key, after, continues);
}

void Values::resetAll() {
    StoredValues after = m_stored;
    after.values.clear();
    change("reset all values", after);
}

void Values::applyPreset(const QString& name) {
    StoredValues after = m_stored;
    after.values = m_stored.presets.value(name, m_stored.values);
    change("apply " + name, after);
}

void Values::savePreset(const QString& name) {
    StoredValues after = m_stored;
    after.presets[name] = m_stored.values;
    change("save " + name, after);
}

void Values::removePreset(const QString& name) {
    StoredValues after = m_stored;
    after.presets.remove(name);
    change("delete " + name, after);
}

void Values::followRename(const QString& old, const QString& name) {
    const QRegularExpression word(R"((?<![^/:.]))" + QRegularExpression::escape(old) + R"((?![^.\[]))");
    // The old names stay, for when the rename is undone.
    const auto copy = [&](Overrides& overrides) {
        for (const QString& key : overrides.keys())
            if (const QString renamed = QString(key).replace(word, name); renamed != key)
                overrides.insert(renamed, overrides.value(key));
    };
    StoredValues after = m_stored;
    copy(after.values);
    std::for_each(after.presets.begin(), after.presets.end(), copy);
    change("rename " + old, after);
    for (const QString& shown : m_stored.presented.filter(word))
        setPresented(QString(shown).replace(word, name), true);
}

void Values::setPresented(const QString& name, bool presented) {
    m_stored.presented.removeAll(name);
    if (presented)
        m_stored.presented << name;
    m_saveTimer.start();
    emit presentedChanged();
}

void Values::setPreview(const QString& shape, const QString& dialect) {
    m_stored.shape = shape;
    m_stored.dialect = dialect;
    m_saveTimer.start();
}

} // namespace sw
