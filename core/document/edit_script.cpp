#include "core/document/edit_script.h"

#include "core/document/document.h"
#include "core/document/json_text.h"
#include "core/document/node_reader.h"
#include "core/document/scene_file.h"
#include "core/document/tidy_number.h"
#include "core/document/volume_links.h"
#include "core/shapes/mesh_source.h"

#include <QUndoStack>

#include <algorithm>

namespace mortise {
namespace {

/// One command, with a reader that stands at the value of each of its fields.
class ScriptCommand {
public:
    ScriptCommand(JsonReader& json, Document& document, const MeshLoader& loadMesh, Warnings& warnings)
        : start_(json), document_(document), loadMesh_(loadMesh), warnings_(warnings) {
        json.enterObject();
        start_ = json;
        for (std::string name; json.nextField(name); json.skip())
            fields_.insert_or_assign(name, json);
    }

    void run() {
        const std::string verb = field("do").text();
        if (verb == "undo" || verb == "redo")
            return travel(verb == "undo");
        std::vector<Edit> edits;
        edits.push_back(editFor(verb));

        const int before = document_.undoStack().index();
        try {
            document_.apply(QString::fromStdString(verb), std::move(edits));
        } catch (const Error& error) {
            throw error.at(start_.place());
        }
        // A script counts on one step a line, even where the line changes nothing.
        if (document_.undoStack().index() == before)
            document_.undoStack().push(new QUndoCommand(QString::fromStdString(verb)));
    }

private:
    Edit editFor(const std::string& verb) {
        if (verb == "move") {
            warnOfOthersThan({"do", "id", "by"});
            SetNode edit{keyIn("id"), document_.node(keyIn("id"))};
            edit.node.placement.position = tidy(edit.node.placement.position + field("by").numbers<3>());
            return edit;
        }
        if (verb == "set") {
            warnOfOthersThan({"do", "id", "fields"});
            return SetNode{keyIn("id"), withFields(document_.node(keyIn("id")), field("fields").fields())};
        }
        if (verb == "add") {
            warnOfOthersThan({"do", "parent", "index", "node"});
            JsonReader json = field("node");
            NodeTree tree = NodeReader(json, warnings_).node();
            linkMeshes(tree, loadMesh_);
            std::set<std::string> ids;
            checkIdsAreFree(tree, ids);
            return AddNode{parent(), index(), std::move(tree)};
        }
        if (verb == "reparent") {
            warnOfOthersThan({"do", "id", "parent", "index"});
            return ReparentNode{keyIn("id"), parent(), index()};
        }
        if (verb == "remove") {
            warnOfOthersThan({"do", "id"});
            return RemoveNode{keyIn("id")};
        }
        throw start_.error(
            Error::tr("\"do\" is %1, but must be move, set, add, reparent, remove, undo or redo").arg(inQuotes(verb)));
    }

    void travel(bool back) {
        warnOfOthersThan({"do"});
        QUndoStack& history = document_.undoStack();
        if (back ? !history.canUndo() : !history.canRedo())
            warnings_ << start_
                             .error(back ? Error::tr("there is nothing to undo")
                                         : Error::tr("there is nothing to redo"))
                             .message();
        back ? history.undo() : history.redo();
    }

    void warnOfOthersThan(std::initializer_list<std::string_view> known) const {
        for (const auto& [name, json] : fields_) {
            if (std::ranges::count(known, name) > 0)
                continue;
            const QString slip = slipWarning(name, {known.begin(), known.size()});
            const QString stray = Error::tr("%1 means nothing to this command").arg(inQuotes(name));
            warnings_ << json.error(slip.isEmpty() ? stray : slip).message();
        }
    }

    [[nodiscard]] JsonReader field(const std::string& name) const {
        const auto found = fields_.find(name);
        if (found == fields_.end())
            throw start_.error(whyMissing(start_, name));
        return found->second;
    }

    [[nodiscard]] bool has(const std::string& name) const {
        return fields_.contains(name) && field(name).peek() != JsonReader::Kind::Null;
    }

