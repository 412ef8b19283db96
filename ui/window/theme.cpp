#include "ui/window/theme.h"

#include "ui/render/colours.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace mortise::ui {
namespace {

constexpr QColor gapColour{0x15, 0x17, 0x1b};
constexpr QColor fieldColour{0x1a, 0x1c, 0x21};
constexpr QColor panelColour{0x24, 0x27, 0x2e};
constexpr QColor raisedColour{0x2f, 0x33, 0x3c};
constexpr QColor hoverColour{0x37, 0x3c, 0x47};
constexpr QColor lineColour{0x3e, 0x43, 0x4f};
constexpr QColor faintColour{0x5f, 0x66, 0x73};
constexpr QColor chosenColour{0x4d, 0x41, 0x2e};
constexpr QColor chosenLineColour{0x93, 0x6d, 0x33};

class CalmStyle : public QProxyStyle {
public:
    CalmStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        switch (hint) {
        // Alt is a modifier of the viewports, and must not hand the keyboard to the menu bar.
        case SH_MenuBar_AltKeyNavigation:
        case SH_UnderlineShortcut:
        case SH_EtchDisabledText:
        case SH_ComboBox_Popup:
        case SH_DialogButtonBox_ButtonsHaveIcons:
        // Scrolling a panel must not change the list that passes under the mouse.
        case SH_ComboBox_AllowWheelScrolling: return 0;
        default: return QProxyStyle::styleHint(hint, option, widget, data);
        }
    }

    QPixmap generatedIconPixmap(QIcon::Mode mode, const QPixmap& pixmap, const QStyleOption*) const override {
        if (mode != QIcon::Disabled)
            return pixmap;
        QPixmap faded = pixmap;
        QPainter painter(&faded);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
        painter.fillRect(faded.rect(), QColor(0, 0, 0, 80));
        return faded;
    }
};

QPalette darkPalette() {
    QPalette palette(raisedColour, panelColour);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        palette.setColor(role, colours::text);
        palette.setColor(QPalette::Disabled, role, faintColour);
    }
    palette.setColor(QPalette::Base, fieldColour);
    palette.setColor(QPalette::AlternateBase, raisedColour);
    palette.setColor(QPalette::Mid, lineColour);
    palette.setColor(QPalette::Highlight, chosenColour);
    palette.setColor(QPalette::PlaceholderText, colours::dimText);
    palette.setColor(QPalette::Link, colours::accent);
    return palette;
}

QString darkStyleSheet() {
    QFile file(":/theme/dark.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    // A name stands before any name that it starts with.
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@gap", gapColour},           {"@field", fieldColour},           {"@panel", panelColour},
        {"@raised", raisedColour},     {"@hover", hoverColour},           {"@line", lineColour},
        {"@faint", faintColour},       {"@chosenLine", chosenLineColour}, {"@chosen", chosenColour},
        {"@accent", colours::accent},  {"@text", colours::text},          {"@dim", colours::dimText},
        {"@problem", colours::problem}};
    for (const auto& [name, colour] : names)
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

void applyTheme() {
    QApplication::setStyle(new CalmStyle);
    QApplication::setPalette(darkPalette());
    if (QFontDatabase::hasFamily("Inter"))
        QApplication::setFont(QFont("Inter", 9));
    QApplication::setWindowIcon(icon("mortise"));
    qApp->setStyleSheet(darkStyleSheet());
}

QIcon icon(const QString& name) {
    // Each icon keeps the pictures that it has drawn.
    static QHash<QString, QIcon> icons;
    if (!name.isEmpty() && !icons.contains(name))
        icons.insert(name, QIcon(":/icons/" + name + ".svg"));
    return icons.value(name);
}

} // namespace mortise::ui
