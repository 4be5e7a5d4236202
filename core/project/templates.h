#pragma once

#include <QMap>
#include <QStringList>

namespace sw {

struct ProjectTemplate {
    QString name;
    QString title;
    QString description;
    int order = 0;
};

/// The project folders in `folder`, in their stated order.
QList<ProjectTemplate> listProjects(const QString& folder);
/// Copies a project folder. Throws InputError, and overwrites nothing.
void copyProject(const QString& from, const QString& to, const QString& leftOutFolder = {});
/// Writes files, by their relative names, into a folder. Throws InputError, and overwrites nothing.
void writeNewFiles(const QMap<QString, QByteArray>& files, const QString& folder);
/// `folder`, or the nearest above it that holds all of `files`.
QString folderHolding(const QStringList& files, QString folder);

} // namespace sw
