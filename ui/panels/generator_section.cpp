#include "ui/panels/generator_section.h"

#include "core/document/generator_fields.h"
#include "ui/panels/number_field.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>

namespace mortise::ui {
namespace {

using ParameterType = Parameter::Type;

Unit unitOf(ParameterType type) {
    if (type == ParameterType::Angle)
        return Unit::Degrees;
    return type == ParameterType::Count || type == ParameterType::Ratio ? Unit::None : Unit::Metres;
}

double stepOf(ParameterType type, const EditSettings& settings) {
    switch (type) {
    case ParameterType::Angle: return settings.angleStep;
    case ParameterType::Count: return 1;
    case ParameterType::Ratio: return 0.05;
    case ParameterType::Length: return settings.grid / 4;
    default: return settings.grid;
    }
}

Shared<double> sharedNumber(std::span<const ParameterValue> values, int axis = 0) {
    Shared<double> shared;
    for (const ParameterValue& value : values)
        shared.add(std::holds_alternative<Vec3>(value) ? std::get<Vec3>(value)[axis] : std::get<double>(value));
    return shared;
}

} // namespace

GeneratorSection::GeneratorSection(Session& session) : PropertySection(session, tr("Shape")) {}

bool GeneratorSection::refresh() {
    Shared<const GeneratorKind*> kind;
    std::vector<const Generator*> generators;
    for (const Node* node : selectedNodes()) {
        if (const Generator* generator = generatorOf(*node)) {
            kind.add(&generator->kind());
            generators.push_back(generator);
        }
    }
    const GeneratorKind* shown = kind.value().value_or(nullptr);
    if (!shown)
        return false;
    if (!rows_.contains(shown))
        for (const Parameter& parameter : shown->parameters)
            rows_[shown].push_back(addParameterRow(parameter));
    for (const auto& [each, rows] : rows_)
        for (const Row& row : rows)
            showRow(row.widget, each == shown);
    for (const Row& row : rows_[shown]) {
        std::vector<ParameterValue> values;
        values.reserve(generators.size());
        for (const Generator* generator : generators)
            values.push_back(generator->parameters()[row.parameter->name]);
        row.show(values);
    }
    return true;
}

GeneratorSection::Row GeneratorSection::addParameterRow(const Parameter& parameter) {
    switch (parameter.type) {
    case ParameterType::Flag: return addFlagRow(parameter);
    case ParameterType::Choice: return addChoiceRow(parameter);
    case ParameterType::Outline:
    case ParameterType::Path: return addPointsRow(parameter);
    default: return addNumbersRow(parameter, std::holds_alternative<Vec3>(parameter.preset) ? 3 : 1);
    }
}

GeneratorSection::Row GeneratorSection::addNumbersRow(const Parameter& parameter, int count) {
    const QString label = translatedShapeText(parameter.label);
    auto* widget = new QWidget;
    auto* layout = new QHBoxLayout(widget);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    std::vector<NumberField*> fields;
    for (int axis = 0; axis < count; ++axis) {
        auto* field = fields.emplace_back(new NumberField(unitOf(parameter.type)));
        const QString letter = count > 1 ? QString(QChar('X' + axis)) : QString();
        field->setObjectName("shape." + QString::fromStdString(parameter.name) + letter);
        field->setAccessibleName((label + u' ' + letter).trimmed());
        if (count > 1)
            field->setAxis(axis);
        connect(field, &NumberField::notUnderstood, &session(), &Session::refused);
        connect(field, &NumberField::entered, this, [this, &parameter, axis](double number) {
            change(parameter, [&](ParameterValue& value) {
                (std::holds_alternative<Vec3>(value) ? std::get<Vec3>(value)[axis] : std::get<double>(value)) = number;
            });
        });
        layout->addWidget(field, 1);
    }
    addRow(label, widget);
    return {&parameter, widget, [this, fields, &parameter](std::span<const ParameterValue> values) {
                for (int axis = 0; axis < std::ssize(fields); ++axis) {
                    fields[axis]->setValue(sharedNumber(values, axis).value());
                    fields[axis]->setStep(stepOf(parameter.type, session().editor().settings()));
                }
            }};
}

GeneratorSection::Row GeneratorSection::addChoiceRow(const Parameter& parameter) {
    auto* box = new QComboBox;
    box->setObjectName("shape." + QString::fromStdString(parameter.name));
    for (const Parameter::Choice& choice : parameter.choices)
        box->addItem(translatedShapeText(choice.label));
    connect(box, &QComboBox::activated, this, [this, &parameter](int index) {
        change(parameter, [&](ParameterValue& value) { value = static_cast<double>(index); });
    });
    addRow(translatedShapeText(parameter.label), box);
    return {&parameter, box, [box](std::span<const ParameterValue> values) {
                box->setCurrentIndex(static_cast<int>(sharedNumber(values).value().value_or(-1)));
            }};
}

GeneratorSection::Row GeneratorSection::addFlagRow(const Parameter& parameter) {
    QCheckBox* box = addCheckRow(
        translatedShapeText(parameter.label), ("shape." + parameter.name).c_str(),
        [this, &parameter](bool on) { change(parameter, [&](ParameterValue& value) { value = on ? 1.0 : 0.0; }); });
    return {&parameter, box, [this, box](std::span<const ParameterValue> values) {
                Shared<bool> checked;
                for (const ParameterValue& value : values)
                    checked.add(std::get<double>(value) != 0);
                showCheck(box, checked);
            }};
}

GeneratorSection::Row GeneratorSection::addPointsRow(const Parameter& parameter) {
    QLineEdit* field = addTextRow(translatedShapeText(parameter.label), ("shape." + parameter.name).c_str(),
                                  [this, &parameter](const std::string& text) {
                                      change(parameter, [&](ParameterValue& value) {
                                          JsonReader json(text);
                                          value = readParameterValue(parameter, json);
                                          json.expectEnd();
                                      });
                                  });
    field->setMaxLength(std::numeric_limits<int>::max());
    field->setToolTip(tr("The points, as the scene file spells them. They can be dragged in the viewport too."));
    return {&parameter, field, [this, field, &parameter](std::span<const ParameterValue> values) {
                Shared<std::string> text;
                for (const ParameterValue& value : values)
                    text.add(jsonParameter(parameter, value));
                showText(field, text);
            }};
}

void GeneratorSection::change(const Parameter& parameter, const std::function<void(ParameterValue&)>& edit) {
    editSelected(tr("Change Shape"), [&](Node& node) {
        const Generator* generator = generatorOf(node);
        if (!generator || generator->parameters().find(parameter.name) != &parameter)
            return;
        ParameterValue value = generator->parameters()[parameter.name];
        edit(value);
        node = withParameter(node, parameter.name, std::move(value));
    });
}

} // namespace mortise::ui
