#include "ui/planet/planet_preview.h"

#include "core/build/planets.h"
#include "core/editing/commands.h"
#include "ui/jobs/waiting.h"
#include "ui/window/session.h"

namespace mortise::ui {

PlanetPreview::PlanetPreview(Session& session)
    : session_(session),
      streamer_({.forDrawing = true}, [this] { QMetaObject::invokeMethod(this, &PlanetPreview::changed); }) {
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &PlanetPreview::follow);
    connect(&session, &Session::changed, this, [this] {
        if (active_)
            soon_.start();
    });
    connect(&session, &Session::replaced, this, [this] {
        cameraRadius_ = 0;
        adopt(nullptr);
    });
}

void PlanetPreview::setActive(bool active) {
    active_ = active;
    soon_.start();
}

NodeKey PlanetPreview::key() const {
    return subjectOf(session_.editor().workbench(), session_.level(),
                     [](const Node& node) { return planetOf(node) != nullptr; });
}

void PlanetPreview::follow() {
    problem_.clear();
    const NodeKey found = active_ ? key() : NodeKey::None;
    if (found == NodeKey::None)
        return adopt(nullptr);
    description_ = *planetOf(session_.document().node(found));
    try {
        Warnings warnings;
        const planet::Recipe recipe = description_.recipe();
        std::vector<planet::DigBrush> brushes = digBrushesOf(session_.document(), found, warnings);
        problem_ = warnings.value(0);
        const bool same = ground_ && recipe == ground_->recipe() && brushes == brushes_;
        brushes_ = std::move(brushes);
        adopt(same ? ground_ : planet::groundOf(recipe, brushes_));
    } catch (const Error& error) {
        problem_ = error.message();
        adopt(nullptr);
    }
}

void PlanetPreview::adopt(std::shared_ptr<const planet::Ground> ground) {
    const std::shared_ptr<const planet::Ground> before = std::exchange(ground_, std::move(ground));
    if (ground_ && (!before || before->recipe() != ground_->recipe())) {
        relief_ = reliefOf(*ground_);
        if (std::exchange(cameraRadius_, description_.radius) != description_.radius) {
            frozen_.reset();
            settings_.show.bare = false;
            camera_.moveTo({0, 0.35, 1});
            goTo(Vantage::Orbit);
        } else if (before && altitudeOf(camera_.position) < 0) {
            camera_.position += camera_.zenith() * (2 - altitudeOf(camera_.position));
        }
    }
    // The view gives the streamer its sight first.
    Q_EMIT changed();
    if (ground_ != before)
        streamer_.setGround(ground_);
}

std::shared_ptr<const planet::Cut> PlanetPreview::latest() const {
    std::shared_ptr<const planet::Cut> cut = streamer_.latest();
    return ground_ && cut && cut->ground->recipe().radius == description_.radius ? cut : nullptr;
}

void PlanetPreview::changeSettings(const std::function<void(Settings&)>& change) {
    change(settings_);
    Q_EMIT changed();
}

void PlanetPreview::setCamera(const PlanetCamera& camera) {
    camera_ = camera;
    Q_EMIT changed();
}

void PlanetPreview::goTo(Vantage vantage) {
    if (!ground_)
        return;
    if (vantage == Vantage::Orbit)
        camera_ = camera_.inOrbit(description_.radius);
    else if (altitudeOf(camera_.position) > relief_ / 2)
        camera_ = camera_.onGround(*ground_, relief_);
    // Each is the sun's bearing and elevation.
    constexpr std::array<Vec2, 3> suns{{{-1.25, 0.72}, {-1.75, 0.5}, {-0.3, 0.035}}};
    const Vec2 sun = suns[static_cast<std::size_t>(vantage)];
    settings_.show.sun = camera_.directionOf(sun.x, sun.y);
    if (vantage == Vantage::Sunset)
        faceSunset();
    Q_EMIT changed();
}

