#include "ui/text/user_text.h"

#include <QLabel>

namespace mortise::ui {

QString oneLine(QString text) {
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control || character == QChar::LineSeparator ||
            character == QChar::ParagraphSeparator)
            character = u' ';
    return text;
}

QString oneLine(const std::string& text) {
    return oneLine(QString::fromStdString(text));
}

QString buttonText(const QString& text) {
    return oneLine(text).replace(u'&', "&&");
}

QString titleText(const QString& text) {
    return oneLine(text).replace("[*]", "[*][*]");
}

QString plainTooltip(const QString& text) {
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setObjectName(role);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* plainNote(const char* role) {
    QLabel* note = plainLabel({}, role);
    note->setWordWrap(true);
    return note;
}

} // namespace mortise::ui
