#include "ui/panels/properties_panel.h"

#include "ui/panels/alignment_section.h"
#include "ui/panels/entity_section.h"
#include "ui/panels/generator_section.h"
#include "ui/panels/material_section.h"
#include "ui/panels/mesh_section.h"
#include "ui/panels/node_section.h"
#include "ui/panels/section_panel.h"
#include "ui/panels/transform_section.h"

#include <QCoreApplication>

namespace mortise::ui {

QWidget* makePropertiesPanel(Session& session) {
    return new SectionPanel(session,
                            {new NodeSection(session), new GeneratorSection(session), new MeshSection(session),
                             new TransformSection(session), new MaterialSection(session), new AlignmentSection(session),
                             new EntitySection(session)},
                            QCoreApplication::translate("PropertiesPanel", "Select something to see its properties."));
}

} // namespace mortise::ui
