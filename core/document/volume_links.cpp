#include "core/document/volume_links.h"

#include "core/document/error.h"
#include "core/document/input_files.h"
#include "core/document/input_limits.h"
#include "core/document/paths.h"
#include "core/document/volume_description.h"
#include "core/shapes/mesh_source.h"

#include <QFile>
#include <QImageReader>

namespace mortise {
namespace {

using StepChange = std::function<std::optional<volume::Step>(const volume::Step&)>;

/// Takes the values as they are stored, whatever colour space the file claims. Of colours it takes the mean.
volume::HeightImage readHeightImage(const QString& path) {
    requirePlainFile(path);
    QFile file(path);
    openToRead(file);
    QImageReader reader(&file);
    if (const QSize size = reader.size(); qint64{size.width()} * size.height() > limits::texelsPerImage)
        throw Error(Error::tr("it passes the limit of %1 texels an image").arg(limits::texelsPerImage)).at(path);
    const QImage image = reader.read();
    if (image.isNull())
        throw Error(Error::tr("it is no image that can be read: %1").arg(reader.errorString())).at(path);
    volume::HeightImage heights{image.width(), image.height()};
    heights.values.reserve(static_cast<std::size_t>(image.width()) * image.height());
    for (int row = 0; row < image.height(); ++row) {
        const QImage line = image.copy(0, row, image.width(), 1).convertToFormat(QImage::Format_RGBA64);
        for (const QRgba64 pixel : std::span(reinterpret_cast<const QRgba64*>(line.constBits()), image.width()))
            heights.values.push_back(static_cast<std::uint16_t>((pixel.red() + pixel.green() + pixel.blue()) / 3));
    }
    return heights;
}

std::shared_ptr<const TriangleMesh> solidOfFile(const std::string& file, const MeshLoader& load) {
    const std::shared_ptr<const MeshSource> source = load(file);
    if (!source->failure().empty())
        throw Error(QString::fromStdString(source->failure()));
    const std::shared_ptr<const MeshShape> shape = source->shape(std::nullopt, MeshUse::Solid);
    if (shape->flaw)
        throw Error(Error::tr("it cannot be a solid, so it has no inside to fill")).at(QString::fromStdString(file));
    return {shape, &shape->surface};
}

bool awaitsFile(const volume::Step& step) {
    return !step.file.empty() && !step.image && !step.mesh && step.failure.empty();
}

std::optional<Node> withChangedSteps(const Node& node, const StepChange& change) {
    const VolumeDescription* description = volumeOf(node);
    if (!description)
        return std::nullopt;
    volume::Recipe recipe = description->recipe();
    recipe.steps = changedSteps(std::move(recipe.steps), change);
    if (recipe.steps == description->recipe().steps)
        return std::nullopt;
    Node changed = node;
    setRecipe(changed, std::move(recipe));
    return changed;
}

} // namespace

void loadStep(volume::Step& step, const MeshLoader& load) {
    step.image.reset();
    step.mesh.reset();
    step.failure.clear();
    try {
        if (step.type == volume::Step::Type::Mesh)
            step.mesh = solidOfFile(step.file, load);
        else
            step.image =
                std::make_shared<const volume::HeightImage>(readHeightImage(locatedPath(step.file, load.folder)));
    } catch (const Error& error) {
        step.failure = error.what();
    }
}

std::optional<Node> linkedVolume(const Node& node, const MeshLoader& load) {
    return withChangedSteps(node, [&](const volume::Step& step) -> std::optional<volume::Step> {
        if (!awaitsFile(step))
            return std::nullopt;
        volume::Step loaded = step;
        loadStep(loaded, load);
        return loaded;
    });
}

std::optional<Node> rebasedVolume(const Node& node, const std::string& from, const std::string& to) {
    return withChangedSteps(node, [&](const volume::Step& step) -> std::optional<volume::Step> {
        if (step.file.empty())
            return std::nullopt;
        volume::Step moved = step;
        moved.file = rebasedPath(step.file, from, to);
        return moved;
    });
}

void continueVolume(const Node& before, Node& after) {
    const VolumeDescription* earlier = volumeOf(before);
    if (!earlier || !volumeOf(after) || !volumeOf(after)->readable())
        return;
    std::map<std::pair<volume::Step::Type, std::string>, const volume::Step*> loaded;
    std::ignore = changedSteps(earlier->recipe().steps, [&](const volume::Step& step) {
        loaded.emplace(std::pair(step.type, step.file), &step);
        return std::nullopt;
    });
    volume::Recipe recipe = volumeOf(after)->recipe();
    recipe.steps = changedSteps(std::move(recipe.steps), [&](volume::Step step) -> std::optional<volume::Step> {
        const auto known = loaded.find({step.type, step.file});
        if (!awaitsFile(step) || known == loaded.end())
            return std::nullopt;
        step.image = known->second->image;
        step.mesh = known->second->mesh;
        return step;
    });
    after.content = VolumeContent{std::make_shared<const VolumeDescription>(std::move(recipe), earlier)};
}

} // namespace mortise
