#include "core/live/file_watcher.h"
#include "tests/support/ide.h"

#include <sys/inotify.h>
#include <sys/syscall.h>
#include <unistd.h>

using namespace sw;
using namespace sw::test;

namespace {

int watchesRefused = 0;
bool outOfWatches = false;

} // namespace

/// Takes the place of the C library's, since the kernel's own limit is the whole machine's to set.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int inotify_add_watch(int descriptor, const char* path, uint32_t mask) noexcept {
    if (!outOfWatches)
        return int(syscall(SYS_inotify_add_watch, descriptor, path, mask));
    ++watchesRefused;
    errno = ENOSPC;
    return -1;
}

class TestFileWatcher : public QObject {
    Q_OBJECT
private slots:
    void savesAreSeenWhenTheSystemHasNoWatchesLeft() {
        const Sandbox box;
        const QString file = box.write("a.frag", "1");
        FileWatcher watcher;
        const QSignalSpy changes(&watcher, &FileWatcher::changed);
        outOfWatches = true;
        watcher.watch({{file, fileStamp(file)}});
        QVERIFY(watchesRefused > 0 && changes.isEmpty());
        box.write("a.frag", "22");
        SW_SOON(changes.size() == 1);
        QCOMPARE(changes[0][0].toStringList(), QStringList{file});

        outOfWatches = false;
        for (const int seen : {2, 3}) {
            writeFileAtomically(file, QByteArray(seen + 1, 'x'));
            SW_SOON(changes.size() == seen);
        }
    }
};

QTEST_GUILESS_MAIN(TestFileWatcher)
#include "test_file_watcher.moc"
