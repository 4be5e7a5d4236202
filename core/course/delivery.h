#pragma once

#include <QMap>
#include <QStringList>

#include <functional>

namespace sw {

/// Each file that was handed in, by its relative name, read on demand. Reading throws InputError past the given size.
using Delivery = QMap<QString, std::function<QByteArray(qint64)>>;

/// Lists a folder, a zip file or a lone file, and the zip files within it. `notes` gets those that cannot be opened.
Delivery openDelivery(const QString& path, QStringList& notes);

} // namespace sw
