#include "ui/window/status_bar.h"

#include "core/document/document.h"
#include "ui/panels/node_labels.h"
#include "ui/render/colours.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QLabel>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace mortise::ui {
namespace {

QString inColour(const QString& text, const QColor& colour) {
    return QString("<font color='%1'>%2</font>").arg(colour.name(), text.toHtmlEscaped());
}

/// Hints read "gesture: effect · gesture: effect". The gestures stand out.
QString markedUpHint(const QString& hint) {
    QStringList pieces;
    for (const QString& piece : hint.split(" · ")) {
        const qsizetype colon = piece.indexOf(": ");
        pieces << (colon < 0 ? inColour(piece, colours::text)
                             : inColour(piece.left(colon + 1), colours::text) + piece.mid(colon + 1).toHtmlEscaped());
    }
    return pieces.join(" &nbsp;·&nbsp; ");
}

} // namespace

StatusBar::StatusBar(Session& session)
    : session_(session), text_(new QLabel), counts_(new QLabel), progress_(new QProgressBar), rebuild_(new QToolButton),
      problems_(new QToolButton) {
    setSizeGripEnabled(false);
    text_->setObjectName("hint");
    text_->setTextFormat(Qt::RichText);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    counts_->setObjectName("counts");
    progress_->setTextVisible(false);
    progress_->setFixedWidth(120);
    rebuild_->setObjectName("rebuild");
    problems_->setObjectName("problems");
    problems_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addWidget(text_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{progress_, rebuild_, counts_, problems_}) {
        widget->setFocusPolicy(Qt::NoFocus);
        addPermanentWidget(widget);
    }

    messageTime_.setSingleShot(true);
    messageTime_.setInterval(std::chrono::seconds(5));
    progressTicks_.setInterval(80);
    connect(&messageTime_, &QTimer::timeout, this, &StatusBar::showHint);
    connect(&progressTicks_, &QTimer::timeout, this, &StatusBar::showRebuild);
    connect(&session, &Session::told, this, [this](const QString& text) { say(text, colours::accent); });
    connect(&session, &Session::refused, this, [this](const QString& text) { say(text, colours::problem); });
    connect(&session, &Session::warned, this, &StatusBar::setWarnings);
    connect(&session, &Session::replaced, this, [this] { setWarnings({}); });
    connect(&session, &Session::levelUpdated, this, &StatusBar::showLevel);
    connect(&session, &Session::rebuildStateChanged, this, &StatusBar::showRebuild);
    connect(problems_, &QToolButton::clicked, this, &StatusBar::listProblems);
    connect(rebuild_, &QToolButton::clicked, this, [this] {
        if (session_.rebuilder().busy())
            session_.rebuilder().cancel();
        else
            session_.rebuilder().resume();
    });
    showLevel();
    showRebuild();
}

void StatusBar::setHint(const QString& hint) {
    if (std::exchange(hint_, hint) == hint)
        return;
    // A message has its time, unless the user has gone on to the next gesture.
    if (session_.editor().busy())
        messageTime_.stop();
    if (!messageTime_.isActive())
        showHint();
}

void StatusBar::setWarnings(const Warnings& warnings) {
    warnings_ = warnings;
    showLevel();
}

void StatusBar::say(const QString& text, const QColor& colour) {
    text_->setText(inColour(oneLine(text), colour));
    messageTime_.start();
}

void StatusBar::showHint() {
    text_->setText(markedUpHint(hint_));
}

void StatusBar::showLevel() {
    const Level& level = session_.level();
    const auto brushes = static_cast<int>(level.brushCount());
    counts_->setText(QStringList{tr("%Ln brushes", nullptr, brushes),
                                 tr("%Ln triangles", nullptr, static_cast<int>(level.triangleCount())),
                                 tr("%L1 ms").arg(session_.lastUpdate().times.total(), 0, 'f', 1)}
                         .join(" · "));
    const auto problems = static_cast<int>(level.faulty().size() + warnings_.size());
    problems_->setText(tr("%Ln problems", nullptr, problems));
    problems_->setIcon(icon(problems > 0 ? "problem" : ""));
    problems_->setEnabled(problems > 0);
}

void StatusBar::showRebuild() {
    const Rebuilder& rebuilder = session_.rebuilder();
    progress_->setVisible(rebuilder.busy());
    progress_->setValue(static_cast<int>(100 * rebuilder.done()));
    rebuild_->setVisible(rebuilder.busy() || rebuilder.paused());
    rebuild_->setText(rebuilder.busy() ? tr("Cancel") : tr("Out of date: rebuild"));
    if (!rebuilder.busy())
        progressTicks_.stop();
    else if (!progressTicks_.isActive())
        progressTicks_.start();
}

void StatusBar::listProblems() {
    constexpr qsizetype mostLines = 12;
    QStringList lines = warnings_;
    std::vector<NodeKey> faulty;
    for (const PartId id : session_.level().faulty()) {
        const Part& part = session_.level().part(id);
        lines << tr("%1 (%2): %3")
                     .arg(displayName(*part.node), QString::fromStdString(part.node->id),
                          faultText(*part.node, *part.fault));
        if (session_.document().contains(part.key))
            faulty.push_back(part.key);
    }
    for (QString& line : lines)
        line = oneLine(line);
    QMessageBox box(QMessageBox::NoIcon, tr("Problems"), lines.mid(0, mostLines).join('\n'), QMessageBox::Close, this);
    box.setTextFormat(Qt::PlainText);
    if (lines.size() > mostLines)
        box.setDetailedText(lines.join('\n'));
    const QPushButton* select =
        faulty.empty() ? nullptr : box.addButton(tr("Select the Brushes"), QMessageBox::AcceptRole);
    box.exec();
    if (select && box.clickedButton() == select)
        session_.selection().set(faulty);
}

} // namespace mortise::ui
