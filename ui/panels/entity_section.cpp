#include "ui/panels/entity_section.h"

#include "ui/panels/node_labels.h"
#include "ui/panels/pairs_table.h"
#include "ui/panels/typed_properties.h"
#include "ui/window/session.h"

#include <algorithm>

namespace mortise::ui {
namespace {

/// Calls `edit` with the node's `Model` or `Entity`, if it has one.
template <typename Edit>
auto onGameData(Edit edit) {
    return [edit](Node& node) {
        if (auto* model = std::get_if<Model>(&node.content))
            edit(*model);
        else if (auto* entity = std::get_if<Entity>(&node.content))
            edit(*entity);
    };
}

Properties::iterator findPair(Properties& pairs, const std::string& key) {
    return std::ranges::find(pairs, key, &Properties::value_type::first);
}

} // namespace

EntitySection::EntitySection(Session& session)
    : PropertySection(session, tr("Game data")), typed_(new TypedProperties), pairs_(new PairsTable) {
    className_ = addTextRow(tr("Class"), "class", [this](const std::string& name) {
        editSelected(tr("Set class"), onGameData([&](auto& data) { data.className = name; }));
    });
    addRow({}, typed_);
    addRow({}, pairs_);
    connect(typed_, &TypedProperties::valueChanged, this, &EntitySection::changeTypedValue);
    connect(typed_, &TypedProperties::notUnderstood, &session, &Session::refused);
    connect(pairs_, &PairsTable::keyChanged, this, &EntitySection::changeKey);
    connect(pairs_, &PairsTable::valueChanged, this, &EntitySection::changeValue);
}

bool EntitySection::refresh() {
    Shared<std::string> className;
    std::vector<const Properties*> lists;
    for (const Node* node : selectedNodes()) {
        if (const std::string* name = classNameOf(*node)) {
            className.add(*name);
            lists.push_back(propertiesOf(*node));
        }
    }
    showText(className_, className);
    const auto known = session().entityClasses().find(className.value().value_or(""));
    const std::vector<PropertyDefinition> definitions =
        known == session().entityClasses().end() ? std::vector<PropertyDefinition>() : known->second.properties;
    typed_->showValues(definitions, lists);
    showRow(typed_, !definitions.empty());
    pairs_->showPairs(lists, [&](const std::string& key) {
        return std::ranges::count(definitions, key, &PropertyDefinition::key) == 0;
    });
    return !lists.empty();
}

void EntitySection::changeKey(const std::string& from, const std::string& to) {
    editSelected(to.empty() ? tr("Remove property") : tr("Name property"), onGameData([&](auto& data) {
                     if (!to.empty() && findPair(data.properties, to) != data.properties.end())
                         throw Error(tr("There is a property %1 already.").arg(inQuotes(to)));
                     const auto pair = findPair(data.properties, from);
                     const bool wasLiteral = std::erase(data.literals, from) > 0;
                     if (pair == data.properties.end()) {
                         if (from.empty() && !to.empty())
                             data.properties.emplace_back(to, "");
                     } else if (to.empty()) {
                         data.properties.erase(pair);
                     } else {
                         pair->first = to;
                         if (wasLiteral)
                             data.literals.push_back(to);
                     }
                 }));
}

void EntitySection::changeTypedValue(const std::string& key, const std::string& value) {
    if (value.empty())
        changeKey(key, {});
    else
        changeValue(key, value);
}

void EntitySection::changeValue(const std::string& key, const std::string& value) {
    editSelected(tr("Set property"), onGameData([&](auto& data) {
                     if (const auto pair = findPair(data.properties, key); pair != data.properties.end())
                         pair->second = value;
                     else
                         data.properties.emplace_back(key, value);
                 }));
}

} // namespace mortise::ui
