#pragma once

#include "core/csg/stage_times.h"

#include <QWidget>

#include <vector>

class QLabel;
class QProgressBar;

namespace mortise::ui {

/// The time of each stage of an update, as a bar and a figure.
class StageBars : public QWidget {
    Q_OBJECT

public:
    StageBars();

    void setTimes(const csg::StageTimes& times);

private:
    struct Row {
        double csg::StageTimes::* stage = nullptr;
        QProgressBar* bar = nullptr;
        QLabel* figure = nullptr;
    };

    std::vector<Row> rows_;
};

} // namespace mortise::ui