    [[nodiscard]] NodeKey keyIn(const std::string& name) const {
        const std::string id = field(name).text();
        const NodeKey key = document_.find(id);
        if (key == NodeKey::None)
            throw start_.error(Error::tr("no node has the id %1").arg(inQuotes(id)));
        return key;
    }

    [[nodiscard]] NodeKey parent() const { return has("parent") ? keyIn("parent") : NodeKey::Root; }

    [[nodiscard]] std::optional<std::size_t> index() const {
        if (!has("index"))
            return std::nullopt;
        const double value = field("index").number();
        if (value < 0 || value > 1e15 || value != std::floor(value))
            throw start_.error(Error::tr("\"index\" must be a whole number from 0 to the length of the list"));
        return static_cast<std::size_t>(value);
    }

    void checkIdsAreFree(const NodeTree& tree, std::set<std::string>& ids) const {
        const std::string& id = tree.node->id;
        if (!id.empty() && (document_.find(id) != NodeKey::None || !ids.insert(id).second))
            throw start_.error(Error::tr("the id %1 is taken").arg(inQuotes(id)));
        for (const NodeTree& child : tree.children)
            checkIdsAreFree(child, ids);
    }

    /// Null takes a field back to its default.
    [[nodiscard]] Node withFields(const Node& node, const UnknownFields& changes) const {
        UnknownFields fields = fieldsOf(withFittingContent(node, changes));
        std::map<std::string_view, const std::string*> latest;
        for (const auto& [name, value] : changes)
            latest[name] = &value;
        if (latest.contains("children"))
            throw start_.error(Error::tr("\"children\" cannot be set; use add, remove or reparent"));
        std::erase_if(fields, [&](const auto& field) { return latest.contains(field.first); });
        for (const auto& [name, value] : changes)
            if (latest[name] == &value && value != "null")
                fields.emplace_back(name, value);
        const std::string text = jsonObject(fields);
        JsonReader json(text, start_.line());
        Node changed = *NodeReader(json, warnings_).node().node;
        keepSource(node, changed);
        continueVolume(node, changed);
        NodeTree tree = treeOf(std::move(changed));
        linkMeshes(tree, loadMesh_);
        return *tree.node;
    }

    /// Drops the content that the changes put an end to. A mesh and a cage can become each other.
    [[nodiscard]] static Node withFittingContent(Node node, const UnknownFields& changes) {
        const auto given = [&](std::string_view name) {
            const auto found = std::ranges::find(changes, name, &UnknownFields::value_type::first);
            return found == changes.end() || found->second == "null" ? std::string() : found->second;
        };
        const std::string type = given("type").empty() ? jsonText(typeName(node)) : given("type");
        auto* mesh = std::get_if<MeshContent>(&node.content);
        if (mesh && (type == jsonText("mesh") || type == jsonText("subdivision"))) {
            if (type == jsonText("mesh"))
                mesh->subdivision.reset();
            if (!given("file").empty() || (!mesh->file.empty() && !given("faces").empty()))
                *mesh = {.subdivision = mesh->subdivision, .prop = mesh->prop};
        } else if (type != jsonText(typeName(node))) {
            node.content = UnknownType{};
        }
        return node;
    }

    /// Faces that have not changed need not be read, mended or subdivided again.
    static void keepSource(const Node& before, Node& after) {
        const auto* old = std::get_if<MeshContent>(&before.content);
        auto* mesh = std::get_if<MeshContent>(&after.content);
        if (old && mesh && old->file == mesh->file &&
            (!mesh->file.empty() || old->source->polygons() == mesh->source->polygons()))
            mesh->source = old->source;
    }

    JsonReader start_;
    Document& document_;
    const MeshLoader& loadMesh_;
    Warnings& warnings_;
    std::map<std::string, JsonReader> fields_;
};

} // namespace

void EditScript::runNext(Document& document, Warnings& warnings) {
    // Skipping the space first makes messages name the command's own line.
    if (!json_.atEnd())
        ScriptCommand(json_, document, loadMesh_, warnings).run();
}

} // namespace mortise
