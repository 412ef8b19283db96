#pragma once

#include "core/shapes/generator.h"
#include "core/shapes/profile.h"

/// Parameters and steps that several generators share.
namespace mortise::generators {

/// The parameter that most round shapes share, and the whole turn that it gives within their size.
[[nodiscard]] Parameter sidesParameter();
[[nodiscard]] Turn turnWithin(const Parameters& parameters);

/// Throws `SenselessParameter` if a piece or a shape would have that many faces, and may not.
void checkFacesOfPiece(std::size_t faces, const std::string& parameter);
void checkFacesOfShape(std::size_t faces, const std::string& parameter);

/// For `Parameter::handle`: a number is the distance from a point in a direction.
[[nodiscard]] Transform sliderFrom(const Vec3& origin, const Vec3& direction);

/// For `Parameter::handle`: the value is in the node's own space.
[[nodiscard]] Transform ownSpace(const Parameters& parameters);

/// Shows Z as a profile's X, and X as its depth.
inline const Transform sideView{{Vec3(0, 0, 1), Vec3(0, 1, 0), Vec3(1, 0, 0)}};

/// A step between two distances, that is `thickness` deep, or reaches the floor if that is 0.
[[nodiscard]] Profile treadProfile(double from, double to, double top, double floor, double thickness);
/// Sets `steps` so that people can climb them.
void fitSteps(Parameters& parameters, const Vec3& size, bool carves);

[[nodiscard]] Parameter copiesParameter(int preset);
[[nodiscard]] Parameter passThroughParameter();

} // namespace mortise::generators
