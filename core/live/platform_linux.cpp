#include "core/live/platform.h"

#include <QDateTime>
#include <QDir>
#include <QProcess>

#include <csignal>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <unistd.h>

namespace sw {

SharedFrame::SharedFrame() : m_descriptor(memfd_create("shadewright-frame", MFD_CLOEXEC)) {}

SharedFrame::~SharedFrame() {
    if (m_address)
        munmap(m_address, m_mapped);
    close(m_descriptor);
}

void* SharedFrame::map(qsizetype bytes) {
    if (bytes <= m_mapped)
        return m_address;
    struct stat status {};
    if (fstat(m_descriptor, &status) != 0 || (status.st_size < bytes && ftruncate(m_descriptor, bytes) != 0))
        throw std::bad_alloc();
    void* address = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, m_descriptor, 0);
    if (address == MAP_FAILED)
        throw std::bad_alloc();
    if (m_address)
        munmap(m_address, m_mapped);
    m_mapped = bytes;
    return m_address = address;
}

ParentChannel::ParentChannel(int niceness) : m_output(dup(STDOUT_FILENO)) {
    // Drivers and model loaders print to standard output, which would corrupt the messages.
    dup2(STDERR_FILENO, STDOUT_FILENO);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
    // A crash here is expected and survived; a core file in the user's folder would be litter.
    const rlimit none{0, 0};
    setrlimit(RLIMIT_CORE, &none);
}

QByteArray ParentChannel::read(qsizetype bytes) const {
    QByteArray data(bytes, Qt::Uninitialized);
    qsizetype filled = 0;
    while (filled < bytes) {
        const ssize_t count = ::read(m_input, data.data() + filled, bytes - filled);
        if (count == 0 || (count < 0 && errno != EINTR))
            break;
        filled += std::max<ssize_t>(count, 0);
    }
    return data.left(filled);
}

void ParentChannel::write(const QByteArray& bytes) const {
    for (qsizetype sent = 0; sent < bytes.size();) {
        const ssize_t count = ::write(m_output, bytes.constData() + sent, bytes.size() - sent);
        if (count < 0 && errno != EINTR)
            _exit(0);
        sent += std::max<ssize_t>(count, 0);
    }
}

bool isShared(const QString& path) {
    // NFS, three kinds of SMB, FUSE, 9P, VirtualBox, Ceph and AFS.
    constexpr std::array<quint32, 9> kinds{0x6969,     0x517b,     0xff534d42, 0xfe534d42, 0x65735546,
                                           0x01021997, 0x786f4256, 0x00c36400, 0x5346414f};
    struct statfs status {};
    return statfs(QFile::encodeName(path).constData(), &status) == 0 &&
           std::ranges::count(kinds, quint32(status.f_type)) > 0;
}

QString fileIdentity(const QString& path) {
    struct stat status {};
    stat(QFile::encodeName(path).constData(), &status);
    return QString("%1 %2 %3")
        .arg(status.st_dev)
        .arg(status.st_ino)
        .arg(QFileInfo(path).birthTime().toMSecsSinceEpoch());
}

void prepareWorker(QProcess& process, const SharedFrame& frame, int mebibytes) {
    const rlim_t mostOfTheMachine = rlim_t(sysconf(_SC_PHYS_PAGES)) * rlim_t(sysconf(_SC_PAGESIZE)) / 4 * 3;
    const rlim_t bytes = mebibytes > 0 ? rlim_t(mebibytes) << 20 : std::max(mostOfTheMachine, rlim_t(2) << 30);
    process.setChildProcessModifier([descriptor = frame.descriptor(), bytes] {
        fcntl(descriptor, F_SETFD, 0);
        // Not the address space, of which graphics drivers reserve far more than they use.
        const rlimit limit{bytes, bytes};
        setrlimit(RLIMIT_DATA, &limit);
    });
}

bool hasGraphicsCard() {
    const QString software = qEnvironmentVariable("LIBGL_ALWAYS_SOFTWARE");
    return (software.isEmpty() || software == "0" || software == "false") &&
           (!QDir("/dev/dri").entryList({"renderD*"}, QDir::System).isEmpty() || QFileInfo::exists("/dev/nvidiactl") ||
            QFileInfo::exists("/dev/dxg"));
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
}

} // namespace sw
