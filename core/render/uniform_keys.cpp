#include "core/render/uniform_keys.h"

#include <QRegularExpression>

namespace sw {
namespace {

/// `a[2].b` becomes `a`, `[2`, `b`.
QStringList stepsOf(const QString& path) {
    return QString(path).remove(']').remove(' ').replace('[', ".[").split('.', Qt::SkipEmptyParts);
}

bool descend(const Node& node, const QStringList& steps, qsizetype at, int stages, Feed& feed);

bool matchEntry(const Node& entry, const QStringList& steps, qsizetype at, int stages, Feed& feed) {
    const qsizetype colon = entry.key.indexOf(':');
    if (!QStringView(entry.key).mid(colon + 1).startsWith(steps[at]) ||
        (colon >= 0 && !stageNames(stages).contains(entry.key.left(colon))))
        return false;
    Feed tried = feed;
    for (const QString& step : stepsOf(entry.key.mid(colon + 1))) {
        const QString wanted = steps.value(at++);
        const bool open = step.size() > 1 && step[0] == '[' && !step[1].isDigit();
        if (open && wanted.startsWith('['))
            tried.indices.emplace_back(step.mid(1), wanted.mid(1).toInt());
        else if (step != wanted)
            return false;
    }
    if (!descend(entry, steps, at, stages, tried))
        return false;
    feed = tried;
    return true;
}

bool descend(const Node& node, const QStringList& steps, qsizetype at, int stages, Feed& feed) {
    if (at >= steps.size()) {
        feed.node = &node;
        return true;
    }
    if (steps[at].startsWith('[')) {
        const int index = steps[at].mid(1).toInt();
        if (node.isList())
            return size_t(index) < node.items.size() && descend(node.items[index], steps, at + 1, stages, feed);
        feed.indices.emplace_back("i", index);
        return descend(node, steps, at + 1, stages, feed);
    }
    // The later of two entries wins, so that "lights[0].colour" can follow "lights[k].colour".
    return node.isTable() && std::any_of(node.items.rbegin(), node.items.rend(),
                                         [&](const Node& entry) { return matchEntry(entry, steps, at, stages, feed); });
}

void collectPaths(const Node& node, const QString& prefix, const std::function<bool(const QString&)>& isCompound,
                  QList<Reference>& paths) {
    static const QRegularExpression decoration(R"(^\w+:|\[[^\]]*\])");
    for (const Node& item : node.items) {
        if (node.isList()) {
            collectPaths(item, prefix, isCompound, paths);
            continue;
        }
        const QString path = prefix + QString(item.key).remove(decoration);
        paths << Reference{path, item.keyLocation};
        if (isCompound(path) && !item["buffer"])
            collectPaths(item, path + ".", isCompound, paths);
    }
}

} // namespace

Feed findFeed(const Node& table, const QString& name, int stages) {
    Feed feed;
    if (!table.items.empty())
        descend(table, stepsOf(name), 0, stages, feed);
    return feed;
}

QList<Reference> uniformPaths(const Node& table, const std::function<bool(const QString&)>& isCompound) {
    QList<Reference> paths;
    collectPaths(table, {}, isCompound, paths);
    return paths;
}

} // namespace sw
