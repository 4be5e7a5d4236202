#pragma once

#include <QString>

class QProcess;

namespace sw {

/// Memory that a worker draws its frames into. It has no name, so nothing is left behind however the processes end.
class SharedFrame {
public:
    SharedFrame();
    /// In the worker, from its parent's descriptor.
    explicit SharedFrame(int descriptor) : m_descriptor(descriptor) {}
    ~SharedFrame();
    SharedFrame(const SharedFrame&) = delete;
    SharedFrame& operator=(const SharedFrame&) = delete;

    int descriptor() const { return m_descriptor; }
    /// Grows the memory if need be. Throws std::bad_alloc.
    void* map(qsizetype bytes);

private:
    int m_descriptor;
    void* m_address = nullptr;
    qsizetype m_mapped = 0;
};

/// A worker's end of the pipes to its parent.
class ParentChannel {
public:
    /// Also ties this process's life to its parent's, and lowers its priority by `niceness`.
    explicit ParentChannel(int niceness);
    /// Blocks. Short only when the parent has gone.
    QByteArray read(qsizetype bytes) const;
    void write(const QByteArray& bytes) const;

private:
    int m_input = 0;
    int m_output;
};

/// Lets the process that is about to start inherit the frame, and limits its memory; with 0, to three quarters of the
/// machine's.
void prepareWorker(QProcess& process, const SharedFrame& frame, int mebibytes);
bool hasDisplay();
/// Whether OpenGL is likely to run on a graphics card. It makes no context, which would take long.
bool hasGraphicsCard();
/// Whether another machine may change it, which the kernel then does not announce.
bool isShared(const QString& path);
/// Differs when another file or folder has taken the name.
QString fileIdentity(const QString& path);

} // namespace sw
