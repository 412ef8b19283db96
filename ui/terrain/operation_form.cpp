#include "core/document/volume_check.h"
#include "core/document/volume_links.h"
#include "core/formats/files.h"
#include "ui/panels/expression_field.h"
#include "ui/panels/form.h"
#include "ui/terrain/rule_table.h"
#include "ui/terrain/volume_panel.h"
#include "ui/terrain/volume_subject.h"
#include "ui/window/session.h"

#include <QComboBox>

namespace mortise::ui {
namespace {

class OperationForm : public Form {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::OperationForm)
    using Step = volume::Step;

public:
    OperationForm(Session& session, std::shared_ptr<VolumeSubject> subject)
        : Form(session, tr("Chosen Operation")), subject_(std::move(subject)),
          expression_(new ExpressionField("expression", 5)), rules_(new RuleTable) {
        meaning_ = addNoteRow("caption");
        addExpressionRows();
        addFileRows();
        connect(rules_, &RuleTable::entered, this, [this](const std::vector<volume::Rule>& rules) {
            edit(tr("Set Rules"), [&](Step& step) { step.rules = rules; });
        });
        addRow({}, rules_);
        generations_ = addNumberRow(tr("Repeat"), "generations", Unit::None, [this](double count) {
            edit(tr("Set Generations"), [&](Step& step) {
                step.generations = qRound(std::clamp<double>(count, 0, volume::limits::generations));
            });
        });
        material_ = addMaterialRow("operationMaterial", [this](const std::string& material) {
            edit(tr("Set Material"), [&](Step& step) { step.material = material; });
        });
        name_ = addTextRow(tr("Name"), "operationName", [this](const std::string& name) {
            edit(tr("Rename Operation"), [&](Step& step) { step.name = name; });
        });
    }

    bool refresh() override {
        using enum Step::Type;
        const Step* step = subject_->chosenStep();
        if (!step || step->type == Unknown)
            return false;
        const bool computed = step->type == Density || (step->type == Heightmap && step->file.empty());
        showNote(meaning_, meaningOf(*step));
        showRow(expression_, computed);
        showRow(seed_, computed);
        showRow(rules_, step->type == Automaton);
        showRow(generations_, step->type == Automaton);
        showRow(material_, step->type != Automaton && step->type != Dig && step->type != Smooth);
        if (computed)
            expression_->setText(step->text);
        seed_->setValue(step->seed);
        showOne(file_, step->file);
        showRow(file_, !computed && (step->type == Heightmap || step->type == Mesh));
        showFileFields(*step);
        rules_->setRules(step->rules);
        generations_->setValue(step->generations);
        showMaterial(material_, tr("Inherited"), step->material);
        showOne(name_, step->name);
        return true;
    }

private:
    static constexpr std::array placings{&Placement::position, &Placement::rotation, &Placement::scale};

    static QString meaningOf(const Step& step) {
        switch (step.type) {
        case Step::Type::Concat: return tr("Runs the operations in it, in order.");
        case Step::Type::Union: return tr("Adds what each operation in it makes by itself.");
        case Step::Type::Difference: return tr("Takes away what each operation in it makes by itself.");
        case Step::Type::Intersection: return tr("Keeps only what each operation in it would make too.");
        case Step::Type::Density: return tr("Solid where this is negative:");
        case Step::Type::Heightmap:
            return step.file.empty() ? tr("Solid below this height, of x and z:")
                                     : tr("Solid below an image's heights.");
        case Step::Type::Mesh: return tr("Solid inside a mesh.");
        case Step::Type::Automaton: return tr("Each voxel follows the first rule that fits it.");
        default: return tr("Strokes of the sculpting tool.");
        }
    }

    void edit(const QString& label, const std::function<void(Step&)>& change) {
        if (const std::optional<StepRun> run = subject_->chosen())
            subject_->edit(label, [&](volume::Recipe& recipe) { editRun(recipe.steps, *run, change); });
    }

    void showOne(QLineEdit* field, const std::string& text) {
        Shared<std::string> one;
        one.add(text);
        showText(field, one);
        field->setPlaceholderText({});
    }

    void addExpressionRows() {
        connect(expression_, &ExpressionField::entered, this, [this](const std::string& text) {
            edit(tr("Set Expression"), [&](Step& step) {
                step.text = text;
                compileStep(step);
            });
        });
        addRow({}, expression_);
        seed_ = addNumberRow(tr("Seed"), "operationSeed", Unit::None, [this](double seed) {
            edit(tr("Set Seed"), [&](Step& step) {
                step.seed = static_cast<std::uint32_t>(std::clamp(seed, 0.0, 4e9));
                compileStep(step);
            });
        });
    }

    void addFileRows() {
        file_ = addTextRow(tr("File"), "operationFile", [this](const std::string& file) {
            edit(tr("Set File"), [&](Step& step) {
                Warnings warnings;
                step.file = file;
                loadStep(step, meshLoader(session().document().folder(), warnings));
                if (!step.failure.empty())
                    throw Error(QString::fromStdString(step.failure));
            });
        });
        for (int end = 0; end < 2; ++end)
            heights_[end] = addNumberRow(end == 0 ? tr("Black") : tr("White"), end == 0 ? "blackHeight" : "whiteHeight",
                                         Unit::Metres, [this, end](double height) {
                                             edit(tr("Set Heights"), [&](Step& step) {
                                                 step.heights = heightsOf(step);
                                                 (*step.heights)[end] = height;
                                             });
                                         });
        const std::array labels{tr("Position"), tr("Rotation"), tr("Scale")};
        const std::array names{"operationPosition", "operationRotation", "operationScale"};
        const std::array units{Unit::Metres, Unit::Degrees, Unit::None};
        for (std::size_t i = 0; i < placings.size(); ++i)
            placing_[i] = addVectorRow(labels[i], names[i], units[i], [this, i](int axis, double value) {
                edit(tr("Place Mesh"), [&](Step& step) { (step.placement.*placings[i])[axis] = value; });
            });
    }

    [[nodiscard]] Vec2 heightsOf(const Step& step) const {
        return step.heights.value_or(Vec2(-0.5, 0.5) * subject_->recipe()->size.y);
    }

    void showFileFields(const Step& step) {
        for (int end = 0; end < 2; ++end) {
            showRow(heights_[end], step.type == Step::Type::Heightmap && !step.file.empty());
            heights_[end]->setValue(heightsOf(step)[end]);
        }
        for (std::size_t i = 0; i < placings.size(); ++i) {
            showRow(placing_[i][0]->parentWidget(), step.type == Step::Type::Mesh);
            for (int axis = 0; axis < 3; ++axis)
                placing_[i][axis]->setValue((step.placement.*placings[i])[axis]);
        }
    }

    std::shared_ptr<VolumeSubject> subject_;
    ExpressionField* expression_;
    RuleTable* rules_;
    QLabel* meaning_;
    NumberField* seed_ = nullptr;
    QLineEdit* file_ = nullptr;
    std::array<NumberField*, 2> heights_{};
    std::array<std::array<NumberField*, 3>, 3> placing_{};
    NumberField* generations_;
    QComboBox* material_;
    QLineEdit* name_;
};

} // namespace

PropertySection* makeOperationForm(Session& session, std::shared_ptr<VolumeSubject> subject) {
    return new OperationForm(session, std::move(subject));
}

} // namespace mortise::ui
