#include "core/volume/recipe.h"

#include <algorithm>

namespace mortise::volume {
namespace {

bool sameSteps(const Steps& a, const Steps& b) {
    return a.size() == b.size() && commonSteps(a, b) == a.size();
}

bool sameStep(const std::shared_ptr<const Step>& a, const std::shared_ptr<const Step>& b) {
    if (a == b || *a == *b)
        return true;
    if (a->children.empty() || !sameSteps(a->children, b->children))
        return false;
    Step withTheirChildren = *a;
    withTheirChildren.children = b->children;
    return withTheirChildren == *b;
}

} // namespace

std::size_t commonSteps(const Steps& a, const Steps& b) {
    return static_cast<std::size_t>(std::ranges::mismatch(a, b, sameStep).in1 - a.begin());
}

bool Recipe::operator==(const Recipe& other) const {
    return size == other.size && voxel == other.voxel && mesher == other.mesher && sameSteps(steps, other.steps);
}

} // namespace mortise::volume
