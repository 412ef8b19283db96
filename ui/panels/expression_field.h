#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace mortise::ui {

/// An expression that takes effect as it is typed. A mistake is underlined and named, and takes no effect.
class ExpressionField : public QWidget {
    Q_OBJECT

public:
    ExpressionField(const char* name, int lines);

    /// Does nothing if that is the text that it last had or sent, so that typing is not disturbed.
    void setText(const std::string& text);

Q_SIGNALS:
    void entered(const std::string& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void enter();
    /// False, and shows why, if the text is no expression.
    bool check();

    QPlainTextEdit* edit_;
    QLabel* problem_;
    QTimer pause_;
    std::string known_;
};

} // namespace mortise::ui
