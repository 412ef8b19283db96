#include "ui/terrain/sculpt_panel.h"

#include "ui/inspectors/inspector.h"
#include "ui/jobs/latest_job.h"
#include "ui/panels/form.h"
#include "ui/panels/section_panel.h"
#include "ui/terrain/terrain_overlay.h"
#include "ui/terrain/volume_subject.h"
#include "ui/viewport/viewport.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPainter>

namespace mortise::ui {
namespace {

class SculptForm : public Form {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::SculptForm)

public:
    explicit SculptForm(Session& session) : Form(session, {}) {
        const auto use = [&session](SculptMode mode) {
            return [&session, mode] {
                session.editor().setTool(ToolKind::Sculpt);
                session.changeSettings([mode](EditSettings& settings) { settings.sculptMode = mode; });
            };
        };
        modes_ = addButtonRow({{"sculptDig", tr("Dig"), {}, use(SculptMode::Dig), "sculpt-dig"},
                               {"sculptAdd", tr("Add"), {}, use(SculptMode::Add), "sculpt-add"},
                               {"sculptFlatten", tr("Flatten"), {}, use(SculptMode::Flatten), "sculpt-flatten"},
                               {"sculptSmooth", tr("Smooth"), {}, use(SculptMode::Smooth), "sculpt-smooth"},
                               {"sculptPaint", tr("Paint"), {}, use(SculptMode::Paint), "paint"}});
        radius_ =
            addDialRow(tr("Radius"), "sculptRadius", {leastSculptRadius, mostSculptRadius, true}, tr("%1 m"),
                       [&session](double radius) {
                           session.changeSettings([&](EditSettings& settings) { settings.sculptRadius = radius; });
                       });
        material_ = addMaterialRow("sculptMaterial", [&session](const std::string& material) {
            session.changeSettings([&](EditSettings& settings) { settings.material = material; });
        });
        // Keys change the radius without a word to the panels.
        connect(&session, &Session::toolsChanged, this,
                [this, &session] { radius_->setValue(session.editor().settings().sculptRadius); });
    }

    bool refresh() override {
        const EditSettings& settings = session().editor().settings();
        for (std::size_t mode = 0; mode < modes_.size(); ++mode)
            modes_[mode]->setChecked(session().editor().tool() == ToolKind::Sculpt &&
                                     settings.sculptMode == static_cast<SculptMode>(mode));
        radius_->setValue(settings.sculptRadius);
        showMaterial(material_, tr("What is there"), settings.material);
        return true;
    }

private:
    std::vector<QAbstractButton*> modes_;
    Dial* radius_;
    QComboBox* material_;
};

class OverlayForm : public Form {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::OverlayForm)

public:
    OverlayForm(Session& session, const std::function<void()>& changed) : Form(session, tr("Show")) {
        const auto toggled = [changed](bool) { changed(); };
        chunks = addCheckRow(tr("Chunks"), "showChunks", toggled);
        normals = addCheckRow(tr("Hermite normals"), "showNormals", toggled);
        normals->setToolTip(tr("In the middle of the view, each in the colour of its edge's axis."));
        levels = addCheckRow(tr("Levels of detail"), "showLevels", toggled);
        levels->setToolTip(tr("Meshes volumes for the camera, in the views and in exports, while this panel is open. "
                              "Only Transvoxel mixes levels."));
        addDialRow(tr("Error"), "volumeError", {1, 32, true}, tr("%1 px"), [this, changed](double pixels) {
            pixelError = pixels;
            changed();
        })->setValue(pixelError);
        figures = addNoteRow("caption");
    }

    bool refresh() override { return true; }

    QCheckBox* chunks;
    QCheckBox* normals;
    QCheckBox* levels;
    QLabel* figures;
    double pixelError = 8;
};

class SculptPanel : public Inspector {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::SculptPanel)

public:
    SculptPanel(Session& session, const Viewport& perspective)
        : Inspector(session, Follows::LevelAndSelection, std::chrono::milliseconds(60)), perspective_(perspective),
          shown_(new OverlayForm(session, [this] { invalidate(); })),
          job_([this](std::shared_ptr<const TerrainOverlay> overlay, const QString&) { take(std::move(overlay)); }) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 6, 0, 0);
        layout->addWidget(new SectionPanel(session, {new SculptForm(session), shown_}));
        watch_.setInterval(std::chrono::milliseconds(250));
        connect(&watch_, &QTimer::timeout, this, &SculptPanel::followCamera);
    }

    [[nodiscard]] bool settled() const override { return Inspector::settled() && !job_.busy(); }

protected:
    void hideEvent(QHideEvent*) override {
        watch_.stop();
        // Later, since this comes while the window is being destroyed too.
        QTimer::singleShot(0, this, [this] { session().rebuilder().setViewer(wantedViewer()); });
    }
    void showEvent(QShowEvent*) override {
        watch_.start();
        invalidate();
    }

    void refresh() override {
        session().rebuilder().setViewer(wantedViewer());
        seenFrom_ = perspective_.view().ray(perspective_.view().size / 2.0);
        const NodeKey key = VolumeSubject(session()).key();
        const std::span<const PartId> parts =
            key == NodeKey::None ? std::span<const PartId>() : session().level().partsOf(key);
        if (parts.empty()) {
            job_.cancel();
            return take(nullptr);
        }
        const Part& part = session().level().part(parts.front());
        std::optional<Vec3> middle;
        if (shown_->normals->isChecked())
            middle = perspective_.pointAt(QRectF(perspective_.rect()).center());
        job_.start([node = part.node, toWorld = part.toWorld, middle](Progress&) {
            return std::make_shared<const TerrainOverlay>(TerrainOverlay::of(*volumeOf(*node), toWorld, middle));
        });
    }

    bool stopWork() override { return job_.cancel(); }

    void paintInView(QPainter& painter, const View& view) const override {
        if (!overlay_)
            return;
        painter.setRenderHint(QPainter::Antialiasing);
        if (shown_->chunks->isChecked() || shown_->levels->isChecked())
            overlay_->paintChunks(painter, view);
        overlay_->paintNormals(painter, view);
    }

private:
    [[nodiscard]] std::optional<Viewer> wantedViewer() const {
        if (!isVisible() || !shown_->levels->isChecked())
            return std::nullopt;
        const View view = perspective_.view();
        return Viewer{view.eye, shown_->pixelError, 1 / view.pixelSize(view.eye + view.forward)};
    }

    void followCamera() {
        const Ray now = perspective_.view().ray(perspective_.view().size / 2.0);
        if ((shown_->normals->isChecked() || shown_->levels->isChecked()) &&
            (now.origin != seenFrom_.origin || now.direction != seenFrom_.direction))
            invalidate();
    }

    void take(std::shared_ptr<const TerrainOverlay> overlay) {
        overlay_ = std::move(overlay);
        shown_->figures->setText(
            !overlay_ ? QString()
                      : tr("Chunks with surface: %L1\nIn store: %L2, %3")
                            .arg(overlay_->chunks.size())
                            .arg(overlay_->storedChunks)
                            .arg(locale().formattedDataSize(static_cast<qint64>(overlay_->storedBytes), 1)));
        repaintViews();
    }

    const Viewport& perspective_;
    OverlayForm* shown_;
    LatestJob<TerrainOverlay> job_;
    std::shared_ptr<const TerrainOverlay> overlay_;
    QTimer watch_;
    Ray seenFrom_;
};

} // namespace

Inspector* makeSculptPanel(Session& session, const Viewport& perspective) {
    return new SculptPanel(session, perspective);
}

} // namespace mortise::ui
