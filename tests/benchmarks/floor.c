// The least that a program can do between a save and a pixel: wait on inotify, compile, draw once and swap. It has no
// editor, validation or error handling, and is what the benchmark measures against. With a second argument it draws
// frame after frame instead.
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

enum { side = 512 };

static void attach(GLuint program, GLenum stage, const char* text) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static GLuint load(const char* path) {
    static char text[1 << 20];
    FILE* file = fopen(path, "rb");
    if (!file)
        return 0;
    text[fread(text, 1, sizeof text - 1, file)] = 0;
    fclose(file);
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; }");
    attach(program, GL_FRAGMENT_SHADER, text);
    glLinkProgram(program);
    glUseProgram(program);
    glDeleteProgram(program);
    return program;
}

static int waitForSave(int watcher, const char* name) {
    for (;;) {
        _Alignas(struct inotify_event) char events[4096];
        const ssize_t size = read(watcher, events, sizeof events);
        if (size <= 0)
            return 0;
        for (const char* at = events; at < events + size;) {
            const struct inotify_event* event = (const struct inotify_event*)at;
            if (event->len > 0 && strcmp(event->name, name) == 0)
                return 1;
            at += sizeof *event + event->len;
        }
    }
}

int main(int argc, char** argv) {
    Display* display = XOpenDisplay(NULL);
    if (argc < 2 || !display)
        return fputs("usage: floor SHADER [animate], with DISPLAY set\n", stderr), 2;
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, None};
    XVisualInfo* visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    const Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    const Window window = XCreateWindow(display, root, 0, 0, side, side, 0, visual->depth, InputOutput, visual->visual,
                                        CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));

    const int watcher = inotify_init();
    inotify_add_watch(watcher, dirname(strdup(argv[1])), IN_CLOSE_WRITE | IN_MOVED_TO);
    const char* name = basename(strdup(argv[1]));
    do {
        const GLuint program = load(argv[1]);
        for (int frame = 0; frame == 0 || argc > 2; ++frame) {
            glUniform1i(glGetUniformLocation(program, "frame"), frame);
            glRectf(-1, -1, 1, 1);
            glXSwapBuffers(display, window);
        }
    } while (waitForSave(watcher, name));
    return 1;
}
