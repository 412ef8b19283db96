#include "ui/terrain/volume_panel.h"

#include "core/editing/terrain/terrain_commands.h"
#include "ui/panels/form.h"
#include "ui/panels/section_panel.h"
#include "ui/terrain/volume_subject.h"
#include "ui/window/session.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>

namespace mortise::ui {
namespace {

class VolumeForm : public Form {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::VolumeForm)

public:
    VolumeForm(Session& session, std::shared_ptr<VolumeSubject> subject)
        : Form(session, tr("Grid")), subject_(std::move(subject)) {
        note_ = addNoteRow("caption");
        add_ =
            addButtonRow({{"addTerrain", tr("Add Terrain"), {}, [&session] { session.run(commands::addTerrain); }}})[0];
        const QStringList meshers{tr("Dual contouring"), tr("Marching cubes"), tr("Transvoxel"), tr("Blocks")};
        mesher_ = addChoiceRow(tr("Mesher"), "mesher", meshers, [this](int index) {
            subject_->edit(tr("Set Mesher"),
                           [&](volume::Recipe& it) { it.mesher = static_cast<volume::Mesher>(index); });
        });
        mesher_->setToolTip(
            tr("Dual contouring keeps sharp edges. Transvoxel is marching cubes with levels of detail."));
        voxel_ = addNumberRow(tr("Voxel"), "voxel", Unit::Metres, [this](double side) {
            subject_->edit(tr("Set Voxel"), [&](volume::Recipe& it) { it.voxel = side; });
        });
        voxel_->setStep(0.125);
        size_ = addVectorRow(tr("Size"), "volumeSize", Unit::Metres, [this](int axis, double length) {
            subject_->edit(tr("Set Size"), [&](volume::Recipe& it) { it.size[axis] = length; });
        });
        problem_ = addNoteRow("problem");
    }

    bool refresh() override {
        const NodeKey key = subject_->key();
        const bool none = key == NodeKey::None;
        showNote(note_,
                 none ? tr("This level has no terrain yet. File > Open an Example has one to look at.") : QString());
        showRow(add_->parentWidget(), none);
        showRow(findChild<QLabel*>("heading"), !none);
        showNote(problem_,
                 none ? QString() : QString::fromStdString(volumeOf(session().document().node(key))->failure()));
        const volume::Recipe* recipe = subject_->recipe();
        for (QWidget* row : std::array<QWidget*, 3>{mesher_, voxel_, size_[0]->parentWidget()})
            showRow(row, recipe != nullptr);
        if (!recipe)
            return true;
        mesher_->setCurrentIndex(static_cast<int>(recipe->mesher));
        voxel_->setValue(recipe->voxel);
        for (int axis = 0; axis < 3; ++axis)
            size_[axis]->setValue(recipe->size[axis]);
        return true;
    }

private:
    std::shared_ptr<VolumeSubject> subject_;
    QLabel* note_;
    QAbstractButton* add_;
    QComboBox* mesher_;
    NumberField* voxel_;
    std::array<NumberField*, 3> size_{};
    QLabel* problem_;
};

} // namespace

QWidget* makeVolumePanel(Session& session) {
    const auto subject = std::make_shared<VolumeSubject>(session);
    return new SectionPanel(session, {new VolumeForm(session, subject), makeOperationTree(session, subject),
                                      makeOperationForm(session, subject)});
}

} // namespace mortise::ui
