#pragma once

#include <QWidget>

namespace mortise::ui {

class OutlinerView;
class Session;

/// The outliner under its filter.
class OutlinerPanel : public QWidget {
    Q_OBJECT

public:
    explicit OutlinerPanel(Session& session);

    [[nodiscard]] OutlinerView& view() const { return *view_; }

private:
    OutlinerView* view_;
};

} // namespace mortise::ui
