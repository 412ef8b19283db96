#include "ui/panels/properties_panel.h"

#include "ui/panels/alignment_section.h"
#include "ui/panels/entity_section.h"
#include "ui/panels/generator_section.h"
#include "ui/panels/material_section.h"
#include "ui/panels/mesh_section.h"
#include "ui/panels/node_section.h"
#include "ui/panels/transform_section.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QLabel>

namespace mortise::ui {

PropertiesPanel::PropertiesPanel(Session& session)
    : nothingSelected_(new QLabel(tr("Select something to see its properties."))),
      sections_{new NodeSection(session),      new GeneratorSection(session), new MeshSection(session),
                new TransformSection(session), new MaterialSection(session),  new AlignmentSection(session),
                new EntitySection(session)} {
    nothingSelected_->setObjectName("caption");
    nothingSelected_->setWordWrap(true);
    auto* content = new QWidget;
    content->setObjectName("panel");
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(9, 2, 9, 8);
    layout->addWidget(nothingSelected_);
    for (PropertySection* section : sections_)
        layout->addWidget(section);
    layout->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(240);

    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &PropertiesPanel::refresh);
    connect(&session, &Session::changed, &soon_, qOverload<>(&QTimer::start));
}

void PropertiesPanel::showEvent(QShowEvent*) {
    refresh();
}

void PropertiesPanel::refresh() {
    if (!isVisible())
        return;
    bool any = false;
    for (PropertySection* section : sections_) {
        const bool applies = section->refresh();
        section->setVisible(applies);
        any = any || applies;
    }
    nothingSelected_->setVisible(!any);
}

} // namespace mortise::ui
