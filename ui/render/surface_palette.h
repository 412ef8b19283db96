#pragma once

#include "core/assets/images.h"
#include "ui/render/finish.h"
#include "ui/render/mesh.h"

#include <unordered_map>

namespace mortise {
class Document;
struct MeshMaterial;
} // namespace mortise

namespace mortise::ui {

/// A material as the viewports draw it.
struct ShownSurface {
    /// It multiplies the texture.
    QColor colour;
    /// Of its lines in a wireframe.
    QColor lineColour;
    /// Null if the colour says it all.
    std::shared_ptr<const Finish> finish;
    UvUnits units;
    bool seenThrough = false;
    /// Its finish on a volume. Never null.
    std::shared_ptr<const Finish> onVolumes;
};

/// Makes the surfaces of a document's materials on first use, and reads each image once.
class SurfacePalette {
public:
    explicit SurfacePalette(const Document& document) : document_(document) {}

    /// `ofFile` counts where the scene does not define the material.
    [[nodiscard]] const ShownSurface& surfaceOf(const std::string& name, const MeshMaterial* ofFile = nullptr);

    /// Call it when the document's materials have changed. True if a surface that was given out is now different.
    bool refresh();
    /// The images will be read again.
    void clear();

private:
    struct Entry {
        /// Nothing if the scene does not define it.
        std::optional<Material> defined;
        ShownSurface surface;
    };

    [[nodiscard]] std::optional<Material> definitionOf(const std::string& name) const;
    [[nodiscard]] ShownSurface makeSurface(const std::string& name, const Material& material);
    [[nodiscard]] const QImage& imageOf(const std::string& name);

    const Document& document_;
    std::unordered_map<std::string, Entry> entries_;
    std::unordered_map<std::string, QImage> images_;
};

/// Stands for an image that cannot be read.
[[nodiscard]] const QImage& placeholderImage();

} // namespace mortise::ui
