#include "ui/panels/typed_properties.h"

#include "core/assets/property_values.h"
#include "core/document/json_text.h"
#include "ui/panels/property_section.h"
#include "ui/panels/quantity.h"
#include "ui/render/material_colour.h"
#include "ui/text/typing.h"
#include "ui/text/user_text.h"
#include "ui/window/theme.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace mortise::ui {
namespace {

using FieldType = PropertyDefinition::Type;

QString valueOrDefault(const std::string& value, const PropertyDefinition& definition) {
    return QString::fromStdString(value.empty() ? definition.defaultValue : value);
}

QColor colourOfValue(const QString& value) {
    const glm::vec3 rgb(colourIn(numbersIn(value.toStdString())).value_or(Vec3(1)));
    return QColor::fromRgbF(rgb.r, rgb.g, rgb.b);
}

/// A fourth number, such as Half-Life's brightness, stays.
std::string withColour(const QString& value, const QColor& colour, FieldType type) {
    std::vector<double> numbers = numbersIn(value.toStdString());
    numbers.resize(std::max<std::size_t>(numbers.size(), 3));
    const Vec3 rgb =
        type == FieldType::ByteColour ? Vec3(colour.red(), colour.green(), colour.blue()) : sceneColour(colour);
    std::copy_n(&rgb[0], 3, numbers.begin());
    std::string text;
    for (const double number : numbers)
        appendNumber(text.append(text.empty() ? "" : " "), number);
    return text;
}

} // namespace

TypedProperties::TypedProperties() : form_(new QFormLayout(this)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setSpacing(4);
}

void TypedProperties::showValues(const std::vector<PropertyDefinition>& definitions,
                                 std::span<const Properties* const> lists) {
    if (definitions != definitions_) {
        // A field that goes while it has the focus reports what was typed into it.
        const QSignalBlocker quiet(this);
        rows_.clear();
        while (form_->rowCount() > 0)
            form_->removeRow(0);
        definitions_ = definitions;
        for (const PropertyDefinition& definition : definitions_)
            addRow(definition);
    }
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        Shared<std::string> shared;
        for (const Properties* list : lists) {
            const std::string* value = valueOf(*list, definitions_[row].key);
            shared.add(value ? *value : std::string());
        }
        rows_[row](shared.value());
    }
}

void TypedProperties::addRow(const PropertyDefinition& definition) {
    QWidget* field = nullptr;
    switch (definition.type) {
    case FieldType::Switch: field = switchField(definition); break;
    case FieldType::Choice: field = choiceField(definition); break;
    case FieldType::Flags: field = flagsField(definition); break;
    default: field = textField(definition); break;
    }
    const QString key = QString::fromStdString(definition.key);
    const QString label = oneLine(definition.label.empty() ? definition.key : definition.label);
    const int line = fontMetrics().height();
    QLabel* caption = plainLabel(fontMetrics().elidedText(label, Qt::ElideRight, 6 * line), "caption");
    caption->setMinimumWidth(line * 7 / 2);
    field->setObjectName("property." + key);
    field->setAccessibleName(label);
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (QWidget* each : {static_cast<QWidget*>(caption), field})
        each->setToolTip(
            plainTooltip(QString("%1 (%2)\n%3").arg(label, key, QString::fromStdString(definition.help)).trimmed()));
    form_->addRow(caption, field);
}

