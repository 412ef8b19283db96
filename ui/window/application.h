#pragma once

#include "ui/render/renderer.h"
#include "ui/window/main_window.h"
#include "ui/window/session.h"

#include <QApplication>

namespace mortise::ui {

/// A QApplication with Mortise's name, language and theme. Call `prepareOpenGl` first.
class Application : public QApplication {
public:
    Application(int& argc, char** argv);
    ~Application() override;
};

/// One window and all behind it, in the order in which they must be made and destroyed.
struct Assembly {
    Renderer renderer;
    Session session{renderer};
    MainWindow window{session};
};

} // namespace mortise::ui
