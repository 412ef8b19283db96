#include "ui/panels/pairs_table.h"

#include "ui/render/colours.h"
#include "ui/window/theme.h"

#include <QHeaderView>

#include <algorithm>

namespace mortise::ui {

PairsTable::PairsTable(QWidget* parent) : QTableWidget(0, 2, parent) {
    setHorizontalHeaderLabels({tr("Key"), tr("Value")});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSelectionMode(NoSelection);
    setEditTriggers(EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    connect(this, &QTableWidget::itemClicked, this, &QTableWidget::editItem);
    connect(this, &QTableWidget::itemChanged, this, &PairsTable::report);
}

void PairsTable::showPairs(std::span<const Properties* const> lists,
                           const std::function<bool(const std::string&)>& wantsKey) {
    std::vector<std::string> keys;
    for (const Properties* list : lists)
        for (const auto& [key, value] : *list)
            if (wantsKey(key) && std::ranges::find(keys, key) == keys.end())
                keys.push_back(key);

    const QSignalBlocker quiet(this);
    setRowCount(static_cast<int>(keys.size()) + 1);
    int row = 0;
    for (const std::string& key : keys) {
        const auto valueIn = [&](const Properties* list) {
            const auto pair = std::ranges::find(*list, key, &Properties::value_type::first);
            return pair == list->end() ? std::nullopt : std::optional(QString::fromStdString(pair->second));
        };
        const std::optional<QString> first = valueIn(lists.front());
        const bool shared = std::ranges::all_of(lists, [&](const Properties* list) { return valueIn(list) == first; });
        setRow(row++, QString::fromStdString(key), shared ? first : std::nullopt);
    }
    setRow(row, {}, QString());
    setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2);
}

void PairsTable::setRow(int row, const QString& key, const std::optional<QString>& value) {
    if (!item(row, 0)) {
        setItem(row, 0, new QTableWidgetItem);
        setItem(row, 1, new QTableWidgetItem);
    }
    item(row, 0)->setText(key);
    item(row, 0)->setData(Qt::UserRole, key);
    item(row, 0)->setIcon(icon(key.isEmpty() ? "plus" : ""));
    item(row, 1)->setText(value.value_or("—"));
    item(row, 1)->setForeground(value ? colours::text : colours::dimText);
    item(row, 1)->setFlags(key.isEmpty() ? Qt::NoItemFlags : item(row, 0)->flags());
}

void PairsTable::report(const QTableWidgetItem* edited) {
    const std::string key = item(edited->row(), 0)->data(Qt::UserRole).toString().toStdString();
    if (edited->column() == 0)
        Q_EMIT keyChanged(key, edited->text().trimmed().toStdString());
    else
        Q_EMIT valueChanged(key, edited->text().toStdString());
}

} // namespace mortise::ui
