#include "ui/inspectors/problems_inspector.h"

#include "core/editing/commands.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace mortise::ui {
namespace {

using ProblemKind = inspect::Problem::Kind;

constexpr std::size_t mostProblemsListed = 1000;
constexpr std::chrono::milliseconds problemSlice{8};

} // namespace

ProblemsInspector::ProblemsInspector(Session& session)
    : Inspector(session, Follows::Level, std::chrono::milliseconds(400)), summary_(plainNote("caption")),
      list_(new QListWidget), fix_(new QPushButton) {
    list_->setWordWrap(true);
    list_->setTextElideMode(Qt::ElideNone);
    list_->setResizeMode(QListView::Adjust);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    fix_->setObjectName("fix");
    fix_->hide();
    connect(list_, &QListWidget::currentRowChanged, this, &ProblemsInspector::offerFix);
    connect(list_, &QListWidget::clicked, this, [this] {
        selectChosen();
        if (chosen() && !chosen()->parts.empty())
            Q_EMIT framingWanted();
    });
    nextSlice_.setSingleShot(true);
    connect(&nextSlice_, &QTimer::timeout, this, &ProblemsInspector::searchOn);
    connect(fix_, &QPushButton::clicked, this, &ProblemsInspector::fixChosen);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 2, 9, 6);
    layout->addWidget(summary_);
    layout->addWidget(list_, 1);
    layout->addWidget(fix_);
}

void ProblemsInspector::refresh() {
    search_.emplace(session().document(), session().rebuilder().builder());
    nextSlice_.start();
}

void ProblemsInspector::searchOn() {
    if (!active() || !Inspector::settled() || !session().rebuilder().current()) {
        search_.reset();
        return invalidate();
    }
    if (auto problems = search_->advance(QDeadlineTimer(problemSlice))) {
        search_.reset();
        return list(std::move(*problems));
    }
    nextSlice_.start();
}

void ProblemsInspector::list(std::vector<inspect::Problem> problems) {
    problems_ = std::move(problems);
    const auto count = static_cast<int>(problems_.size());
    summary_->setText(count == 0 ? tr("Nothing is broken, idle, buried, floating or off the grid.")
                                 : tr("%Ln findings", nullptr, count));
    problems_.resize(std::min(problems_.size(), mostProblemsListed));
    list_->clear();
    for (const inspect::Problem& problem : problems_)
        list_->addItem(new QListWidgetItem(icon(problem.kind == ProblemKind::BrokenBrush ? "problem" : ""),
                                           oneLine(problem.message)));
    offerFix();
}

const inspect::Problem* ProblemsInspector::chosen() const {
    const int row = list_->currentRow();
    return settled() && session().rebuilder().current() && row >= 0 && row < std::ssize(problems_) ? &problems_[row]
                                                                                                   : nullptr;
}

void ProblemsInspector::selectChosen() {
    if (!chosen())
        return;
    // What floats is a whole instance; any other problem is one of the prefab's own brush.
    std::vector<NodeKey> keys;
    for (const PartId id : chosen()->parts)
        keys.push_back(chosen()->kind == ProblemKind::Floating ? session().level().part(id).owner
                                                               : session().level().part(id).key);
    session().selection().set(topsInOrder(session().document(), keys));
}

void ProblemsInspector::offerFix() {
    const inspect::Problem* problem = chosen();
    fix_->setVisible(problem && problem->kind != ProblemKind::Floating && problem->kind != ProblemKind::MissingTexture);
    if (problem)
        fix_->setText(problem->kind == ProblemKind::OffGrid ? tr("Snap It to the Grid") : tr("Delete It"));
}

void ProblemsInspector::fixChosen() {
    if (!chosen())
        return;
    selectChosen();
    session().run(chosen()->kind == ProblemKind::OffGrid ? commands::snapToGrid : commands::deleteSelection);
}

} // namespace mortise::ui
