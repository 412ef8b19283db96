#include "core/shapes/profile.h"

#include <array>

namespace mortise {

Profile Profile::of(const OutlinePart& part) {
    constexpr std::array surfaces{Surface::Side, Surface::Inside, Surface::Joint};
    Profile profile{part.corners};
    for (const OutlinePart::Edge edge : part.edges)
        profile.edges.push_back(surfaces[static_cast<std::size_t>(edge)]);
    return profile;
}

Section Profile::placedIn(const Transform& frame) const {
    Section section;
    for (const Vec2& corner : corners)
        section.push_back(frame.point({corner, 0}));
    return section;
}

Piece extruded(const Profile& profile, const Transform& frame, double from, double to, Surface start, Surface end) {
    return lofted(profile.placedIn(frame * Transform{.translation = {0, 0, from}}),
                  profile.placedIn(frame * Transform{.translation = {0, 0, to}}), {start, end, profile.edges});
}

Vec3 Turn::place(const Vec2& point, int step) const {
    const Vec2 spoke = cosineAndSine(from + degrees * step / steps) * point.x;
    return {spoke.x, point.y, -spoke.y * squash};
}

void appendRevolved(const Profile& profile, const Turn& turn, std::vector<Piece>& pieces) {
    const auto sectionAt = [&](int step) {
        Section section;
        for (const Vec2& corner : profile.corners)
            section.push_back(turn.place(corner, step));
        return section;
    };
    const bool open = std::abs(turn.degrees) < 360;
    for (int step = 0; step < turn.steps; ++step)
        pieces.push_back(lofted(sectionAt(step), sectionAt(step + 1),
                                {open && step == 0 ? Surface::Start : Surface::Joint,
                                 open && step + 1 == turn.steps ? Surface::End : Surface::Joint, profile.edges}));
}

Piece turned(std::span<const Vec2> silhouette, const Turn& turn) {
    std::vector<Section> rings;
    for (const Vec2& point : silhouette) {
        Section& ring = rings.emplace_back();
        for (int step = 0; step < turn.steps; ++step)
            ring.push_back(turn.place(point, step));
    }
    return lofted(rings, {Surface::Bottom, Surface::Top});
}

} // namespace mortise
