#include "ui/panels/node_section.h"

#include "core/build/level.h"
#include "core/editing/commands.h"
#include "ui/panels/node_labels.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace mortise::ui {

NodeSection::NodeSection(Session& session)
    : PropertySection(session, {}), title_(plainLabel({}, "heading")), problem_(plainNote("problem")),
      operation_(new QComboBox) {

    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addRow({}, title_);

    addRow({}, problem_);
    name_ = addTextRow(tr("Name"), "name", [this](const std::string& name) {
        this->session().run([&](Workbench& bench) { commands::rename(bench, bench.selection.nodes(), name); });
    });

    operation_->setObjectName("operation");
    operation_->setFocusPolicy(Qt::TabFocus);
    operation_->setPlaceholderText("—");
    for (const Operation each : {Operation::Add, Operation::Subtract, Operation::Intersect})
        operation_->addItem(icon(iconName(each)), operationLabel(each));
    connect(operation_, &QComboBox::activated, this, [this](int index) {
        this->session().run([&](Workbench& bench) {
            std::vector<NodeKey> keys = bench.selection.nodes();
            std::erase_if(keys, [&](NodeKey key) { return !isOperand(bench.document.node(key)); });
            commands::setOperation(bench, keys, static_cast<Operation>(index));
        });
    });
    addRow(tr("Effect"), operation_);

    enabled_ = addCheckRow(tr("Enabled"), "enabled", [this](bool on) {
        editSelected(on ? tr("Enable") : tr("Disable"), [&](Node& node) { node.enabled = on; });
    });
    enabled_->setToolTip(tr("A disabled node takes no part in the result."));
    passThrough_ = addCheckRow(tr("Pass through"), "passThrough", [this](bool on) {
        editSelected(tr("Set pass through"), [&](Node& node) {
            if (auto* group = std::get_if<Group>(&node.content))
                group->passThrough = on;
        });
    });
    passThrough_->setToolTip(tr("Lets the brushes of this group carve what comes before the group."));
}

bool NodeSection::refresh() {
    const std::vector<const Node*> nodes = selectedNodes();
    if (nodes.empty())
        return false;
    Shared<std::string> name;
    Shared<int> operation;
    Shared<bool> enabled;
    Shared<bool> passThrough;
    for (const Node* node : nodes) {
        name.add(node->name);
        enabled.add(node->enabled);
        if (isOperand(*node))
            operation.add(static_cast<int>(node->operation));
        if (const auto* group = std::get_if<Group>(&node->content))
            passThrough.add(group->passThrough);
    }
    const auto* instance = std::get_if<Instance>(&nodes[0]->content);
    if (nodes.size() > 1)
        title_->setText(tr("%Ln nodes", nullptr, static_cast<int>(nodes.size())));
    else if (instance)
        title_->setText(tr("Instance of “%1”").arg(oneLine(instance->prefab)));
    else
        title_->setText(typeLabel(*nodes[0]));
    showProblem();
    showText(name_, name);
    showRow(operation_, operation.any());
    operation_->setCurrentIndex(operation.value().value_or(-1));
    showCheck(enabled_, enabled);
    showCheck(passThrough_, passThrough);
    return true;
}

void NodeSection::showProblem() {
    const std::span<const PartId> parts = session().level().partsOf(session().selection().nodes().back());
    const std::optional<ShapeFault> fault = parts.empty() ? std::nullopt : session().level().part(parts[0]).fault;
    showRow(problem_, fault.has_value());
    if (fault)
        problem_->setText(faultText(*session().level().part(parts[0]).node, *fault));
}

} // namespace mortise::ui
