#include "core/document/document.h"

#include "core/document/node_check.h"
#include "core/document/node_store.h"

#include <QUndoStack>

#include <algorithm>

namespace mortise {
namespace {

/// A change with the values that it swaps in. Making a step turns it into the step that takes it back.
struct UndoEntry {
    Change change;
    SharedNode node;
    std::unique_ptr<Materials> materials;
    std::unique_ptr<SceneSettings> settings;
};

using UndoEntries = std::vector<UndoEntry>;

/// Its steps are made before it is pushed, so it skips the stack's first `redo`.
class EntriesCommand : public QUndoCommand {
public:
    EntriesCommand(const QString& label, UndoEntries steps, std::function<void(UndoEntries&)> reverse)
        : QUndoCommand(label), steps_(std::move(steps)), reverse_(std::move(reverse)) {}

    void undo() override { reverse_(steps_); }
    void redo() override {
        if (std::exchange(pushed_, true))
            reverse_(steps_);
    }

private:
    UndoEntries steps_;
    std::function<void(UndoEntries&)> reverse_;
    bool pushed_ = false;
};

struct Transaction {
    QString label;
    UndoEntries steps;
    NodeStore::IdCounters idCounters;
    /// Nodes whose first values are among the steps, so that a long drag keeps one step for each.
    std::unordered_set<NodeKey> recorded;
};

} // namespace

struct Document::State {
    Document& document;
    QUndoStack& undoStack;
    NodeStore store;
    /// All of the scene but its nodes and prefabs.
    Scene rest;
    std::optional<Transaction> transaction;
    std::vector<NodeKey> openInstances;

    void make(UndoEntry& step) {
        Change& change = step.change;
        Q_EMIT document.aboutToChange(change);
        switch (change.kind) {
        case Change::Kind::Values: store.exchange(change.key, step.node); break;
        case Change::Kind::Added: store.attach(change.key, change.parent, change.index); break;
        case Change::Kind::Removed: store.detach(change.key); break;
        case Change::Kind::Materials:
            if (step.materials)
                rest.materials.swap(*step.materials);
            else
                std::swap(rest.settings, *step.settings);
            break;
        }
        Q_EMIT document.changed(change);
        if (change.kind == Change::Kind::Added)
            change.kind = Change::Kind::Removed;
        else if (change.kind == Change::Kind::Removed)
            change.kind = Change::Kind::Added;
    }

    void record(UndoEntry step, UndoEntries& steps) {
        make(step);
        steps.push_back(std::move(step));
    }

    /// Takes steps back, and leaves them ready to be made again in the same way.
    void reverse(UndoEntries& steps) {
        std::ranges::reverse(steps);
        for (UndoEntry& step : steps)
            make(step);
        settle();
    }

    void settle() {
        store.settle();
        open(openInstances);
        Q_EMIT document.settled();
    }

    /// None if the node is no instance.
    [[nodiscard]] NodeKey prefabPlacedBy(NodeKey key) const {
        const auto* instance = std::get_if<Instance>(&store.node(key)->content);
        return instance ? document.prefab(instance->prefab) : NodeKey::None;
    }

    /// False if the same instances are open afterwards.
    bool open(std::vector<NodeKey> instances) {
        NodeKey top = NodeKey::Root;
        const auto breaksChain = [&](NodeKey key) {
            if (!store.contains(key) || document.topOf(key) != top)
                return true;
            top = prefabPlacedBy(key);
            return top == NodeKey::None;
        };
        instances.erase(std::ranges::find_if(instances, breaksChain), instances.end());
        if (instances == openInstances)
            return false;
        std::vector<NodeKey> concerned = std::exchange(openInstances, instances);
        concerned.insert(concerned.end(), instances.begin(), instances.end());
        for (const NodeKey key : concerned)
            if (store.contains(key))
                Q_EMIT document.changed(changeTo(key, Change::Kind::Values));
        return true;
    }

    void require(NodeKey key) const {
        if (!store.contains(key))
            throw Error(tr("the node is no longer in the scene"));
    }

