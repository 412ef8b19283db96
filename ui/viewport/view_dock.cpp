#include "ui/viewport/view_dock.h"

#include "ui/viewport/viewport.h"
#include "ui/window/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStyle>
#include <QToolButton>

namespace mortise::ui {
namespace {

QToolButton* addHeaderButton(QBoxLayout* row, const char* iconName, const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(iconName);
    button->setIcon(icon(iconName));
    button->setIconSize({14, 14});
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setFocusPolicy(Qt::NoFocus);
    row->addWidget(button);
    return button;
}

} // namespace

ViewDock::ViewDock(Viewport* viewport, const QString& title, QWidget* parent)
    : QDockWidget(title, parent), viewport_(viewport), title_(new QLabel(title)) {
    setWidget(viewport);
    auto* header = new QWidget;
    header->setObjectName("viewHeader");
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(9, 3, 4, 3);
    row->setSpacing(1);
    row->addWidget(title_, 1);

    const auto addShading = [&](Shading shading, const char* iconName, const QString& tip) {
        QToolButton* button = addHeaderButton(row, iconName, tip);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        const auto follow = [=] { button->setChecked(viewport->shading() == shading); };
        connect(viewport, &Viewport::shadingChanged, button, follow);
        connect(button, &QToolButton::clicked, viewport, [=] { viewport->setShading(shading); });
        follow();
    };
    addShading(Shading::Shaded, "shaded", tr("Shaded"));
    addShading(Shading::Wireframe, "wireframe", tr("Wireframe"));
    addShading(Shading::XRay, "xray", tr("X-ray"));
    row->addSpacing(5);
    connect(addHeaderButton(row, "maximise", tr("Maximise or restore this view")), &QToolButton::clicked, this,
            &ViewDock::maximiseWanted);
    setTitleBarWidget(header);
}

void ViewDock::setCurrent(bool current) {
    title_->setProperty("current", current);
    title_->style()->polish(title_);
}

} // namespace mortise::ui
