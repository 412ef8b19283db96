#pragma once

#include "core/document/error.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;
class QToolButton;

namespace mortise::ui {

class Session;

/// What the mouse does now, what just happened, and the size and health of the level.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Session& session);

    void setHint(const QString& hint);

private:
    void say(const QString& text, const QColor& colour);
    void setWarnings(const Warnings& warnings);
    void showHint();
    void showLevel();
    void showRebuild();
    void listProblems();

    Session& session_;
    QString hint_;
    Warnings warnings_;
    QLabel* text_;
    QLabel* counts_;
    QProgressBar* progress_;
    QToolButton* rebuild_;
    QToolButton* problems_;
    QTimer messageTime_;
    QTimer progressTicks_;
};

} // namespace mortise::ui