    [[nodiscard]] static std::size_t checkedIndex(std::optional<std::size_t> index, std::size_t end) {
        if (index > end)
            throw Error(tr("the index %1 is past the end of the list, which is %2").arg(*index).arg(end));
        return index.value_or(end);
    }

    [[nodiscard]] Change changeTo(NodeKey key, Change::Kind kind) const {
        return {kind, key, store.parent(key), store.indexInParent(key)};
    }

    void perform(SetNode& edit, UndoEntries& steps) {
        require(edit.key);
        if (*store.node(edit.key) == edit.node)
            return;
        store.checkSwap(edit.key, edit.node);
        record({changeTo(edit.key, Change::Kind::Values), std::make_shared<const Node>(std::move(edit.node))}, steps);
    }

    void perform(const AddNode& edit, UndoEntries& steps) {
        require(edit.parent);
        const std::size_t index = checkedIndex(edit.index, store.list(edit.parent).size());
        const NodeKey key = store.create(edit.tree);
        store.checkAttach(key, edit.parent);
        record({{Change::Kind::Added, key, edit.parent, index}}, steps);
    }

    void perform(const RemoveNode& edit, UndoEntries& steps) {
        require(edit.key);
        store.checkDetach(edit.key);
        record({changeTo(edit.key, Change::Kind::Removed)}, steps);
    }

    void perform(const ReparentNode& edit, UndoEntries& steps) {
        require(edit.key);
        require(edit.parent);
        const Change removal = changeTo(edit.key, Change::Kind::Removed);
        if (removal.parent == NodeKey::None)
            throw Error(tr("neither the top list nor a prefab can be given a parent"));
        const bool sameList = removal.parent == edit.parent;
        const std::size_t index = checkedIndex(edit.index, store.list(edit.parent).size() - (sameList ? 1 : 0));
        if (sameList && index == removal.index)
            return;
        store.checkAttach(edit.key, edit.parent);
        record({removal}, steps);
        record({{Change::Kind::Added, edit.key, edit.parent, index}}, steps);
    }

    void perform(SetMaterials& edit, UndoEntries& steps) {
        checkMaterials(edit.materials);
        if (edit.materials != rest.materials)
            record({{Change::Kind::Materials}, {}, std::make_unique<Materials>(std::move(edit.materials))}, steps);
    }

    void perform(SetSettings& edit, UndoEntries& steps) {
        if (edit.settings != rest.settings)
            record({.change = {Change::Kind::Materials},
                    .settings = std::make_unique<SceneSettings>(std::move(edit.settings))},
                   steps);
    }

    void perform(const AddPrefab& edit, UndoEntries& steps) {
        const NodeKey key = store.createPrefab(edit.name, edit.tree);
        store.checkAttach(key, NodeKey::None);
        record({{Change::Kind::Added, key}}, steps);
    }

    /// A later swap may be folded into an earlier one only if no step between them can depend on it.
    [[nodiscard]] bool isPlainSwap(const UndoEntry& step) const {
        if (step.change.kind != Change::Kind::Values)
            return false;
        const Node& now = *store.node(step.change.key);
        return now.id == step.node->id && Census::countsAlike(now, *step.node);
    }

    void addToTransaction(UndoEntries steps) {
        for (UndoEntry& step : steps) {
            if (!isPlainSwap(step))
                transaction->recorded.erase(step.change.key);
            else if (!transaction->recorded.insert(step.change.key).second)
                continue;
            transaction->steps.push_back(std::move(step));
        }
    }

