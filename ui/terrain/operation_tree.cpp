#include "core/document/volume_links.h"
#include "core/editing/terrain/terrain_commands.h"
#include "core/formats/files.h"
#include "ui/panels/form.h"
#include "ui/render/colours.h"
#include "ui/terrain/volume_panel.h"
#include "ui/terrain/volume_subject.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QDir>
#include <QFileDialog>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

namespace mortise::ui {
namespace {

class OperationTree : public Form {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::OperationTree)
    using Type = volume::Step::Type;

public:
    OperationTree(Session& session, std::shared_ptr<VolumeSubject> subject)
        : Form(session, tr("Operations")), subject_(std::move(subject)), tree_(new QTreeWidget) {
        tree_->setObjectName("operations");
        tree_->setAccessibleName(tr("Operations"));
        tree_->setHeaderHidden(true);
        tree_->setColumnCount(2);
        tree_->header()->setStretchLastSection(false);
        tree_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        tree_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
        tree_->setIndentation(14);

        connect(tree_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
            if (item)
                subject_->choose(runOf(item));
        });
        connect(tree_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
            const bool on = item->checkState(0) == Qt::Checked;
            subject_->edit(on ? tr("Enable Operation") : tr("Disable Operation"), [&](volume::Recipe& recipe) {
                editRun(recipe.steps, runOf(item), [on](volume::Step& step) { step.enabled = on; });
            });
        });
        addRow({}, tree_);
        buttons_ = addButtonRow(
            {{"addOperation", tr("Add"), tr("After the chosen operation, or inside it"), [this] { offerTypes(); }},
             {"raiseOperation", tr("Up"), tr("Runs it earlier"), [this] { move(true); }},
             {"lowerOperation", tr("Down"), tr("Runs it later"), [this] { move(false); }},
             {"removeOperation", tr("Delete"), {}, [this] { remove(); }}});
    }

    bool refresh() override {
        const volume::Recipe* recipe = subject_->recipe();
        if (!recipe)
            return false;
        const QSignalBlocker blocker(tree_);
        if (std::exchange(shown_, recipe->steps) != recipe->steps) {
            tree_->clear();
            rows_.clear();
            addItems(tree_->invisibleRootItem(), {});
            tree_->expandAll();
        }
        fitHeight();
        const std::optional<StepRun> chosen = subject_->chosen();
        const auto row = std::ranges::find(rows_, chosen, &Row::run);
        tree_->setCurrentItem(row == rows_.end() ? nullptr : row->item);
        for (QAbstractButton* button : std::span(buttons_).subspan(1))
            button->setEnabled(chosen.has_value());
        return true;
    }

private:
    struct Row {
        StepRun run;
        QTreeWidgetItem* item;
    };

    static QString labelOf(Type type) {
        const std::array labels{tr("Sequence"),  tr("Union"),  tr("Difference"), tr("Intersection"), tr("Density"),
                                tr("Heightmap"), tr("Mesh"),   tr("Automaton"),  tr("Dig"),          tr("Add"),
                                tr("Flatten"),   tr("Smooth"), tr("Paint"),      tr("Unknown type")};
        return labels[static_cast<std::size_t>(type)];
    }

    static QIcon iconOf(Type type) {
        constexpr std::array names{"group",          "add",           "subtract", "intersect",  "sphere",
                                   "terrain",        "mesh",          "grid",     "sculpt-dig", "sculpt-add",
                                   "sculpt-flatten", "sculpt-smooth", "paint",    "unknown"};
        return icon(names[static_cast<std::size_t>(type)]);
    }

    [[nodiscard]] StepRun runOf(const QTreeWidgetItem* item) const {
        return std::ranges::find(rows_, item, &Row::item)->run;
    }

    void addItems(QTreeWidgetItem* parent, const std::vector<std::size_t>& path) {
        for (const StepRun& run : runsAt(shown_, path)) {
            const volume::Step& step = *(*listAt(shown_, path))[run.first];
            const QString name = step.name.empty() ? labelOf(step.type) : oneLine(step.name);
            auto* item =
                new QTreeWidgetItem(parent, {run.count > 1 ? tr("%1 × %2").arg(name, QString::number(run.count)) : name,
                                             oneLine(step.material)});
            item->setIcon(0, step.failure.empty() ? iconOf(step.type) : icon("problem"));
            item->setToolTip(0, labelOf(step.type));
            item->setForeground(1, colours::dimText);
            if (step.type != Type::Unknown)
                item->setCheckState(0, step.enabled ? Qt::Checked : Qt::Unchecked);
            rows_.push_back({run, item});
            addItems(item, run.pathToChildren());
        }
    }

    /// Leaves the chosen operation's fields as much room as it can.
    void fitHeight() {
        const int rowHeight = std::max(tree_->sizeHintForRow(0), fontMetrics().height());
        tree_->setFixedHeight(rowHeight * std::clamp(static_cast<int>(rows_.size()), 5, 14) + 4);
    }

    void offerTypes() {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        const auto offer = [&](Type type) {
            menu->addAction(iconOf(type), labelOf(type),
                            [this, type] { add(starterStep(type, subject_->recipe()->size)); });
        };
        offer(Type::Density);
        offer(Type::Heightmap);
        menu->addAction(iconOf(Type::Heightmap), tr("Heightmap from an Image…"), [this] {
            addFile(Type::Heightmap, tr("Images (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)"));
        });
        menu->addAction(iconOf(Type::Mesh), tr("Mesh from a File…"),
                        [this] { addFile(Type::Mesh, tr("Meshes (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)")); });
        offer(Type::Automaton);
        menu->addSeparator();
        for (const Type type : {Type::Union, Type::Difference, Type::Intersection, Type::Concat})
            offer(type);
        menu->popup(buttons_[0]->mapToGlobal(buttons_[0]->rect().bottomLeft()));
    }

    void addFile(Type type, const QString& filter) {
        const QString folder = QString::fromStdString(session().document().folder());
        const QString path = QFileDialog::getOpenFileName(this, labelOf(type), folder, filter);
        if (path.isEmpty())
            return;
        volume::Step step{.type = type,
                          .file = (folder.isEmpty() ? path : QDir(folder).relativeFilePath(path)).toStdString()};
        Warnings warnings;
        loadStep(step, meshLoader(folder.toStdString(), warnings));
        if (step.failure.empty())
            add(step);
        else
            Q_EMIT session().refused(QString::fromStdString(step.failure));
    }

    void add(const volume::Step& step) {
        const std::optional<StepRun> at = subject_->chosen();
        StepRun made;
        subject_->edit(tr("Add Operation"), [&](volume::Recipe& recipe) { made = insertStep(recipe.steps, at, step); });
        subject_->choose(made);
    }

    void move(bool up) {
        std::optional<StepRun> run = subject_->chosen();
        if (!run)
            return;
        subject_->edit(tr("Move Operation"), [&](volume::Recipe& recipe) { run = moveRun(recipe.steps, *run, up); });
        subject_->choose(*run);
    }

    void remove() {
        if (const std::optional<StepRun> run = subject_->chosen())
            subject_->edit(tr("Delete Operation"), [&](volume::Recipe& recipe) { removeRun(recipe.steps, *run); });
    }

    std::shared_ptr<VolumeSubject> subject_;
    QTreeWidget* tree_;
    std::vector<QAbstractButton*> buttons_;
    volume::Steps shown_;
    std::vector<Row> rows_;
};

} // namespace

PropertySection* makeOperationTree(Session& session, std::shared_ptr<VolumeSubject> subject) {
    return new OperationTree(session, std::move(subject));
}

} // namespace mortise::ui
