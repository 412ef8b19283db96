#include "ui/panels/form.h"

#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace mortise::ui {
namespace {

constexpr int dialSteps = 360;

QWidget* rowOfWidgets(int spacing) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    return row;
}

} // namespace

Form::Dial::Dial(const char* name, const Range& range, QString format, std::function<void(double)> moved)
    : range_(range), format_(std::move(format)), slider_(new QSlider(Qt::Horizontal)), readout_(new QLabel) {
    slider_->setObjectName(name);
    setFocusProxy(slider_);
    slider_->setRange(0, dialSteps);
    slider_->setSingleStep(dialSteps / 72);
    slider_->setPageStep(dialSteps / 12);
    readout_->setMinimumWidth(fontMetrics().horizontalAdvance("0000 m"));
    readout_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 3, 0, 3);
    layout->addWidget(slider_);
    layout->addWidget(readout_);
    connect(slider_, &QSlider::valueChanged, this, [this, moved = std::move(moved)](int step) {
        const double share = static_cast<double>(step) / dialSteps;
        const double exact = range_.logarithmic ? range_.least * std::pow(range_.most / range_.least, share)
                                                : std::lerp(range_.least, range_.most, share);
        const double value = QString::number(exact, 'g', range_.logarithmic ? 2 : 3).toDouble();
        showValue(value);
        moved(value);
    });
}

void Form::Dial::setValue(double value) {
    if (slider_->isSliderDown())
        return;
    const double share = range_.logarithmic ? std::log(value / range_.least) / std::log(range_.most / range_.least)
                                            : (value - range_.least) / (range_.most - range_.least);
    const QSignalBlocker blocker(slider_);
    slider_->setValue(qRound(share * dialSteps));
    showValue(value);
}

void Form::Dial::showValue(double value) {
    readout_->setText(
        format_.arg(formatNumber(std::abs(value) < 10 ? std::round(value * 100) / 100 : std::round(value))));
}

QComboBox* Form::addChoiceRow(const QString& label, const char* name, const QStringList& choices,
                              std::function<void(int)> chosen) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->addItems(choices);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(choice, &QComboBox::activated, this, std::move(chosen));
    addRow(label, choice);
    return choice;
}

NumberField* Form::addNumberRow(const QString& label, const char* name, Unit unit,
                                std::function<void(double)> entered) {
    auto* field = new NumberField(unit);
    field->setObjectName(name);
    connect(field, &NumberField::notUnderstood, &session(), &Session::refused);
    connect(field, &NumberField::entered, this, std::move(entered));
    addRow(label, field);
    return field;
}

std::array<NumberField*, 3> Form::addVectorRow(const QString& label, const char* name, Unit unit,
                                               const std::function<void(int, double)>& entered) {
    QWidget* row = rowOfWidgets(3);
    std::array<NumberField*, 3> fields{};
    for (int axis = 0; axis < 3; ++axis) {
        NumberField* field = fields[axis] = new NumberField(unit);
        field->setObjectName(name + QString(QChar('X' + axis)));
        field->setAxis(axis);
        field->setAccessibleName(label + ' ' + QChar('X' + axis));
        connect(field, &NumberField::notUnderstood, &session(), &Session::refused);
        connect(field, &NumberField::entered, this, [entered, axis](double value) { entered(axis, value); });
        row->layout()->addWidget(field);
    }
    addRow(label, row);
    return fields;
}

Form::Dial* Form::addDialRow(const QString& label, const char* name, const Dial::Range& range, const QString& format,
                             std::function<void(double)> moved) {
    auto* dial = new Dial(name, range, format, std::move(moved));
    dial->focusProxy()->setAccessibleName(label);
    addRow(label, dial);
    return dial;
}

std::vector<QAbstractButton*> Form::addButtonRow(const std::vector<Button>& buttons) {
    QWidget* row = rowOfWidgets(buttons.front().icon.isEmpty() ? 4 : 0);
    std::vector<QAbstractButton*> made;
    made.reserve(buttons.size());
    for (const Button& given : buttons) {
        QAbstractButton* button = nullptr;
        if (given.icon.isEmpty()) {
            button = new QPushButton;
            button->setProperty("inRow", true);
        } else {
            auto* tool = new QToolButton;
            tool->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
            tool->setIcon(icon(given.icon));
            tool->setIconSize({22, 22});
            tool->setCheckable(true);
            button = tool;
        }
        button->setObjectName(given.name);
        button->setText(given.text);
        button->setToolTip(given.tip);
        button->setFocusPolicy(Qt::TabFocus);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        button->setMinimumWidth(30);
        connect(button, &QAbstractButton::clicked, this, given.clicked);
        row->layout()->addWidget(made.emplace_back(button));
    }
    addRow({}, row);
    return made;
}

QLabel* Form::addNoteRow(const char* name) {
    QLabel* note = plainNote(name);
    addRow({}, note);
    return note;
}

void Form::showNote(QLabel* note, const QString& text) {
    note->setText(text);
    showRow(note, !text.isEmpty());
}

QComboBox* Form::addMaterialRow(const char* name, std::function<void(const std::string&)> chosen) {
    QComboBox* choice = addChoiceRow(PropertySection::tr("Material"), name, {}, [](int) {});
    connect(choice, &QComboBox::activated, this, [choice, chosen = std::move(chosen)](int index) {
        chosen(choice->itemData(index).toString().toStdString());
    });
    return choice;
}

void Form::showMaterial(QComboBox* choice, const QString& none, const std::string& material) {
    QStringList names{none};
    for (const auto& [name, definition] : session().document().materials())
        names << QString::fromStdString(name);
    if (!material.empty() && !session().document().materials().contains(material))
        names << QString::fromStdString(material);
    if (choice->property("names") != names) {
        choice->setProperty("names", names);
        choice->clear();
        choice->addItem(none);
        for (const QString& name : names.mid(1))
            choice->addItem(oneLine(name), name);
    }
    choice->setCurrentIndex(material.empty() ? 0
                                             : static_cast<int>(names.lastIndexOf(QString::fromStdString(material))));
}

} // namespace mortise::ui
