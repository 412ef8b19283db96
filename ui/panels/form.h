#pragma once

#include "ui/panels/number_field.h"
#include "ui/panels/property_section.h"

class QAbstractButton;
class QComboBox;
class QLabel;
class QSlider;

namespace mortise::ui {

/// A section with the kinds of rows that the terrain's and the planet's panels are made of. Like those that it
/// inherits, they call back only when the user has changed them.
class Form : public PropertySection {
protected:
    using PropertySection::PropertySection;

    struct Button {
        const char* name;
        QString text;
        QString tip;
        std::function<void()> clicked;
        /// With an icon, it can be checked.
        QString icon;
    };

    /// A slider with its value beside it.
    class Dial : public QWidget {
    public:
        struct Range {
            double least = 0;
            double most = 1;
            bool logarithmic = false;
        };

        Dial(const char* name, const Range& range, QString format, std::function<void(double)> moved);
        void setValue(double value);

    private:
        void showValue(double value);

        Range range_;
        QString format_;
        QSlider* slider_;
        QLabel* readout_;
    };

    QComboBox* addChoiceRow(const QString& label, const char* name, const QStringList& choices,
                            std::function<void(int)> chosen);
    NumberField* addNumberRow(const QString& label, const char* name, Unit unit, std::function<void(double)> entered);
    std::array<NumberField*, 3> addVectorRow(const QString& label, const char* name, Unit unit,
                                             const std::function<void(int axis, double value)>& entered);
    Dial* addDialRow(const QString& label, const char* name, const Dial::Range& range, const QString& format,
                     std::function<void(double)> moved);
    std::vector<QAbstractButton*> addButtonRow(const std::vector<Button>& buttons);
    /// Plain text. The name, "caption" or "problem", decides its colour.
    QLabel* addNoteRow(const char* name);
    void showNote(QLabel* note, const QString& text);

    /// The scene's materials, after an entry for none.
    QComboBox* addMaterialRow(const char* name, std::function<void(const std::string&)> chosen);
    void showMaterial(QComboBox* choice, const QString& none, const std::string& material);
};

} // namespace mortise::ui
