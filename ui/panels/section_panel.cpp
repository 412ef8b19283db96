#include "ui/panels/section_panel.h"

#include "ui/panels/property_section.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QLabel>

namespace mortise::ui {

SectionPanel::SectionPanel(Session& session, std::vector<PropertySection*> sections, const QString& placeholder)
    : sections_(std::move(sections)), placeholder_(plainNote("caption")) {
    placeholder_->setText(placeholder);
    auto* content = new QWidget;
    content->setObjectName("panel");
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(9, 2, 9, 8);
    layout->addWidget(placeholder_);
    for (PropertySection* section : sections_)
        layout->addWidget(section);
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(240);

    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &SectionPanel::refresh);
    connect(&session, &Session::changed, &soon_, qOverload<>(&QTimer::start));
}

void SectionPanel::showEvent(QShowEvent*) {
    refresh();
}

void SectionPanel::refresh() {
    if (!isVisible())
        return;
    bool any = false;
    for (PropertySection* section : sections_) {
        const bool applies = section->refresh();
        section->setVisible(applies);
        any = any || applies;
    }
    placeholder_->setVisible(!any);
}

} // namespace mortise::ui
