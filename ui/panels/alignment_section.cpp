#include "ui/panels/alignment_section.h"

#include "core/editing/surface_commands.h"
#include "core/editing/surfaces/alignment.h"
#include "ui/panels/number_field.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QToolButton>

namespace mortise::ui {
namespace {

/// The fields show what this many faces share, so that a large selection costs no more than a small one.
constexpr std::size_t mostComparedFaces = 200;

QHBoxLayout* rowLayoutOf(QWidget* row) {
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    return layout;
}

} // namespace

AlignmentSection::AlignmentSection(Session& session)
    : PropertySection(session, tr("Texture")), rotation_(new NumberField(Unit::Degrees)) {
    for (int axis = 0; axis < 2; ++axis) {
        const QString letter = axis == 0 ? "U" : "V";
        offset_[axis] = new NumberField(Unit::None);
        offset_[axis]->setObjectName("textureOffset" + letter);
        offset_[axis]->setAccessibleName(tr("Offset %1").arg(letter));
        offset_[axis]->setStep(1.0 / 32);
        connect(offset_[axis], &NumberField::entered, this, [this, axis](double value) { setOffset(axis, value); });
        size_[axis] = new NumberField(Unit::Metres);
        size_[axis]->setObjectName("textureSize" + letter);
        size_[axis]->setAccessibleName(tr("Repeat %1").arg(letter));
        size_[axis]->setStep(0.25);
        connect(size_[axis], &NumberField::entered, this, [this, axis](double value) { setSize(axis, value); });
    }
    rotation_->setObjectName("textureRotation");
    rotation_->setAccessibleName(tr("Rotation"));
    rotation_->setStep(15);
    connect(rotation_, &NumberField::entered, this, &AlignmentSection::setRotation);
    addFields(tr("Offset"), tr("In repeats, across and down"), {offset_[0], offset_[1]});
    addFields(tr("Repeat"), tr("The metres that one repeat covers, across and down"), {size_[0], size_[1]});
    addFields(tr("Rotation"), tr("Anticlockwise"), {rotation_});
    addButtons();
}

bool AlignmentSection::refresh() {
    if (session().selection().faces().empty())
        return false;
    const std::array fields{offset_[0], offset_[1], size_[0], size_[1], rotation_};
    std::array<Shared<double>, 5> values;
    for (const SurfaceFace& face : selectedSurfaceFaces(session().editor().workbench(), mostComparedFaces)) {
        const auto [offset, size, rotation] = alignmentOf(face.projection, face.plane);
        const std::array own{offset.x, offset.y, size.x, size.y, rotation};
        for (std::size_t i = 0; i < own.size(); ++i)
            values[i].add(std::round(own[i] * 1e6) / 1e6 + 0.0);
    }
    for (std::size_t i = 0; i < fields.size(); ++i)
        fields[i]->setValue(values[i].value());
    return values[0].any();
}

void AlignmentSection::addFields(const QString& label, const QString& tip, std::initializer_list<NumberField*> fields) {
    auto* row = new QWidget;
    row->setToolTip(tip);
    QHBoxLayout* layout = rowLayoutOf(row);
    for (NumberField* field : fields) {
        layout->addWidget(field);
        connect(field, &NumberField::notUnderstood, &session(), &Session::refused);
    }
    addRow(label, row);
}

void AlignmentSection::addButtons() {
    auto* row = new QWidget;
    QHBoxLayout* layout = rowLayoutOf(row);
    const auto addButton = [&](const QString& text, const QString& tip,
                               const std::function<void(Workbench&)>& command) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QToolButton::clicked, this, [this, command] { session().run(command); });
        layout->addWidget(button);
    };
    addButton(tr("Fit"), tr("Cover the faces with one repeat"),
              [](Workbench& bench) { commands::fitTextures(bench, {1, 1}); });
    addButton("↔", tr("Fit across"), [](Workbench& bench) { commands::fitTextures(bench, {1, 0}); });
    addButton("↕", tr("Fit down"), [](Workbench& bench) { commands::fitTextures(bench, {0, 1}); });
    addButton(tr("Flip"), tr("Mirror left and right"), [](Workbench& bench) { commands::flipTextures(bench, 0); });
    addButton(tr("Reset"), tr("Project along the world's axes"), commands::resetTextures);
    addRow(" ", row);
}

void AlignmentSection::setOffset(int axis, double repeats) {
    session().run([&](Workbench& bench) {
        commands::alignTextures(bench, tr("Slide texture"), [&](const SurfaceFace& face) {
            TextureProjection projection = face.projection;
            projection.offset[axis] = repeats;
            return projection;
        });
    });
}

void AlignmentSection::setSize(int axis, double metres) {
    session().run([&](Workbench& bench) {
        if (std::abs(metres) < 1e-6)
            throw Error(tr("a repeat must cover some length"));
        // About the origin, so that faces that lined up still do.
        commands::alignTextures(bench, tr("Stretch texture"), [&](const SurfaceFace& face) {
            Vec2 factors{1};
            factors[axis] = metres / alignmentOf(face.projection, face.plane).size[axis];
            return stretched(face.projection, Vec3(0), factors);
        });
    });
}

void AlignmentSection::setRotation(double degrees) {
    session().run([&](Workbench& bench) {
        commands::alignTextures(bench, tr("Turn texture"), [&](const SurfaceFace& face) {
            return turned(face.projection, Vec3(0), face.plane.normal,
                          degrees - alignmentOf(face.projection, face.plane).rotation);
        });
    });
}

} // namespace mortise::ui
