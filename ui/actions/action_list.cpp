#include "ui/actions/action_list.h"

#include "ui/actions/action_table.h"
#include "ui/render/colours.h"

#include <QHeaderView>

#include <algorithm>
#include <map>

namespace mortise::ui {
namespace {

enum ActionColumn : std::uint8_t { NameColumn, SectionColumn, KeysColumn };

/// Lower is better.
std::optional<int> matchRank(const ActionTable::Row& row, const QString& typed) {
    const QStringList words = typed.split(' ', Qt::SkipEmptyParts);
    const auto holdsAll = [&](const QString& text) {
        return std::ranges::all_of(words, [&](const auto& word) { return text.contains(word, Qt::CaseInsensitive); });
    };
    const QString name = plainName(*row.action);
    if (name.startsWith(typed.trimmed(), Qt::CaseInsensitive))
        return 0;
    if (holdsAll(name))
        return 1;
    if (holdsAll(QStringList{row.section, name, row.spec.tip}.join(' ')))
        return 2;
    return std::nullopt;
}

} // namespace

ActionList::ActionList(const ActionTable& table, QWidget* parent) : QTreeWidget(parent), table_(table) {
    setColumnCount(3);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    header()->resizeSection(SectionColumn, 70);
    header()->resizeSection(KeysColumn, 150);
}

void ActionList::search(const QString& words, bool onlyEnabled) {
    std::multimap<int, const ActionTable::Row*> matches;
    for (const ActionTable::Row& row : table_.rows())
        if (const auto rank = matchRank(row, words); rank && (!onlyEnabled || row.action->isEnabled()))
            matches.emplace(*rank, &row);

    clear();
    QPixmap blank(16, 16);
    blank.fill(Qt::transparent);
    for (const auto& [rank, row] : matches) {
        auto* item = new QTreeWidgetItem(this, {plainName(*row->action), row->section});
        item->setData(NameColumn, Qt::UserRole, row->spec.id);
        item->setIcon(NameColumn, row->action->icon().isNull() ? QIcon(blank) : row->action->icon());
        item->setSizeHint(NameColumn, {0, fontMetrics().height() + 11});
        item->setToolTip(NameColumn, row->spec.tip);
        item->setForeground(SectionColumn, colours::dimText);
        item->setTextAlignment(KeysColumn, Qt::AlignRight | Qt::AlignVCenter);
    }
    showKeysAgain();
    setCurrentItem(topLevelItem(0));
}

void ActionList::showKeysAgain() {
    for (int i = 0; i < topLevelItemCount(); ++i)
        topLevelItem(i)->setText(KeysColumn, keysOf(*actionOf(*topLevelItem(i))) + ' ');
}

void ActionList::moveCurrent(int rows) {
    if (QTreeWidgetItem* item = topLevelItem(currentIndex().row() + rows))
        setCurrentItem(item);
}

QAction* ActionList::currentAction() const {
    return currentItem() ? actionOf(*currentItem()) : nullptr;
}

QAction* ActionList::actionOf(const QTreeWidgetItem& item) const {
    return table_.action(item.data(NameColumn, Qt::UserRole).toString());
}

} // namespace mortise::ui
