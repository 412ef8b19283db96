#include "ui/terrain/rule_table.h"

#include <QHeaderView>

namespace mortise::ui {
namespace {

constexpr int ruleRows = 6;

std::string& fieldOfRule(volume::Rule& rule, int row) {
    if (row < 2)
        return row == 0 ? rule.from : rule.to;
    return rule.neighbours[row - 2];
}

} // namespace

RuleTable::RuleTable() : QTableWidget(ruleRows, 1) {
    setObjectName("rules");
    setAccessibleName(tr("Rules"));
    setVerticalHeaderLabels({tr("From"), tr("To"), tr("If below"), tr("If above"), tr("If beside"), tr("If near")});
    setToolTip(tr("Type a material, air or solid. Clear From to delete a rule."));
    horizontalHeader()->hide();
    horizontalHeader()->setDefaultSectionSize(fontMetrics().height() * 4);
    verticalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    setFixedHeight((fontMetrics().height() + 10) * ruleRows);
    connect(this, &QTableWidget::itemChanged, this, &RuleTable::send);
}

void RuleTable::setRules(const std::vector<volume::Rule>& rules) {
    if (std::exchange(known_, rules) == rules)
        return;
    const QSignalBlocker blocker(this);
    clearContents();
    setColumnCount(static_cast<int>(rules.size()) + 1);
    for (int column = 0; column + 1 < columnCount(); ++column)
        for (int row = 0; row < ruleRows; ++row)
            setItem(row, column, new QTableWidgetItem(QString::fromStdString(fieldOfRule(known_[column], row))));
}

void RuleTable::send() {
    std::vector<volume::Rule> rules;
    for (int column = 0; column < columnCount(); ++column) {
        volume::Rule rule = column < std::ssize(known_) ? known_[column] : volume::Rule{};
        for (int row = 0; row < ruleRows; ++row)
            fieldOfRule(rule, row) = item(row, column) ? item(row, column)->text().trimmed().toStdString() : "";
        if (!rule.from.empty() && !rule.to.empty() && rule.to != "solid")
            rules.push_back(std::move(rule));
    }
    if (std::ssize(rules) == columnCount())
        setColumnCount(columnCount() + 1);
    if (std::exchange(known_, rules) != rules)
        Q_EMIT entered(rules);
}

} // namespace mortise::ui
