#include "app/debug/debugger.h"

#include "app/debug/false_color.h"
#include "core/render/debug_text.h"

#include <QTextBlock>

namespace sw {
namespace {

using View = Instrumentation::View;
using Remark = DocumentDecor::Remark;

View viewOf(Debugger::Mode mode) {
    static constexpr std::array views{View::None,      View::Probe,  View::Trace, View::Output,  View::Output,
                                      View::Wireframe, View::Normal, View::Depth, View::Overdraw};
    return views[size_t(mode)];
}

/// The shortest run such as `hits[i].point.xy` or `f(x)` that starts with a name, and takes in the one at the cursor.
QTextCursor variableAt(QTextCursor cursor) {
    const QString line = cursor.block().text();
    const Tokens tokens = tokenize(line);
    const int start = cursor.block().position();
    const int column = cursor.positionInBlock();
    for (int first = 0; first < tokens.size(); ++first) {
        if (!tokens[first].isIdentifier() || tokens[first - 1].is(u"."))
            continue;
        for (int name = first, end = 0; tokens[name].isIdentifier(); name = tokens[end].is(u".") ? end + 1 : -1) {
            for (end = name + 1; tokens[end].is(u"(") || tokens[end].is(u"[");)
                end = std::min(tokens.skip(end), tokens.size());
            if (tokens[name].offset <= column && column <= tokens[name].end()) {
                cursor.setPosition(start + tokens[first].offset);
                cursor.setPosition(start + tokens[end - 1].end(), QTextCursor::KeepAnchor);
                return cursor;
            }
        }
    }
    return cursor;
}

} // namespace

QStringList Debugger::modeNames() {
    return {"Picture",   "Probe",   "Pixel Trace", "NaN and Infinity", "Out of Range",
            "Wireframe", "Normals", "Depth",       "Overdraw"};
}

Debugger::Debugger(Workspace& workspace, EditorArea& editors, Viewport& viewport)
    : m_workspace(workspace), m_editors(editors), m_viewport(viewport) {
    m_focus.onScreen = true;
    connect(&workspace, &Workspace::pictureChanged, this, [this] {
        const bool active = m_mode != Mode::Picture || m_wantsVertices || !report().printed.isEmpty() || isRefused();
        if (std::exchange(m_wasActive, active) || active)
            showFrame();
    });
    connect(&workspace, &Workspace::sceneOpened, this, [this] {
        m_pass.clear();
        m_pixelChosen = false;
        setMode(Mode::Picture);
    });
    connect(&workspace.documents, &Documents::edited, this, [this] {
        if (m_mode == Mode::Probe)
            apply();
    });
    connect(&workspace.documents, &Documents::opened, this, &Debugger::showRemarks, Qt::QueuedConnection);
    connect(&workspace.playback, &Playback::changed, this, [this](Playback::Change what) {
        if (what == Playback::Change::Size)
            apply();
    });
    connect(&viewport, &Viewport::pixelHovered, this, [this](QPoint pixel) {
        m_hovered = pixel;
        showReadout();
    });
    connect(&viewport, &Viewport::pixelPicked, this, [this](QPoint pixel) {
        DebugFocus focus = m_focus;
        focus.pixel = pixel;
        setFocus(focus);
        if (m_mode == Mode::Picture && report().printed.isEmpty())
            setMode(Mode::Trace);
    });
    apply();
}

void Debugger::setMode(Mode mode) {
    m_mode = mode;
    m_focus.round = -1;
    apply();
    showFrame();
    emit modeChanged();
}

void Debugger::probe(CodeEditor& editor) {
    const QTextCursor chosen =
        editor.textCursor().hasSelection() ? editor.textCursor() : variableAt(editor.textCursor());
    const bool again = m_mode == Mode::Probe && chosen == m_probed;
    m_probed = chosen;
    m_probed.setKeepPositionOnInsert(true);
    m_probedFile = editor.source().path();
    setMode(again ? Mode::Picture : Mode::Probe);
}

void Debugger::setPass(const QString& pass) {
    m_pass = pass;
    apply();
}

void Debugger::setFocus(const DebugFocus& focus) {
    m_pixelChosen |= focus.pixel != m_focus.pixel;
    m_focus = focus;
    apply();
    emit changed();
}

void Debugger::setExtras(bool vertices, bool profile) {
    m_wantsVertices = vertices;
    m_focus.profile = profile;
    apply();
}

void Debugger::apply() {
    const QSize size = m_workspace.playback.input().size;
    m_focus.pixel = m_pixelChosen ? QPoint(std::min(m_focus.pixel.x(), size.width() - 1),
                                           std::min(m_focus.pixel.y(), size.height() - 1))
                                  : QPoint(size.width() / 2, size.height() / 2);
    Instrumentation wish{viewOf(m_mode), m_pass, {}, {}, m_wantsVertices, true};
    if (m_mode == Mode::Probe && m_probed.hasSelection()) {
        const QString selected = m_probed.selectedText();
        const QTextBlock block = m_probed.document()->findBlock(m_probed.selectionStart());
        wish.expression = selected.simplified();
        wish.at = {m_probedFile, block.blockNumber() + 1,
                   m_probed.selectionStart() - block.position() + int(selected.indexOf(wish.expression.left(1))) + 1};
    } else if (m_mode == Mode::Probe) {
        wish.view = View::None;
    }
    if (!wish.watchesPass())
        wish.pass.clear();
    m_focus.wantsImage = wish.view != View::None && wish.view != View::Trace;
    m_workspace.setDebugging(wish, m_focus);
}

QString Debugger::describePixel() const {
    const DebugReport& found = report();
    const QString where =
        QString("pixel %1, %2 of the pass '%3'").arg(found.pixel.x()).arg(found.pixel.y()).arg(found.pass);
    if (found.fragments == 0)
        return "No fragment lands on " + where + ".";
    const QString which = !found.visible ? " This fragment is discarded or hidden."
                          : found.fragments > 1
                              ? QString(" This is the visible one of %1 fragments.").arg(found.fragments)
                              : QString();
    if (m_mode == Mode::Trace)
        return "The editor shows what each line did for " + where + "." + which +
               " Click the picture to choose another.";
    const TracedValue probed = found.values.value(0);
    return (probed.hasValue ? probed.name + " = " + probed.text() : "Not reached") + " at " + where +
           (probed.count > 1 ? QString(", which gets there %1 times.").arg(probed.count) : ".") + which;
}

void Debugger::showFrame() {
    const DebugReport& found = report();
    const bool current = found.view == viewOf(m_mode) && m_mode != Mode::Picture;
    const FalseColor shown = current ? falseColor(found.image, m_mode, m_workspace.picture()) : FalseColor();
    m_viewport.showInstead(shown.image);
    const bool picks = m_mode == Mode::Probe || m_mode == Mode::Trace;
    const bool printsForPixel = m_mode == Mode::Picture && !found.printed.isEmpty() && m_pixelChosen;
    m_viewport.setMarker(picks || printsForPixel ? std::optional(m_focus.pixel) : std::nullopt);
    if (isRefused())
        m_summary = m_workspace.live.lastLoad().refusals[0].message;
    else if (m_mode == Mode::Picture || (m_mode == Mode::Probe && !m_probed.hasSelection()))
        m_summary = "Put the cursor on a variable, or select an expression, and press F9 to see it for every pixel. "
                    "Ctrl+click the picture to trace a pixel.";
    else
        m_summary =
            !current ? "The pass has not run." : ((picks ? describePixel() + "\n" : "") + shown.legend).trimmed();
    showRemarks();
    showReadout();
    emit changed();
}

void Debugger::showRemarks() {
    QMap<QString, QMap<int, Remark>> byFile;
    const DebugReport& found = report();
    const bool current = found.view == viewOf(m_mode) && (m_mode == Mode::Probe || m_mode == Mode::Trace);
    for (const TracedLine& line : tracedLines(current ? found.values : QList<TracedValue>(), false))
        byFile[line.location.file][line.location.line] =
            line.ran                ? Remark{Remark::Kind::Value, line.text}
            : m_mode == Mode::Probe ? Remark{Remark::Kind::Value, "not reached at the marked pixel"}
                                    : Remark{Remark::Kind::NotRun};
    for (const Diagnostic& each : found.printed + m_workspace.live.lastLoad().refusals)
        if (each.severity != Severity::Warning)
            byFile[each.location.file][each.location.line] = {
                each.severity == Severity::Error ? Remark::Kind::Failure : Remark::Kind::Value, each.message};
    if (!std::exchange(m_hasRemarks, !byFile.isEmpty()) && byFile.isEmpty())
        return;
    for (const CodeEditor* editor : m_editors.editors())
        editor->decor().setRemarks(byFile.value(editor->source().path()));
}

void Debugger::showReadout() {
    const ValueImage& image = report().image;
    if (m_hovered.x() < 0 || image.size.isEmpty() || m_mode == Mode::Picture || m_mode == Mode::Wireframe)
        return m_viewport.setReadout({});
    const QPoint under = pixelUnder(m_hovered, m_workspace.playback.input().size, image.size);
    const int x = std::min(under.x(), image.size.width() - 1);
    const int y = std::min(under.y(), image.size.height() - 1);
    const qsizetype index = qsizetype(y) * image.size.width() + x;
    m_viewport.setReadout(QString("%1, %2:  ").arg(x).arg(y) + (image.counts[index] < 0 ? "no fragment"
                                                                : image.counts[index] == 0
                                                                    ? "not reached"
                                                                    : valueText(image.at(index), image.type.scalar)));
}

} // namespace sw
