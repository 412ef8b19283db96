#pragma once

#include "core/assets/entity_classes.h"

#include <QWidget>

#include <functional>
#include <span>

class QFormLayout;

namespace mortise::ui {

/// A row for each property that a class defines, with a control that suits its type. One that is not set shows its
/// default.
class TypedProperties : public QWidget {
    Q_OBJECT

public:
    TypedProperties();

    void showValues(const std::vector<PropertyDefinition>& definitions, std::span<const Properties* const> lists);

Q_SIGNALS:
    /// An empty value: the property goes.
    void valueChanged(const std::string& key, const std::string& value);
    void notUnderstood(const QString& reason);

private:
    /// Nothing: the entities differ. Empty: it is not set.
    using Value = std::optional<std::string>;

    void addRow(const PropertyDefinition& definition);
    [[nodiscard]] QWidget* textField(const PropertyDefinition& definition);
    [[nodiscard]] QWidget* switchField(const PropertyDefinition& definition);
    [[nodiscard]] QWidget* choiceField(const PropertyDefinition& definition);
    [[nodiscard]] QWidget* flagsField(const PropertyDefinition& definition);

    QFormLayout* form_;
    std::vector<PropertyDefinition> definitions_;
    /// By definition.
    std::vector<std::function<void(const Value&)>> rows_;
};

} // namespace mortise::ui
