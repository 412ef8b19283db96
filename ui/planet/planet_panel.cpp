#include "ui/planet/planet_panel.h"

#include "ui/panels/expression_field.h"
#include "ui/panels/form.h"
#include "ui/panels/section_panel.h"
#include "ui/planet/planet_presets.h"
#include "ui/planet/planet_preview.h"
#include "ui/window/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

#include <numbers>

namespace mortise::ui {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

/// A section that follows the preview, as well as the document.
class PreviewForm : public Form {
protected:
    using Settings = PlanetPreview::Settings;

    PreviewForm(Session& session, const QString& heading, PlanetPreview& preview)
        : Form(session, heading), preview_(preview) {
        connect(&preview, &PlanetPreview::changed, this, [this] { setVisible(refresh()); });
    }

    PlanetPreview& preview_;
};

class PlanetForm : public PreviewForm {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::PlanetForm)

public:
    PlanetForm(Session& session, PlanetPreview& preview)
        : PreviewForm(session, {}, preview), height_(new ExpressionField("planetHeight", 4)) {
        QStringList names;
        for (const PlanetPreset& preset : presets_)
            names << preset.name;
        preset_ =
            addChoiceRow(tr("Preset"), "planetPreset", names, [this](int index) { usePreset(presets_[index].planet); });
        preset_->setPlaceholderText(tr("Choose…"));
        surface_ =
            addChoiceRow(tr("Surface"), "planetSurface", {tr("Heightfield"), tr("Blocks"), tr("Smooth, with caves")},
                         setter<int>(tr("Set Surface"), &PlanetDescription::surface));
        radius_ = addNumberRow(tr("Radius"), "planetRadius", Unit::Metres,
                               setter<double>(tr("Set Radius"), &PlanetDescription::radius));
        seed_ = addNumberRow(tr("Seed"), "planetSeed", Unit::None, [this](double seed) {
            setter<double>(tr("Set Seed"), &PlanetDescription::seed)(std::clamp(seed, 0.0, 4e9));
        });
        connect(height_, &ExpressionField::entered, this,
                setter<std::string>(tr("Set Height"), &PlanetDescription::height));
        heightCaption_ = addNoteRow("caption");
        heightCaption_->setText(tr("Height in metres, of x, y and z from -1 to 1:"));
        addRow({}, height_);
        climate_ = addChoiceRow(tr("Climate"), "planetClimate",
                                {tr("Temperate"), tr("Desert"), tr("Arctic"), tr("Barren"), tr("Alien")},
                                setter<int>(tr("Set Climate"), &PlanetDescription::climate));
        air_ = addNumberRow(tr("Air"), "planetAir", Unit::None,
                            setter<double>(tr("Set Air"), &PlanetDescription::atmosphere));
        air_->setStep(0.25);
        air_->setToolTip(tr("How much there is, where the Earth has 1."));
        ocean_ = addCheckRow(tr("Ocean"), "planetOcean", setter<bool>(tr("Set Ocean"), &PlanetDescription::ocean));
        problem_ = addNoteRow("problem");
    }

    bool refresh() override {
        const NodeKey key = preview_.key();
        const PlanetDescription* planet = key == NodeKey::None ? nullptr : planetOf(session().document().node(key));
        const bool editable = planet && planet->unreadable.empty();
        for (QWidget* row :
             std::array<QWidget*, 8>{surface_, radius_, seed_, heightCaption_, height_, climate_, air_, ocean_})
            showRow(row, editable);
        showNote(problem_, preview_.problem());
        const auto exact = std::ranges::find(presets_, editable ? *planet : PlanetDescription{}, &PlanetPreset::planet);
        preset_->setCurrentIndex(exact == presets_.end() ? -1 : static_cast<int>(exact - presets_.begin()));
        if (!editable || std::exchange(shown_, *planet) == *planet)
            return true;
        surface_->setCurrentIndex(static_cast<int>(planet->surface));
        radius_->setValue(planet->radius);
        seed_->setValue(planet->seed);
        height_->setText(planet->height);
        climate_->setCurrentIndex(static_cast<int>(planet->climate));
        air_->setValue(planet->atmosphere);
        ocean_->setChecked(planet->ocean);
        return true;
    }

private:
    template <typename Given, typename Field>
    std::function<void(Given)> setter(const QString& label, Field PlanetDescription::* field) {
        return [this, label, field](const Given& value) {
            preview_.edit(label, [&](PlanetDescription& planet) { planet.*field = static_cast<Field>(value); });
        };
    }

    void usePreset(const PlanetDescription& preset) {
        const NodeKey key = preview_.key();
        if (key == NodeKey::None || !planetOf(session().document().node(key))->unreadable.empty())
            session().run([&](Workbench& bench) { commands::addPlanet(bench, preset); });
        else
            preview_.edit(tr("Use Preset"), [&](PlanetDescription& planet) { planet = preset; });
    }

    std::vector<PlanetPreset> presets_ = planetPresets();
    std::optional<PlanetDescription> shown_;
    ExpressionField* height_;
    QComboBox* preset_;
    QComboBox* surface_;
    NumberField* radius_;
    NumberField* seed_;
    QComboBox* climate_;
    NumberField* air_;
    QCheckBox* ocean_;
    QLabel* heightCaption_;
    QLabel* problem_;
};

