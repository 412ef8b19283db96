#include "ui/actions/action_table.h"

#include "ui/render/colours.h"
#include "ui/text/typing.h"
#include "ui/window/theme.h"

#include <QMenu>
#include <QRegularExpression>
#include <QSettings>

#include <algorithm>

namespace mortise::ui {
namespace {

QString keySetting(const QString& id) {
    return "keys/" + id;
}

QList<QKeySequence> parseKeys(const QString& text) {
    return text.isEmpty() ? QList<QKeySequence>() : QKeySequence::listFromString(text);
}

QString topTitleOf(const QMenu* menu) {
    while (const auto* above = qobject_cast<const QMenu*>(menu->parentWidget()))
        menu = above;
    return plainName(*menu->menuAction());
}

} // namespace

ActionTable::ActionTable(QWidget& window) : window_(window) {}

void ActionTable::setMenu(QMenu* menu) {
    menu_ = menu;
}

void ActionTable::addSeparator() {
    menu_->addSeparator();
}

QAction* ActionTable::add(Spec spec, std::function<void()> run) {
    auto* action = new QAction(icon(spec.icon), spec.text, this);
    action->setObjectName(spec.id);
    action->setIconText(plainName(*action));
    action->setStatusTip(spec.tip);
    action->setCheckable(static_cast<bool>(spec.checked));
    if (spec.viewportOnly)
        action->setShortcutContext(Qt::WidgetShortcut);
    else
        window_.addAction(action);
    menu_->addAction(action);

    connect(action, &QAction::triggered, this, [this, run = std::move(run)] {
        finishTyping();
        run();
        refresh();
    });
    const Row& row = rows_.emplace_back(Row{std::move(spec), action, topTitleOf(menu_)});
    setKeys(row, parseKeys(QSettings().value(keySetting(row.spec.id), row.spec.keys).toString()));
    return action;
}

QAction* ActionTable::action(const QString& id) const {
    const auto row = std::ranges::find_if(rows_, [&](const Row& each) { return each.spec.id == id; });
    if (row == rows_.end())
        throw std::logic_error("No action is named " + id.toStdString());
    return row->action;
}

void ActionTable::addTo(QWidget& widget, const QString& ids) const {
    for (const QString& id : ids.split(' ')) {
        QAction* each = id == "|" ? new QAction(&widget) : action(id);
        each->setSeparator(id == "|");
        widget.addAction(each);
    }
}

void ActionTable::refresh() {
    for (const Row& row : rows_) {
        if (row.spec.enabled)
            row.action->setEnabled(row.spec.enabled());
        if (row.spec.checked)
            row.action->setChecked(row.spec.checked());
    }
}

QAction* ActionTable::rebind(const QString& id, const QKeySequence& key) {
    QAction* loser = nullptr;
    for (const Row& row : rows_) {
        QList<QKeySequence> keys = row.action->shortcuts();
        if (row.spec.id == id) {
            rememberKeys(row, key.isEmpty() ? QList<QKeySequence>() : QList{key});
        } else if (keys.removeAll(key) > 0) {
            rememberKeys(row, keys);
            loser = row.action;
        }
    }
    return loser;
}

void ActionTable::resetKeys() {
    QSettings().remove("keys");
    for (const Row& row : rows_)
        setKeys(row, parseKeys(row.spec.keys));
}

void ActionTable::setKeys(const Row& row, const QList<QKeySequence>& keys) {
    row.action->setShortcuts(keys);
    QString tooltip =
        QString("<nobr><b>%1</b> &nbsp;<font color='%2'>%3</font></nobr>")
            .arg(plainName(*row.action).toHtmlEscaped(), colours::accent.name(), keysOf(*row.action).toHtmlEscaped());
    if (!row.spec.tip.isEmpty())
        tooltip += "<br>" + row.spec.tip.toHtmlEscaped();
    row.action->setToolTip(tooltip);
}

void ActionTable::rememberKeys(const Row& row, const QList<QKeySequence>& keys) {
    QSettings().setValue(keySetting(row.spec.id), QKeySequence::listToString(keys));
    setKeys(row, keys);
}

QString plainName(const QAction& action) {
    // Chinese gives a mnemonic in brackets, after the name.
    static const QRegularExpression appended(R"(\(&\w\))");
    static const QRegularExpression marked("&(.)");
    return action.text().remove(appended).replace(marked, "\\1").remove(u'…');
}

QString keysOf(const QAction& action) {
    QStringList keys;
    for (const QKeySequence& key : action.shortcuts())
        keys << key.toString(QKeySequence::NativeText);
    return keys.join(", ");
}

} // namespace mortise::ui
