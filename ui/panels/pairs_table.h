#pragma once

#include "core/document/node.h"

#include <QTableWidget>

#include <functional>
#include <span>

namespace mortise::ui {

/// The keys and values of some entities or models. A last, empty row takes a new key; emptying a key removes it.
class PairsTable : public QTableWidget {
    Q_OBJECT

public:
    explicit PairsTable(QWidget* parent = nullptr);

    void showPairs(std::span<const Properties* const> lists, const std::function<bool(const std::string&)>& wantsKey);

Q_SIGNALS:
    /// From an empty key: a new pair. To an empty key: the pair goes.
    void keyChanged(const std::string& from, const std::string& to);
    void valueChanged(const std::string& key, const std::string& value);

private:
    void setRow(int row, const QString& key, const std::optional<QString>& value);
    void report(const QTableWidgetItem* edited);
};

} // namespace mortise::ui