class SightForm : public PreviewForm {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::SightForm)

public:
    SightForm(Session& session, PlanetPreview& preview) : PreviewForm(session, tr("View"), preview) {
        using enum PlanetPreview::Vantage;
        addButtonRow({{"viewOrbit", tr("Orbit"), {}, [&preview] { preview.goTo(Orbit); }},
                      {"viewGround", tr("Ground"), {}, [&preview] { preview.goTo(Ground); }},
                      {"viewSunset", tr("Sunset"), {}, [&preview] { preview.goTo(Sunset); }}});
        error_ = addDialRow(tr("Error"), "pixelError", {0.5, 32, true}, tr("%1 px"), [&preview](double pixels) {
            preview.changeSettings([&](Settings& settings) { settings.pixelError = pixels; });
        });
        error_->setToolTip(tr("Screen-space error: how far the mesh may stray from the true ground, in pixels."));
        sun_ = {addDialRow(tr("Sun"), "sunBearing", {-180, 180}, tr("%1°"), [this](double to) { moveSun(0, to); }),
                addDialRow(tr("Height"), "sunElevation", {-30, 89}, tr("%1°"), [this](double to) { moveSun(1, to); })};
        sun_[0]->setToolTip(tr("How far the sun stands to the right of where you look."));
        sun_[1]->setToolTip(tr("How far the sun stands above the horizon, where you are."));
        addSwitch(tr("Clouds"), "clouds", &PlanetShow::clouds);
        addSwitch(tr("Wireframe"), "planetWireframe", &PlanetShow::wireframe);
        addSwitch(tr("Colour by level"), "colourByLevel", &PlanetShow::byLevel);
        frozen_ = addCheckRow(tr("Freeze the LOD camera"), "freezeLod", [&preview](bool on) { preview.setFrozen(on); });
        frozen_->setToolTip(
            tr("Then fly out. Red rings are chunks outside the frustum, and blue ones are below the horizon."));
    }

    bool refresh() override {
        error_->setValue(preview_.settings().pixelError);
        for (int which = 0; which < 2; ++which)
            sun_[which]->setValue(std::round(sunAngles()[which] / radiansPerDegree * 2) / 2);
        frozen_->setChecked(preview_.frozen().has_value());
        return preview_.ground() != nullptr;
    }

private:
    [[nodiscard]] Vec2 sunAngles() const {
        return preview_.camera().bearingAndElevationOf(preview_.settings().show.sun);
    }

    void moveSun(int which, double degrees) {
        Vec2 angles = sunAngles();
        angles[which] = degrees * radiansPerDegree;
        preview_.changeSettings([&](Settings& it) { it.show.sun = preview_.camera().directionOf(angles.x, angles.y); });
    }

    void addSwitch(const QString& text, const char* name, bool PlanetShow::* flag) {
        addCheckRow(text, name, [this, flag](bool on) {
            preview_.changeSettings([&](Settings& settings) { settings.show.*flag = on; });
        })->setChecked(preview_.settings().show.*flag);
    }

    Dial* error_;
    std::array<Dial*, 2> sun_{};
    QCheckBox* frozen_;
};

class DigForm : public PreviewForm {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::DigForm)

public:
    DigForm(Session& session, PlanetPreview& preview) : PreviewForm(session, tr("Dig"), preview) {
        const auto use = [&preview](DigKind kind) {
            return [&preview, kind] {
                preview.changeSettings(
                    [&](Settings& it) { it.dig = it.dig == kind ? std::nullopt : std::optional(kind); });
            };
        };
        const QString tip = tr("Then click the ground. It becomes a brush under the planet, in the outliner.");
        kinds_ = addButtonRow({{"digCrater", tr("Crater"), tip, use(DigKind::Crater), "sculpt-dig"},
                               {"digTunnel", tr("Tunnel"), tip, use(DigKind::Tunnel), "tunnel"},
                               {"digFoundation", tr("Foundation"), tip, use(DigKind::Foundation), "foundation"}});
        size_ = addDialRow(tr("Width"), "digSize", {1, 5000, true}, tr("%1 m"), [&preview](double size) {
            preview.changeSettings([&](Settings& settings) { settings.digSize = size; });
        });
        addButtonRow(
            {{"takeGround", tr("Copy Ground to Level"),
              tr("Makes a closed mesh of the ground under the camera, ten times that width, to build on or export."),
              [this, &preview] {
                  const double side = 10 * preview.settings().digSize;
                  preview.addGroundToLevel(*window(), std::min(side, preview.description().radius / 2));
              }}});
    }

    bool refresh() override {
        for (std::size_t kind = 0; kind < kinds_.size(); ++kind)
            kinds_[kind]->setChecked(preview_.settings().dig == static_cast<DigKind>(kind));
        size_->setValue(preview_.settings().digSize);
        return preview_.ground() != nullptr;
    }

private:
    std::vector<QAbstractButton*> kinds_;
    Dial* size_;
};

} // namespace

QWidget* makePlanetPanel(Session& session, PlanetPreview& preview) {
    return new SectionPanel(
        session, {new PlanetForm(session, preview), new SightForm(session, preview), new DigForm(session, preview)});
}

} // namespace mortise::ui
