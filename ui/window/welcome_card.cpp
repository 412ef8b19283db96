#include "ui/window/welcome_card.h"

#include "ui/text/user_text.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace mortise::ui {
namespace {

constexpr auto dismissedSetting = "welcomeDismissed";

} // namespace

WelcomeCard::WelcomeCard(QWidget& viewport, const QString& drawKey) : QFrame(&viewport) {
    setObjectName("card");
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 12, 14, 12);
    grid->setHorizontalSpacing(10);
    grid->addWidget(plainLabel(tr("Welcome to Mortise"), "title"), 0, 0, 1, 2);

    const std::initializer_list<std::pair<QString, QString>> gestures{
        {tr("Right drag"), tr("Look around; W A S D fly")},
        {tr("Wheel"), tr("Zoom; drag it to pan")},
        {tr("Click"), tr("Select; drag to move")},
        {tr("%1, drag").arg(drawKey), tr("Draw a box: pull out to add,\npush in to carve")},
        {tr("Shift+drag"), tr("Push or pull a face")}};
    for (const auto& [gesture, effect] : gestures) {
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(gesture, "key"), row, 0, Qt::AlignLeft | Qt::AlignVCenter);
        grid->addWidget(plainLabel(effect, "effect"), row, 1);
    }

    auto* newLevel = new QPushButton(tr("New Level"));
    auto* explore = new QPushButton(tr("Explore"));
    newLevel->setDefault(true);
    connect(explore, &QPushButton::clicked, this, &WelcomeCard::dismiss);
    connect(newLevel, &QPushButton::clicked, this, [this] {
        dismiss();
        Q_EMIT newLevelWanted();
    });
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(0, 4, 0, 0);
    buttons->setSpacing(8);
    buttons->addWidget(explore);
    buttons->addWidget(newLevel);
    grid->addLayout(buttons, grid->rowCount(), 0, 1, 2);

    viewport.installEventFilter(this);
    keepInCorner();
}

bool WelcomeCard::wasDismissed() {
    return QSettings().value(dismissedSetting).toBool();
}

bool WelcomeCard::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize)
        keepInCorner();
    return false;
}

void WelcomeCard::dismiss() {
    QSettings().setValue(dismissedSetting, true);
    if (isAncestorOf(focusWidget()))
        parentWidget()->setFocus();
    hide();
}

void WelcomeCard::keepInCorner() {
    constexpr int margin = 12;
    adjustSize();
    move(parentWidget()->width() - width() - margin, parentWidget()->height() - height() - margin);
}

} // namespace mortise::ui
