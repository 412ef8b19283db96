#include "ui/render/material_colour.h"

#include <QIcon>
#include <QPainter>

namespace mortise::ui {
namespace {

constexpr QColor plainSurface{0xb9, 0xbc, 0xc2};

// FNV-1a: unlike std::hash and qHash, it is the same on every machine and in every run.
std::uint32_t stableHash(const std::string& text) {
    std::uint32_t hash = 2166136261U;
    for (const char letter : text)
        hash = (hash ^ static_cast<unsigned char>(letter)) * 16777619U;
    return hash ^ (hash >> 15);
}

} // namespace

QColor materialColour(const Materials& materials, const std::string& name) {
    if (name.empty())
        return plainSurface;
    if (const auto found = materials.find(name);
        found != materials.end() && (found->second.color || !found->second.texture.empty())) {
        const glm::vec3 colour(glm::clamp(found->second.color.value_or(Vec3(1)), 0.0, 1.0));
        return QColor::fromRgbF(colour.r, colour.g, colour.b);
    }
    // Earth and slate, the hues of things that are built.
    const std::uint32_t hash = stableHash(name);
    const auto pick = [&](int shift, int range) { return static_cast<int>((hash >> shift) % range); };
    const int hue = pick(0, 3) == 0 ? 175 + pick(4, 50) : 10 + pick(4, 36);
    return QColor::fromHsv(hue, 30 + pick(12, 55), 170 + pick(20, 55)).toRgb();
}

Vec3 sceneColour(const QColor& colour) {
    return glm::round(Vec3(colour.redF(), colour.greenF(), colour.blueF()) * 1000.0) / 1000.0;
}

QIcon swatch(const QColor& colour) {
    QPixmap pixmap(48, 48);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(pixmap.rect().adjusted(2, 2, -2, -2), 10, 10);
    return pixmap;
}

} // namespace mortise::ui
