#pragma once

#include "core/formats/export_mesh.h"
#include "ui/viewport/viewport.h"
#include "ui/window/application.h"

#include <QTemporaryDir>
#include <QTest>

#include <deque>

namespace mortise::test {

/// Sits at a real editor window, and works it through the events that a mouse and a keyboard send.
class User {
public:
    /// Starts the editor with the settings that the last one left. `forgetSettings` goes before a first start.
    User();
    ~User();
    static void forgetSettings();

    [[nodiscard]] ui::MainWindow& window() { return editor_.window; }
    [[nodiscard]] ui::Session& session() { return editor_.session; }
    [[nodiscard]] Document& document() { return session().document(); }
    /// Hands the mouse to this viewport for all that follows.
    ui::Viewport& useView(ui::ViewKind kind);
    [[nodiscard]] ui::Viewport& view() const { return *view_; }
    template <typename Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) {
        auto* widget = window().findChild<Widget*>(name);
        if (!widget)
            qFatal("No widget is named %s", qPrintable(name));
        return *widget;
    }

    /// Set-up that takes a short cut. `nodes` is the JSON within the scene file's list, `rest` its other fields.
    void startWith(const std::string& nodes, const std::string& rest = {});
    void lookFrom(const Vec3& eye, const Vec3& target);
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }

    /// Places are in the window's coordinates.
    [[nodiscard]] QPoint at(const Vec3& world) const;
    [[nodiscard]] QPoint at(const QWidget& widget, const QPoint& place) const;
    /// The middle of the longest line that the tools show in this role.
    [[nodiscard]] QPoint handle(Role role);

    void moveTo(const QPoint& place, Qt::KeyboardModifiers modifiers = {});
    void press(const QPoint& place, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void release(Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void click(const QPoint& place, Qt::KeyboardModifiers modifiers = {});
    void click(const QWidget& widget);
    void doubleClick(const QPoint& place, Qt::KeyboardModifiers modifiers = {});
    /// Leaves the button down.
    void beginDrag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers modifiers = {},
                   Qt::MouseButton button = Qt::LeftButton);
    void drag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers modifiers = {},
              Qt::MouseButton button = Qt::LeftButton);
    void wheel(const QPoint& place, int notches, Qt::KeyboardModifiers modifiers = {});
    /// Such as "Ctrl+Z".
    void key(const QString& keys);
    void type(const QString& text);
    /// Clicks the field, replaces its text and presses Enter.
    void fillIn(const QString& field, const QString& text);
    /// With the draw tool: drags the base, and pulls its second corner to `top`.
    void draw(const Vec3& from, const Vec3& to, const Vec3& top);

    /// Each of these answers one dialog that is still to come, in order. Any other dialog fails the test.
    void willChooseFile(const QString& path);
    void willAnswer(const QString& button);
    void willDo(std::function<void(QWidget&)> answer);
    [[nodiscard]] const QString& lastMessage() const { return lastMessage_; }

    /// Waits until the level is built and drawn.
    void settle();
    [[nodiscard]] MeshFigures figures();
    [[nodiscard]] double volume() { return figures().volume; }
    [[nodiscard]] const Node& node(const std::string& id) { return document().node(document().find(id)); }
    [[nodiscard]] QStringList selectedIds();
    /// What saving would write.
    [[nodiscard]] QByteArray bytes();
    [[nodiscard]] QColor colourAt(const Vec3& world);
    [[nodiscard]] QString statusText();

private:
    [[nodiscard]] QWindow* keyboardWindow();
    void answerDialog();

    QTemporaryDir folder_;
    ui::Assembly editor_;
    ui::Viewport* view_ = nullptr;
    QPoint pointer_;
    std::deque<std::function<void(QWidget&)>> answers_;
    QTimer dialogWatch_;
    QString lastMessage_;
};

/// Keeps the settings, the recovered work and the language of whoever runs the program out of it. Call it first.
void useHome(const QTemporaryDir& home);

} // namespace mortise::test

#define QCOMPARE_NEAR(actual, expected, tolerance)                                                                     \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), qPrintable(QString::number((actual), 'g', 12)))