QWidget* TypedProperties::textField(const PropertyDefinition& definition) {
    auto* field = new QLineEdit;
    connect(field, &QLineEdit::editingFinished, this, [this, field, definition] {
        if (!field->isModified())
            return;
        field->setModified(false);
        const QString text = field->text().trimmed();
        const bool whole = definition.type == FieldType::Integer;
        if (text.isEmpty() || (!whole && definition.type != FieldType::Number))
            Q_EMIT valueChanged(definition.key, text.toStdString());
        else if (const auto number = parseQuantity(text, Unit::None);
                 number && (!whole || *number == std::round(*number)))
            Q_EMIT valueChanged(definition.key,
                                QByteArray::number(*number, 'f', QLocale::FloatingPointShortest).toStdString());
        else
            Q_EMIT notUnderstood((whole ? tr("“%1” is not a whole number.") : tr("“%1” is not a number.")).arg(text));
    });
    QAction* picker = nullptr;
    if (definition.type == FieldType::Colour || definition.type == FieldType::ByteColour) {
        picker = field->addAction(QIcon(), QLineEdit::TrailingPosition);
        connect(picker, &QAction::triggered, this, [this, field, definition] {
            const QString value = valueOrDefault(field->text().toStdString(), definition);
            if (const QColor colour = QColorDialog::getColor(colourOfValue(value), this); colour.isValid())
                Q_EMIT valueChanged(definition.key, withColour(value, colour, definition.type));
        });
    }
    rows_.emplace_back([field, picker, definition](const Value& value) {
        if (!isBeingTyped(*field))
            field->setText(QString::fromStdString(value.value_or("")));
        field->setPlaceholderText(value ? QString::fromStdString(definition.defaultValue) : "—");
        if (picker)
            picker->setIcon(swatch(colourOfValue(valueOrDefault(value.value_or(""), definition))));
    });
    return field;
}

QWidget* TypedProperties::switchField(const PropertyDefinition& definition) {
    auto* box = new QCheckBox;
    connect(box, &QCheckBox::clicked, this,
            [this, key = definition.key](bool on) { Q_EMIT valueChanged(key, on ? "1" : "0"); });
    rows_.emplace_back([box, definition](const Value& value) {
        const QString shown = valueOrDefault(value.value_or(""), definition);
        box->setTristate(false);
        box->setCheckState(!value                            ? Qt::PartiallyChecked
                           : shown == "1" || shown == "true" ? Qt::Checked
                                                             : Qt::Unchecked);
    });
    return box;
}

QWidget* TypedProperties::choiceField(const PropertyDefinition& definition) {
    auto* choice = new QComboBox;
    choice->setFocusPolicy(Qt::StrongFocus);
    for (const auto& [value, label] : definition.options)
        choice->addItem(oneLine(label.empty() ? value : label), QString::fromStdString(value));
    connect(choice, &QComboBox::activated, this, [this, choice, key = definition.key] {
        Q_EMIT valueChanged(key, choice->currentData().toString().toStdString());
    });
    rows_.emplace_back([choice, definition](const Value& value) {
        // A value that is not among the choices is shown as it is.
        const QString shown = value ? valueOrDefault(*value, definition) : "—";
        choice->setPlaceholderText(oneLine(shown));
        choice->setCurrentIndex(choice->findData(shown));
    });
    return choice;
}

QWidget* TypedProperties::flagsField(const PropertyDefinition& definition) {
    auto* field = new QWidget;
    auto* layout = new QVBoxLayout(field);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    // Bits that have no box stay as they are.
    const auto bits = std::make_shared<qint64>();
    std::vector<std::pair<QCheckBox*, qint64>> boxes;
    boxes.reserve(definition.options.size());
    for (const auto& [value, label] : definition.options) {
        auto* box = new QCheckBox(buttonText(QString::fromStdString(label)));
        const qint64 bit = QString::fromStdString(value).toLongLong();
        connect(box, &QCheckBox::clicked, this, [this, bits, bit, key = definition.key](bool on) {
            Q_EMIT valueChanged(key, std::to_string(on ? *bits | bit : *bits & ~bit));
        });
        layout->addWidget(box);
        boxes.emplace_back(box, bit);
    }
    rows_.emplace_back([boxes, bits, definition](const Value& value) {
        *bits = valueOrDefault(value.value_or(""), definition).toLongLong();
        for (const auto& [box, bit] : boxes) {
            // One value for all would wipe out the bits in which they differ.
            box->setEnabled(value.has_value());
            box->setChecked(value && (*bits & bit) != 0);
        }
    });
    return field;
}

} // namespace mortise::ui
