#pragma once

#include <QDockWidget>

class QLabel;

namespace mortise::ui {

class Viewport;

/// A viewport under a slim title bar that holds its shading buttons.
class ViewDock : public QDockWidget {
    Q_OBJECT

public:
    ViewDock(Viewport* viewport, const QString& title, QWidget* parent);

    [[nodiscard]] Viewport& viewport() const { return *viewport_; }
    /// Marks it as the one that view commands act on.
    void setCurrent(bool current);

Q_SIGNALS:
    void maximiseWanted();

private:
    Viewport* viewport_;
    QLabel* title_;
};

} // namespace mortise::ui