    void push(const QString& label, UndoEntries steps) {
        const auto changesNothing = [&](const UndoEntry& step) {
            return step.change.kind == Change::Kind::Values && *step.node == *store.node(step.change.key);
        };
        if (std::ranges::all_of(steps, changesNothing))
            return;
        undoStack.push(new EntriesCommand(label, std::move(steps), [this](UndoEntries& made) {
            document.cancel();
            reverse(made);
        }));
    }
};

Document::Document(Scene scene) : state_(new State{*this, *new QUndoStack(this)}) {
    checkMaterials(scene.materials);
    state_->store.load(std::exchange(scene.nodes, {}), std::exchange(scene.prefabs, {}));
    state_->rest = std::move(scene);
}

Document::~Document() = default;

Scene Document::scene() const {
    Scene result = state_->rest;
    result.nodes = tree(NodeKey::Root).children;
    for (const auto& [name, key] : prefabs())
        result.prefabs[name] = tree(key);
    return result;
}

NodeTree Document::tree(NodeKey key) const {
    return state_->store.tree(key);
}

bool Document::contains(NodeKey key) const {
    return state_->store.contains(key);
}

const Node& Document::node(NodeKey key) const {
    return *sharedNode(key);
}

const SharedNode& Document::sharedNode(NodeKey key) const {
    return state_->store.node(key);
}

NodeKey Document::parent(NodeKey key) const {
    return state_->store.parent(key);
}

std::span<const NodeKey> Document::children(NodeKey key) const {
    return state_->store.children(key);
}

std::size_t Document::childCount(NodeKey key) const {
    return state_->store.list(key).size();
}

NodeKey Document::child(NodeKey key, std::size_t index) const {
    return state_->store.list(key).at(index);
}

std::size_t Document::indexInParent(NodeKey key) const {
    return state_->store.indexInParent(key);
}

NodeKey Document::find(const std::string& id) const {
    return state_->store.find(id);
}

NodeKey Document::prefab(const std::string& name) const {
    const auto found = prefabs().find(name);
    return found == prefabs().end() ? NodeKey::None : found->second;
}

const std::map<std::string, NodeKey>& Document::prefabs() const {
    return state_->store.prefabs();
}

const Materials& Document::materials() const {
    return state_->rest.materials;
}

const SceneSettings& Document::settings() const {
    return state_->rest.settings;
}

const Properties& Document::properties() const {
    return state_->rest.properties;
}

const std::string& Document::folder() const {
    return state_->rest.folder;
}

std::size_t Document::keyLimit() const {
    return state_->store.size();
}

Transform Document::toWorld(NodeKey key) const {
    const Transform own = node(key).placement.transform();
    if (parent(key) != NodeKey::None)
        return toWorld(parent(key)) * own;
    for (const NodeKey instance : state_->openInstances)
        if (contains(instance) && state_->prefabPlacedBy(instance) == key)
            return toWorld(instance);
    return own;
}

NodeKey Document::topOf(NodeKey key) const {
    while (parent(key) != NodeKey::None)
        key = parent(key);
    return key;
}

const std::vector<NodeKey>& Document::openInstances() const {
    return state_->openInstances;
}

void Document::setOpenInstances(std::vector<NodeKey> instances) {
    if (state_->open(std::move(instances)))
        Q_EMIT settled();
}

std::vector<NodeKey> Document::apply(const QString& label, std::vector<Edit> edits) {
    UndoEntries steps;
    std::vector<NodeKey> added;
    try {
        for (Edit& edit : edits) {
            std::visit([&](auto& each) { state_->perform(each, steps); }, edit);
            if (std::holds_alternative<AddNode>(edit))
                added.push_back(steps.back().change.key);
        }
    } catch (const Error&) {
        if (!steps.empty())
            state_->reverse(steps);
        throw;
    }
    if (steps.empty())
        return added;
    state_->store.settle();
    state_->open(state_->openInstances);
    if (state_->transaction)
        state_->addToTransaction(std::move(steps));
    else
        state_->push(label, std::move(steps));
    Q_EMIT settled();
    return added;
}

void Document::begin(const QString& label) {
    commit();
    state_->transaction = Transaction{.label = label, .idCounters = state_->store.idCounters()};
}

void Document::rewind() {
    if (!state_->transaction || state_->transaction->steps.empty())
        return;
    UndoEntries steps = std::exchange(state_->transaction->steps, {});
    state_->transaction->recorded.clear();
    state_->store.idCounters() = state_->transaction->idCounters;
    state_->reverse(steps);
}

void Document::commit() {
    if (auto transaction = std::exchange(state_->transaction, std::nullopt))
        state_->push(transaction->label, std::move(transaction->steps));
}

void Document::cancel() {
    rewind();
    state_->transaction.reset();
}

bool Document::inTransaction() const {
    return state_->transaction.has_value();
}

QUndoStack& Document::undoStack() {
    return state_->undoStack;
}

} // namespace mortise
