#include "app/cli/commands.h"
#include "app/cli/export_flags.h"
#include "core/document/paths.h"
#include "core/formats/plugin_loading.h"
#include "core/formats/registry.h"
#include "translations/languages.h"

#include <QFileInfo>

#include <CLI/CLI.hpp>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>

#include <cmath>
#include <csignal>

namespace mortise::cli {
namespace {

enum ExitStatus : int { Done = 0, Failed = 1, WrongUsage = 2 };

/// The texts of `--help`.
class Help {
    Q_DECLARE_TR_FUNCTIONS(mortise::cli::Help)
};

std::string text(const QString& translated) {
    return translated.toStdString();
}

QString extensions(bool (*fits)(const FormatInfo&)) {
    QStringList all;
    for (const Format* format : formats())
        if (fits(format->info()))
            all << format->info().extensions;
    return u'.' + all.join(u", .");
}

std::string whyNotWritable(const std::string& path) {
    try {
        std::ignore = formatToWrite(QString::fromStdString(path));
        return {};
    } catch (const Error& error) {
        return error.what();
    }
}

std::string whyNotPositive(const std::string& word) {
    const double value = QString::fromStdString(word).toDouble();
    return value > 0 && std::isfinite(value) ? "" : text(Help::tr("%1 is not a number above 0").arg(inQuotes(word)));
}

CLI::App& addCommand(CLI::App& program, const std::string& name, const QString& summary, Arguments& arguments) {
    CLI::App& command = *program.add_subcommand(name, text(summary));
    const QString readable = extensions([](const FormatInfo& info) { return info.reads(); });
    command.add_option("IN", arguments.input, text(Help::tr("The level or mesh to read: %1").arg(readable)))
        ->required()
        ->type_name("");
    return command;
}

CLI::Option* addOutput(CLI::App& command, const std::string& name, Arguments& arguments) {
    const QString writable = extensions([](const FormatInfo& info) { return info.writesScenes || info.writesMeshes; });
    return command.add_option(name, arguments.output, text(Help::tr("The file to write: %1").arg(writable)))
        ->check(whyNotWritable);
}

void addSolidFlag(CLI::App& command, Arguments& arguments) {
    command.add_flag("--solid", arguments.solid,
                     text(Help::tr("Write the world solid alone, with every face: a closed mesh")));
}

void addReadingOptions(CLI::App& command, Arguments& arguments, int& threads) {
    command.add_option("--threads", threads, text(Help::tr("Use at most N threads (default: all cores)")))
        ->check(whyNotPositive)
        ->type_name("N");
    command.add_option("--map-scale", arguments.mapScale, text(Help::tr("Units of a .map in a metre (default: 32)")))
        ->check(whyNotPositive)
        ->type_name("N");
    command
        .add_option("--textures", arguments.textures,
                    text(Help::tr("Look for missing textures in this folder or WAD; may be repeated")))
        ->allow_extra_args(false)
        ->type_name("DIR_OR_WAD");
}

void addSharedOptions(CLI::App& command, Arguments& arguments, int& threads) {
    command.add_flag("--stats", arguments.stats, text(Help::tr("Print counts, measures and times as one JSON object")));
    addReadingOptions(command, arguments, threads);
}

CLI::Option* addPoint(CLI::App& command, const std::string& name, std::vector<double>& point, const QString& help) {
    const auto read = [name, &point](const std::string& given) {
        point.clear();
        for (const QString& part : QString::fromStdString(given).split(u',')) {
            bool valid = false;
            const double value = part.toDouble(&valid);
            point.push_back(valid && std::abs(value) < 1e15 ? value : NAN);
        }
        if (point.size() != 3 || std::isnan(point[0] + point[1] + point[2]))
            throw CLI::ValidationError(name,
                                       text(Help::tr("%1 is not three numbers, as in 0,10,-5").arg(inQuotes(given))));
    };
    return command.add_option_function<std::string>(name, read, text(help))->type_name("X,Y,Z");
}

void addViewerOptions(CLI::App& command, Arguments& arguments) {
    addPoint(command, "--viewer", arguments.viewer, Help::tr("Mesh volumes and planets at the detail seen from there"));
    command
        .add_option("--pixel-error", arguments.pixelError,
                    text(Help::tr("How far they may stray, on a screen 1920 pixels and 60 degrees wide (default: 2)")))
        ->check(whyNotPositive)
        ->type_name("PIXELS");
}

CLI::App& addInspect(CLI::App& program, Arguments& arguments, int& threads) {
    CLI::App& command = *program.add_subcommand("inspect", text(Help::tr("Print as JSON how a level is evaluated")));
    command
        .add_option("WHAT", arguments.topic,
                    text(Help::tr("Routing tables, a BSP tree, what touches what, mistakes, or a planet's chunks")))
        ->required()
        ->check(CLI::IsMember({"routing", "bsp", "contacts", "problems", "lod"}))
        ->type_name("");
    command.add_option("IN", arguments.input, text(Help::tr("The level or mesh to read")))->required()->type_name("");
    command.add_option("--node", arguments.node, text(Help::tr("Only this node and those under it")))->type_name("ID");
    addViewerOptions(command, arguments);
    addPoint(command, "--look-at", arguments.lookAt, Help::tr("For lod: where the viewer looks (default: the centre)"));
    addReadingOptions(command, arguments, threads);
    command.footer(text(Help::tr("Example:\n  mortise-cli inspect routing castle.mortise --node gate")));
    return command;
}

CLI::App& addBoolean(CLI::App& program, Arguments& arguments, int& threads) {
    static const std::map<std::string, Operation> operations{
        {"union", Operation::Add}, {"difference", Operation::Subtract}, {"intersection", Operation::Intersect}};
    CLI::App& command =
        *program.add_subcommand("boolean", text(Help::tr("Combine two meshes or levels into one solid")));
    const auto choose = [&arguments](const std::string& name) {
        arguments.operation = operations.at(name);
        arguments.solid = true;
    };
    command.add_option_function<std::string>("OPERATION", choose, text(Help::tr("difference is A less B")))
        ->required()
        ->check(CLI::IsMember(operations))
        ->type_name("");
    const QString readable = extensions([](const FormatInfo& info) { return info.reads(); });
    command.add_option("A", arguments.input, text(Help::tr("The first solid: %1").arg(readable)))
        ->required()
        ->type_name("");
    command.add_option("B", arguments.secondInput, text(Help::tr("The second solid")))->required()->type_name("");
    addOutput(command, "OUT", arguments)->required()->type_name("");
    command
        .add_option("--method", arguments.method, text(Help::tr("By routing tables (the default), or by BSP trees")))
        ->check(CLI::IsMember({"routing", "bsp", "bsp-bounds", "bsp-touching"}))
        ->type_name("");
    addSharedOptions(command, arguments, threads);
    command.footer(text(Help::tr("Example:\n  mortise-cli boolean difference block.stl drill.obj part.ply --stats")));
    return command;
}

/// Scripts come from systems that spell paths more loosely. A file that is written keeps the name that was given.
void locateFiles(Arguments& arguments) {
    for (std::string* path : {&arguments.input, &arguments.secondInput, &arguments.script})
        *path = locatedPath(QString::fromStdString(*path)).toStdString();
    const std::size_t slash = arguments.output.find_last_of("/\\");
    if (slash == std::string::npos)
        return;
    if (const QString folder = locatedPath(QString::fromStdString(arguments.output.substr(0, slash)));
        QFileInfo(folder).isDir())
        arguments.output.replace(0, slash + 1, folder.toStdString() + '/');
}

int run(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    speakLanguageOf(QLocale());
    for (const QString& skipped : loadPlugins())
        std::cerr << "warning: " << text(skipped) << '\n';

    CLI::App program(text(Help::tr("Builds the meshes of Mortise levels, without a display.")), "mortise-cli");
    program.set_version_flag("--version", "mortise-cli " MORTISE_VERSION);
    program.require_subcommand(0, 1);
    Arguments arguments;
    int threads = tbb::info::default_concurrency();

    CLI::App& exporting =
        addCommand(program, "export", Help::tr("Evaluate a level and write it in another format"), arguments);
    addOutput(exporting, "OUT", arguments)->required()->type_name("");
    addSolidFlag(exporting, arguments);
    addViewerOptions(exporting, arguments);
    exporting
        .add_option(
            "--ground", arguments.groundSide,
            text(Help::tr("Write only a square of the planet's ground under the viewer, upright at the origin")))
        ->check(whyNotPositive)
        ->needs("--viewer")
        ->type_name("METRES");
    addSharedOptions(exporting, arguments, threads);
    exporting.add_flag("--watch", arguments.watch, text(Help::tr("Stay, and export again whenever the level changes")));
    addExportFlags(exporting, arguments);
    exporting.footer(text(Help::tr("Examples:\n  mortise-cli export castle.mortise castle.glb\n"
                                   "  mortise-cli export e1m1.map e1m1.obj --solid --stats")));

    CLI::App& editing = addCommand(program, "edit", Help::tr("Run a script of edits on a level"), arguments);
    editing.add_option("SCRIPT", arguments.script, text(Help::tr("The edits, one JSON object a line")))
        ->required()
        ->type_name("");
    addOutput(editing, "--output", arguments)->type_name("OUT");
    addSolidFlag(editing, arguments);
    addSharedOptions(editing, arguments, threads);
    editing.footer(text(Help::tr("Without --output, nothing is written. A script's lines look like these:")) + R"(
  {"do": "move", "id": "wall", "by": [0.25, 0, 0]}
  {"do": "set", "id": "wall", "fields": {"op": "subtract"}}
  {"do": "add", "parent": "house", "index": 2, "node": {"type": "box", "size": [1, 1, 1]}}
  {"do": "reparent", "id": "wall", "parent": "house", "index": 0}
  {"do": "remove", "id": "wall"}
  {"do": "undo"}
  {"do": "redo"})");
    const CLI::App& combining = addBoolean(program, arguments, threads);
    const CLI::App& inspecting = addInspect(program, arguments, threads);
    program.footer(text(Help::tr("Run mortise-cli SUBCOMMAND --help for its options.\n"
                                 "Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.")));

    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? Done : WrongUsage;
    }
    if (program.get_subcommands().empty()) {
        std::cerr << program.help();
        return WrongUsage;
    }
    locateFiles(arguments);
    const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, std::min(threads, 1024));
    // The threads start while the input is read.
    tbb::parallel_for(0, 2, [](int) {});
    try {
        if (exporting.parsed())
            runExport(arguments);
        else if (combining.parsed())
            runBoolean(arguments);
        else if (inspecting.parsed())
            runInspect(arguments);
        else
            runEdit(arguments);
    } catch (const std::bad_alloc&) {
        throw memoryError().at(QString::fromStdString(arguments.input));
    }
    return Done;
}

} // namespace
} // namespace mortise::cli

int main(int argc, char** argv) {
    // Past a limit on file size, a write should fail and be cleaned up, not kill the program.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return mortise::cli::run(argc, argv);
    } catch (const std::bad_alloc&) {
        std::cerr << "error: there is not enough memory\n";
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return mortise::cli::Failed;
}
