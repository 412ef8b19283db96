#pragma once

#include "core/editing/terrain/terrain_commands.h"
#include "core/planet/streamer.h"
#include "ui/planet/planet_camera.h"
#include "ui/planet/planet_frame.h"

#include <QObject>
#include <QTimer>

namespace mortise::ui {

class Session;

/// What the planet's view and its panel share: the planet that is looked at, its chunks as they stream in, the
/// camera and the settings. It follows the document only while it is active.
class PlanetPreview : public QObject {
    Q_OBJECT

public:
    struct Settings {
        double pixelError = 3;
        PlanetShow show;
        /// What a click digs, if anything, and how wide.
        std::optional<DigKind> dig;
        double digSize = 20;
    };
    enum class Vantage : std::uint8_t { Orbit, Ground, Sunset };

    explicit PlanetPreview(Session& session);

    void setActive(bool active);

    /// The selected planet, or else the first. None if the level has none.
    [[nodiscard]] NodeKey key() const;
    /// Null if there is no planet, or its node has a mistake.
    [[nodiscard]] const std::shared_ptr<const planet::Ground>& ground() const { return ground_; }
    [[nodiscard]] const PlanetDescription& description() const { return description_; }
    [[nodiscard]] double relief() const { return relief_; }
    /// Why there is no ground, or which of its brushes do nothing.
    [[nodiscard]] const QString& problem() const { return problem_; }
    [[nodiscard]] planet::Streamer& streamer() { return streamer_; }
    /// Null while there are no chunks of a planet of this radius, whose sea and air they will be drawn with.
    [[nodiscard]] std::shared_ptr<const planet::Cut> latest() const;
    /// Whether it has caught up with the document, and has all the chunks that it wants.
    [[nodiscard]] bool settled() const { return !soon_.isActive() && streamer_.settled(); }

    [[nodiscard]] const Settings& settings() const { return settings_; }
    void changeSettings(const std::function<void(Settings&)>& change);

    [[nodiscard]] const PlanetCamera& camera() const { return camera_; }
    void setCamera(const PlanetCamera& camera);
    void goTo(Vantage vantage);
    /// To the selected brush of the planet, if there is one.
    void goToSelection();
    /// Above the undug ground, and negative below it.
    [[nodiscard]] double altitudeOf(const Vec3& point) const;

    /// While it is frozen, chunks are chosen and culled for where the camera was.
    [[nodiscard]] const std::optional<PlanetCamera>& frozen() const { return frozen_; }
    void setFrozen(bool frozen);

    /// One undo step each.
    void edit(const QString& label, const std::function<void(PlanetDescription&)>& change);
    void dig(const Vec3& point);
    /// Adds a square of the ground under the camera to the level, as a mesh. The window waits for it.
    void addGroundToLevel(QWidget& window, double side);

Q_SIGNALS:
    /// Anything that shows in the picture.
    void changed();

private:
    void follow();
    void faceSunset();
    void adopt(std::shared_ptr<const planet::Ground> ground);

    Session& session_;
    bool active_ = false;
    QTimer soon_;
    PlanetDescription description_;
    std::vector<planet::DigBrush> brushes_;
    std::shared_ptr<const planet::Ground> ground_;
    double relief_ = 1;
    QString problem_;
    Settings settings_;
    PlanetCamera camera_;
    /// Of the planet that the camera was placed for. 0 for none.
    double cameraRadius_ = 0;
    std::optional<PlanetCamera> frozen_;
    /// Last, so that its thread stops first.
    planet::Streamer streamer_;
};

} // namespace mortise::ui
