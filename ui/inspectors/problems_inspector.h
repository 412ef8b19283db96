#pragma once

#include "core/inspect/problems.h"
#include "ui/inspectors/inspector.h"

class QListWidget;
class QPushButton;

namespace mortise::ui {

/// What is probably a mistake in the level. A click shows it, and a button mends it where the cure is clear.
class ProblemsInspector : public Inspector {
    Q_OBJECT

public:
    explicit ProblemsInspector(Session& session);

    [[nodiscard]] bool settled() const override { return Inspector::settled() && !search_; }

Q_SIGNALS:
    void framingWanted();

protected:
    void refresh() override;

private:
    /// Null if none is chosen, or the list is out of date.
    [[nodiscard]] const inspect::Problem* chosen() const;
    void searchOn();
    void list(std::vector<inspect::Problem> problems);
    void selectChosen();
    void offerFix();
    void fixChosen();

    std::optional<inspect::ProblemSearch> search_;
    QTimer nextSlice_;
    std::vector<inspect::Problem> problems_;
    QLabel* summary_;
    QListWidget* list_;
    QPushButton* fix_;
};

} // namespace mortise::ui
