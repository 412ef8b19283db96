#include "app/cli/job.h"
#include "core/build/split_count.h"
#include "core/document/document.h"
#include "core/document/node_check.h"
#include "core/formats/files.h"
#include "core/formats/plain_export.h"
#include "core/inspect/solids.h"

namespace mortise::cli {
namespace {

/// Adds a scene to another as one group. Its ids and prefabs get a prefix, as the two may have the same ones.
void addOperand(Scene& both, Scene operand, const std::string& name, Operation operation) {
    const std::string prefix = name + '/';
    rebaseScene(operand, both.folder);
    changeNodes(operand, [&](Node node) {
        if (!node.id.empty())
            node.id.insert(0, prefix);
        if (auto* instance = std::get_if<Instance>(&node.content))
            instance->prefab.insert(0, prefix);
        return node;
    });
    for (auto& [prefabName, prefab] : operand.prefabs)
        both.prefabs[prefix + prefabName] = std::move(prefab);
    both.materials.merge(operand.materials);
    both.nodes.push_back(treeOf({.id = name, .content = Group{}, .operation = operation}, std::move(operand.nodes)));
}

/// In a level, a mesh that is no solid is left out. Here that would give a wrong answer that looks like a right one.
void requireSolids(const Level& level) {
    for (const PartId id : level.faulty())
        if (const Part& part = level.part(id); std::holds_alternative<MeshContent>(part.node->content))
            throw Error(faultWarning(*part.node, *part.fault));
}

ExportLevel combineByBsp(const Document& both, const Arguments& arguments, std::size_t& splits) {
    const std::map<std::string, bsp::Method> methods{
        {"bsp", bsp::Method::Plain}, {"bsp-bounds", bsp::Method::Bounds}, {"bsp-touching", bsp::Method::Touching}};
    const auto surfaceOf = [&](const std::string& id) {
        return inspect::worldSurfaceOf(inspect::sceneOf(both, both.find(id)));
    };
    const bsp::BooleanResult result =
        bsp::combine(*surfaceOf("a"), *surfaceOf("b"), arguments.operation, methods.at(arguments.method));
    splits = result.splits;
    return plainExportOf(result.mesh);
}

} // namespace

void runBoolean(const Arguments& arguments) {
    const QString first = QString::fromStdString(arguments.input);
    const QString second = QString::fromStdString(arguments.secondInput);
    const QString subject = Error::tr("%1 (a) and %2 (b)").arg(first, second);
    const auto read = [&](const ReadOptions& options, Warnings& warnings) {
        Scene both;
        addOperand(both, readScene(first, options, warnings), "a", Operation::Add);
        addOperand(both, readScene(second, options, warnings), "b", arguments.operation);
        try {
            return std::make_unique<Document>(std::move(both));
        } catch (const Error& error) {
            throw error.at(subject);
        }
    };
    Job job(arguments, read, subject);
    const Level& level = job.builder().level();
    requireSolids(level);
    std::size_t splits = 0;
    if (arguments.method != "routing")
        job.evaluateWith([&] { return combineByBsp(job.document(), arguments, splits); });
    else if (arguments.stats)
        splits = countSplits(level);
    job.finish({{"splits", std::to_string(splits)}});
}

} // namespace mortise::cli
