#include "app/cli/export_flags.h"

#include "core/document/error.h"
#include "core/formats/export_options.h"

#include <CLI/CLI.hpp>

namespace mortise::cli {
namespace {

class ExportFlags {
    Q_DECLARE_TR_FUNCTIONS(mortise::cli::ExportFlags)

public:
    ExportFlags(CLI::App& command, Arguments& arguments)
        : command_(command), changes_(arguments.exportChanges), savedSettings_(arguments.savedSettings) {}

    // CLI11 calls back in the order of definition, so the preset comes before what overrides it.
    void addAll() {
        inGroup(command_.add_flag_callback("--no-saved-settings", [&saved = savedSettings_] { saved = false; }),
                tr("Ignore the export settings that the scene remembers"));
        addChoice(
            "--preset", presetNames, tr("Name nodes for this engine, and take its usual collision and lightmap UVs"),
            [](ExportOptions& options, std::size_t index) { options.applyPreset(static_cast<EnginePreset>(index)); });
        addChoice("--collision", collisionNames, tr("Add colliders: the result's triangles, or convex pieces of it"),
                  setter(&ExportOptions::collision));
        addSwitch("--lightmap-uvs", &ExportOptions::lightmapUvs, true,
                  tr("Add a second set of UVs in which nothing overlaps"));
        addSwitch("--no-lightmap-uvs", &ExportOptions::lightmapUvs, false, tr("Do not, whatever the preset says"));
        addValue("--lightmap-size", &ExportOptions::lightmapSize, tr("The lightmap's side in texels (default: 1024)"));
        addSwitch("--lights", &ExportOptions::lights, true, tr("Write light entities as glTF lights (the default)"));
        addSwitch("--no-lights", &ExportOptions::lights, false, tr("Write them as plain entities"));
        addValue("--scale", &ExportOptions::scale, tr("Units of the file in a metre (default: 1)"));
        addChoice("--up", upAxisNames, tr("The axis that points up (default: y)"), setter(&ExportOptions::up));
        addChoice("--split", splitNames, tr("One mesh for each outermost group, or for each cell"),
                  setter(&ExportOptions::split));
        addValue("--cell-size", &ExportOptions::cellSize, tr("A cell's side in metres (default: 32)"));
        addValue("--only", &ExportOptions::only, tr("Only the node or layer of this id or name; may be repeated"))
            ->allow_extra_args(false)
            ->type_name("ID");
    }

private:
    using Choose = std::function<void(ExportOptions&, std::size_t)>;

    template <typename Choice>
    static Choose setter(Choice ExportOptions::* field) {
        return [field](ExportOptions& options, std::size_t index) { options.*field = static_cast<Choice>(index); };
    }

    static CLI::Option* inGroup(CLI::Option* option, const QString& help) {
        return option->description(help.toStdString())->group(tr("For engines").toStdString());
    }

    template <std::size_t Count>
    void addChoice(const std::string& flag, const std::array<std::string_view, Count>& names, const QString& help,
                   const Choose& choose) {
        const auto note = [&changes = changes_, &names, choose](const std::string& word) {
            const auto index = static_cast<std::size_t>(std::ranges::find(names, word) - names.begin());
            changes.emplace_back([choose, index](ExportOptions& options) { choose(options, index); });
        };
        inGroup(command_.add_option_function<std::string>(flag, note), help)
            ->transform(CLI::IsMember(std::vector<std::string>(names.begin(), names.end()), CLI::ignore_case))
            ->type_name("");
    }

    template <typename Value>
    CLI::Option* addValue(const std::string& flag, Value ExportOptions::* field, const QString& help) {
        const auto note = [&changes = changes_, flag, field](const Value& value) {
            changes.emplace_back([field, value](ExportOptions& options) { options.*field = value; });
            try {
                ExportOptions tried;
                changes.back()(tried);
                tried.check();
            } catch (const Error& error) {
                throw CLI::ValidationError(flag, error.what());
            }
        };
        return inGroup(command_.add_option_function<Value>(flag, note), help)->type_name("N");
    }

    void addSwitch(const std::string& flag, bool ExportOptions::* field, bool on, const QString& help) {
        const auto change = [field, on](ExportOptions& options) { options.*field = on; };
        inGroup(command_.add_flag_callback(flag, [&changes = changes_, change] { changes.emplace_back(change); }),
                help);
    }

    CLI::App& command_;
    std::vector<std::function<void(ExportOptions&)>>& changes_;
    bool& savedSettings_;
};

} // namespace

void addExportFlags(CLI::App& command, Arguments& arguments) {
    ExportFlags(command, arguments).addAll();
}

} // namespace mortise::cli
