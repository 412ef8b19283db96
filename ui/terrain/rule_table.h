#pragma once

#include "core/volume/recipe.h"

#include <QTableWidget>

namespace mortise::ui {

/// An automaton's rules, a column each, with an empty column for the next. One counts once it has From and To.
class RuleTable : public QTableWidget {
    Q_OBJECT

public:
    RuleTable();

    /// Does nothing if those are the rules that it last had or sent.
    void setRules(const std::vector<volume::Rule>& rules);

Q_SIGNALS:
    void entered(const std::vector<volume::Rule>& rules);

private:
    void send();

    std::vector<volume::Rule> known_;
};

} // namespace mortise::ui
