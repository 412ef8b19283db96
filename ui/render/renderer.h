#pragma once

#include "ui/render/engine.h"

#include <QObject>
#include <QTimer>

#include <optional>

namespace mortise::ui {

class LevelDrawings;

/// Somewhere that shows pictures of the level.
class Screen {
public:
    /// Nothing while it is not visible.
    [[nodiscard]] virtual std::optional<ViewFrame> frame() const = 0;
    /// Whether the user is working in it.
    [[nodiscard]] virtual bool attended() const = 0;
    virtual void present(QImage picture) = 0;

protected:
    ~Screen() = default;
};

/// Decides what is drawn when: only screens whose picture is out of date, once for any number of changes, and,
/// where drawing is slow, only the one that the user works in, as a draft, until things come to rest.
class Renderer : public QObject {
    Q_OBJECT

public:
    Renderer();
    ~Renderer() override;

    /// Why nothing can be drawn. Empty if all is well.
    [[nodiscard]] const QString& problem() const { return problem_; }
    /// Null if there is a problem.
    [[nodiscard]] Engine* engine() const { return engine_.get(); }

    /// Screens and drawings must live until the renderer is destroyed, or the drawings are replaced.
    void addScreen(Screen& screen);
    void setDrawings(LevelDrawings* drawings);

    void redraw(const Screen& screen);
    /// Call after the drawings are told of a change.
    void drawingsChanged();
    /// Hands Qt3D what has changed, if that can be done without holding up the window. True if it is all done.
    bool upload();

    /// Whether the level's own lights shine in shaded views.
    [[nodiscard]] bool lightsShown() const { return lightsShown_; }
    void setLightsShown(bool shown);

    /// Whether every visible screen shows its final picture.
    [[nodiscard]] bool settled() const { return !soon_.isActive() && !atRest_.isActive(); }
    [[nodiscard]] std::size_t bytesUploaded() const { return bytesUploaded_; }

private:
    enum class Picture : std::uint8_t { Stale, Draft, Final };
    struct View {
        Screen* screen = nullptr;
        Picture picture = Picture::Stale;
        /// What a final picture takes, going by the last one that was drawn.
        double milliseconds = 0;
    };

    void redrawAll();
    void drawSoon();
    void drawStale();
    void improveOne();
    void draw(View& view, bool draft);

    QString problem_;
    std::unique_ptr<Engine> engine_;
    LevelDrawings* drawings_ = nullptr;
    std::vector<View> views_;
    QTimer soon_;
    QTimer atRest_;
    std::size_t bytesUploaded_ = 0;
    bool lightsShown_ = true;
};

} // namespace mortise::ui