/// Climbs until the skyline is level or less somewhere, turns that way, and puts the sun just over it.
void PlanetPreview::faceSunset() {
    constexpr double step = 0.1;
    const auto skylineAt = [&](double bearing) {
        const Vec3 level = camera_.directionOf(bearing, 0);
        double skyline = -1;
        for (double distance = relief_ / 30; distance < description_.radius; distance *= 1.2) {
            const Vec3 over = glm::normalize(camera_.position + level * distance);
            const double height = std::max(ground_->heightAt(over), description_.ocean ? 0 : -description_.radius);
            const Vec3 sight = glm::normalize(over * (description_.radius + height) - camera_.position);
            skyline = std::max(skyline, camera_.bearingAndElevationOf(sight).y);
        }
        return skyline;
    };
    Vec2 lowest{0, 1};
    for (int climb = 0; climb < 12 && lowest.y > 0; ++climb) {
        camera_.position += camera_.zenith() * (climb > 0 ? relief_ / 12 : 0);
        for (int turn = -31; turn <= 31; ++turn)
            if (const double skyline = skylineAt(turn * step); skyline < lowest.y)
                lowest = {turn * step, skyline};
    }
    settings_.show.sun = camera_.directionOf(lowest.x, lowest.y + 0.03);
    camera_.turn(lowest.x + 0.22, lowest.y + 0.06 - camera_.pitch);
}

void PlanetPreview::goToSelection() {
    const NodeKey planet = key();
    const std::vector<NodeKey>& selected = session_.selection().nodes();
    if (!ground_ || selected.empty() || selected.back() == planet ||
        session_.selection().covering(planet) != NodeKey::None)
        return goTo(Vantage::Orbit);
    const Bounds bounds = session_.editor().selectionBounds();
    if (bounds.empty() || session_.document().parent(selected.back()) == NodeKey::Root)
        return goTo(Vantage::Orbit);
    const Vec3 target = session_.document().toWorld(planet).inverse().point(bounds.centre());
    const double size = glm::length(bounds.size());
    camera_.moveTo(target);
    camera_.moveTo(target + (camera_.zenith() * 0.5 - camera_.heading) * size);
    camera_.position += camera_.zenith() * std::max(0.0, size / 4 - altitudeOf(camera_.position));
    camera_.lookAt(target);
    if (camera_.bearingAndElevationOf(settings_.show.sun).y < 0.2)
        settings_.show.sun = camera_.directionOf(-1.75, 0.5);
    Q_EMIT changed();
}

double PlanetPreview::altitudeOf(const Vec3& point) const {
    return glm::length(point) - description_.radius - ground_->heightAt(planet::uprightAt(point)[1]);
}

void PlanetPreview::setFrozen(bool frozen) {
    frozen_ = frozen ? std::optional(camera_) : std::nullopt;
    settings_.show.bare = frozen;
    Q_EMIT changed();
}

void PlanetPreview::edit(const QString& label, const std::function<void(PlanetDescription&)>& change) {
    if (key() == NodeKey::None)
        return;
    session_.editNodes(label, std::array{key()}, [&](Node& node) {
        PlanetDescription changed = *planetOf(node);
        change(changed);
        node.content = PlanetContent{std::make_shared<const PlanetDescription>(std::move(changed))};
    });
}

void PlanetPreview::dig(const Vec3& point) {
    const NodeKey planet = key();
    const Node node = digNode(*settings_.dig, point, point - camera_.position, settings_.digSize);
    session_.run([&](Workbench& bench) {
        const QString label = tr("Dig %1").arg(QString::fromStdString(node.name));
        bench.selection.set(bench.document.apply(label, {AddNode{.parent = planet, .tree = treeOf(node)}}));
    });
}

void PlanetPreview::addGroundToLevel(QWidget& window, double side) {
    if (!ground_)
        return;
    const auto copy = [ground = ground_, viewer = Viewer{camera_.position, settings_.pixelError}, side](Progress&) {
        return groundNode(ground, viewer, side);
    };
    try {
        std::optional<Node> node = waitForResult(window, tr("Copying the ground…"), copy);
        if (node)
            session_.run([&](Workbench& bench) {
                commands::addNode(bench, std::move(*node));
                Q_EMIT session_.told(tr("The ground is now a mesh at the level's origin, in the Build workspace."));
            });
    } catch (const Error& error) {
        Q_EMIT session_.refused(asSentence(error));
    }
}

} // namespace mortise::ui
