#include "ui/panels/expression_field.h"

#include "core/document/volume_check.h"
#include "core/volume/expression/parser.h"
#include "ui/render/colours.h"
#include "ui/text/user_text.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>

namespace mortise::ui {

ExpressionField::ExpressionField(const char* name, int lines)
    : edit_(new QPlainTextEdit), problem_(plainNote("problem")) {
    edit_->setObjectName(name);
    edit_->setAccessibleName(tr("Expression"));
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(edit_->font().pointSizeF() * 0.92);
    edit_->setFont(font);
    edit_->setFixedHeight(QFontMetrics(font).lineSpacing() * lines + 14);
    edit_->setTabChangesFocus(true);
    edit_->setToolTip(tr("x y z pi + - * / ^\nmin max abs sqrt sin cos length clamp mix smoothstep\n"
                         "noise(x, y, z)  fbm(x, y, z, octaves)  ridged(x, y, z, octaves)"));

    problem_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(edit_);
    layout->addWidget(problem_);

    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds(300));
    connect(edit_, &QPlainTextEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&pause_, &QTimer::timeout, this, &ExpressionField::enter);
    edit_->installEventFilter(this);
}

bool ExpressionField::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::FocusOut && pause_.isActive())
        enter();
    return false;
}

void ExpressionField::enter() {
    pause_.stop();
    const std::string text = edit_->toPlainText().toStdString();
    if (check() && std::exchange(known_, text) != text)
        Q_EMIT entered(text);
}

void ExpressionField::setText(const std::string& text) {
    if (std::exchange(known_, text) == text)
        return;
    edit_->setPlainText(QString::fromStdString(text));
    pause_.stop();
    check();
}

bool ExpressionField::check() {
    QList<QTextEdit::ExtraSelection> marks;
    try {
        std::ignore = volume::parseExpression(edit_->toPlainText().toStdString());
    } catch (const volume::SyntaxError& error) {
        const int length = static_cast<int>(edit_->toPlainText().size());
        const int start = std::max(0, std::min(static_cast<int>(error.column), length) - 1);
        QTextEdit::ExtraSelection& mark = marks.emplace_back(edit_->textCursor());
        mark.cursor.setPosition(start);
        mark.cursor.setPosition(std::min(length, start + std::max(1, static_cast<int>(error.word.size()))),
                                QTextCursor::KeepAnchor);
        mark.format.setForeground(colours::problem);
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        problem_->setText(errorOf(error).message());
    }
    edit_->setExtraSelections(marks);
    problem_->setVisible(!marks.isEmpty());
    return marks.isEmpty();
}

} // namespace mortise::ui
