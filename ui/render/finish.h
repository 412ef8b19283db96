#pragma once

#include <QImage>

namespace mortise::ui {

/// What a surface needs of its shader beyond a colour. Surfaces with one finish are drawn together.
struct Finish {
    /// Either may be null.
    QImage texture;
    QImage normalMap;
    /// Whether the texture has texels that are not drawn at all.
    bool cutOut = false;
    float roughness = 1;
    float metallic = 0;
    float opacity = 1;
    float emission = 0;
    /// For volumes: see triplanar.glsl.
    bool triplanar = false;
};

} // namespace mortise::ui
