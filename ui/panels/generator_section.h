#pragma once

#include "core/shapes/generator.h"
#include "ui/panels/property_section.h"

#include <map>

namespace mortise::ui {

class NumberField;

/// The parameters of the selected generators, if they are of one kind. Its rows come from the kind's own description.
class GeneratorSection : public PropertySection {
    Q_OBJECT

public:
    explicit GeneratorSection(Session& session);

    bool refresh() override;

private:
    struct Row {
        const Parameter* parameter = nullptr;
        QWidget* widget = nullptr;
        /// Shows the values of the selected generators.
        std::function<void(std::span<const ParameterValue>)> show;
    };

    [[nodiscard]] Row addParameterRow(const Parameter& parameter);
    [[nodiscard]] Row addNumbersRow(const Parameter& parameter, int count);
    [[nodiscard]] Row addChoiceRow(const Parameter& parameter);
    [[nodiscard]] Row addFlagRow(const Parameter& parameter);
    [[nodiscard]] Row addPointsRow(const Parameter& parameter);
    void change(const Parameter& parameter, const std::function<void(ParameterValue&)>& edit);

    /// Made when a kind is first selected.
    std::map<const GeneratorKind*, std::vector<Row>> rows_;
};

} // namespace mortise::ui
