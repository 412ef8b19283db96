#include "ui/panels/outliner_panel.h"

#include "ui/panels/outliner_view.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace mortise::ui {

OutlinerPanel::OutlinerPanel(Session& session) : view_(new OutlinerView(session, this)) {
    setObjectName("panel");
    setAttribute(Qt::WA_StyledBackground);
    auto* filter = new QLineEdit(this);
    filter->setAccessibleName(tr("Filter"));
    filter->setObjectName("filter");
    filter->setPlaceholderText(tr("Filter"));
    filter->addAction(icon("search"), QLineEdit::LeadingPosition);
    filter->setClearButtonEnabled(true);
    connect(filter, &QLineEdit::textChanged, view_, &OutlinerView::setFilter);
    connect(filter, &QLineEdit::returnPressed, view_, qOverload<>(&QWidget::setFocus));
    connect(&session, &Session::replaced, filter, &QLineEdit::clear);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(8, 2, 8, 0);
    top->addWidget(filter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(top);
    layout->addWidget(view_);
}

} // namespace mortise::ui
