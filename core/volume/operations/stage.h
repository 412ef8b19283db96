#pragma once

#include "core/volume/hermite/combine.h"

#include <string>

/// Operations that are ready to run on blocks. Any number of threads may use one at once.
namespace mortise::volume {

/// What a region surely is. `Mixed` only says that this is not known.
enum class Occupancy : std::uint8_t { Air, Solid, Mixed };

inline constexpr Bounds everywhere{Vec3(-std::numeric_limits<double>::infinity()),
                                   Vec3(std::numeric_limits<double>::infinity())};

/// What is known of an operation without running it.
struct Footprint {
    /// It changes no point outside.
    Bounds bounds = everywhere;
    /// How many points away it looks. That many layers at a block's border come out wrong, so blocks are made larger.
    int reach = 0;
    /// For each point, in additions.
    double cost = 1;
};

class Operator {
public:
    virtual ~Operator() = default;
    [[nodiscard]] const Footprint& footprint() const { return footprint_; }

protected:
    Footprint footprint_;
};

/// Makes solid out of nothing.
class Source : public Operator {
public:
    /// The block is all air.
    virtual void fill(Block& block) const = 0;
    [[nodiscard]] virtual Occupancy occupancyOf(const Bounds& region) const = 0;
};

/// Turns the volume so far into the next.
class Stage : public Operator {
public:
    virtual void apply(Block& block) const = 0;
    /// The region includes the reach round the points that are asked about.
    [[nodiscard]] virtual Occupancy after(Occupancy before, const Bounds& region) const = 0;
};

using SharedSource = std::shared_ptr<const Source>;
using SharedStage = std::shared_ptr<const Stage>;

[[nodiscard]] SharedStage sequenceOf(std::vector<SharedStage> stages);
[[nodiscard]] SharedStage combining(SharedSource operand, Combination how);
/// What a stage makes of empty space.
[[nodiscard]] SharedSource madeBy(SharedStage stage);
/// Overwrites a part of the finest grid.
[[nodiscard]] SharedStage patchOf(const Block& block);

/// Numbers materials in the order in which they are first named.
class Palette {
public:
    [[nodiscard]] Matter numberOf(const std::string& name);
    /// By number. The entry for air is empty, and so is that for the node's own material.
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

private:
    std::vector<std::string> names_{2};
};

} // namespace mortise::volume
