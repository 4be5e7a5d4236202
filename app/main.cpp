#include "app/cli/cli.h"
#include "core/live/worker_main.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QStandardPaths>

#include <cstring>

namespace {

sw::Environment findEnvironment() {
    const QFileInfo installed(QCoreApplication::applicationDirPath() + "/../share/shadewright");
    return {QCoreApplication::applicationFilePath(), installed.isDir() ? installed.canonicalFilePath() : SW_SOURCE_FOLDER,
            QStandardPaths::writableLocation(QStandardPaths::AppDataLocation), QStandardPaths::writableLocation(QStandardPaths::CacheLocation)};
}

} // namespace

int main(int argc, char** argv) {
    if (argc > 1 && std::strcmp(argv[1], sw::workerFlag) == 0)
        return sw::runWorker(argc, argv);
    QCoreApplication::setApplicationName("shadewright");
    QCoreApplication::setApplicationVersion(SW_VERSION);
    const QCoreApplication application(argc, argv);
    return sw::runCommandLine(QCoreApplication::arguments().mid(1), findEnvironment());
}
