#include "ui/inspectors/stage_bars.h"

#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>

namespace mortise::ui {

StageBars::StageBars() {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(1);
    const auto addStage = [&](const QString& name, double csg::StageTimes::* stage) {
        const auto line = static_cast<int>(rows_.size());
        const Row& row = rows_.emplace_back(Row{stage, new QProgressBar, new QLabel});
        auto* caption = new QLabel(name);
        caption->setObjectName("caption");
        row.bar->setAccessibleName(name);
        row.bar->setTextVisible(false);
        row.bar->setFixedHeight(6);
        grid->addWidget(caption, line, 0);
        grid->addWidget(row.bar, line, 1);
        grid->addWidget(row.figure, line, 2, Qt::AlignRight);
    };
    addStage(tr("Exact shapes"), &csg::StageTimes::rounding);
    addStage(tr("Contacts"), &csg::StageTimes::contacts);
    addStage(tr("Cutting"), &csg::StageTimes::cutting);
    addStage(tr("Stitching"), &csg::StageTimes::stitching);
    addStage(tr("Bookkeeping"), &csg::StageTimes::bookkeeping);
}

void StageBars::setTimes(const csg::StageTimes& times) {
    for (const auto& [stage, bar, figure] : rows_) {
        bar->setValue(times.total() > 0 ? qRound(100 * times.*stage / times.total()) : 0);
        figure->setText(tr("%L1 ms").arg(times.*stage, 0, 'f', 2));
    }
}

} // namespace mortise::ui
