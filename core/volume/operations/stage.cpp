#include "core/volume/operations/stage.h"

#include "core/volume/hermite/packed_block.h"

#include <algorithm>

namespace mortise::volume {
namespace {

class Sequence final : public Stage {
public:
    explicit Sequence(std::vector<SharedStage> stages) : stages_(std::move(stages)) {
        footprint_ = {.bounds = {}, .cost = 0};
        for (const SharedStage& stage : stages_) {
            footprint_.bounds.include(stage->footprint().bounds);
            footprint_.reach += stage->footprint().reach;
            footprint_.cost += stage->footprint().cost;
        }
    }

    void apply(Block& block) const override {
        const Bounds bounds = block.lattice().bounds();
        for (const SharedStage& stage : stages_)
            if (stage->footprint().bounds.overlaps(bounds))
                stage->apply(block);
    }

    [[nodiscard]] Occupancy after(Occupancy before, const Bounds& region) const override {
        for (const SharedStage& stage : stages_)
            if (stage->footprint().bounds.overlaps(region))
                before = stage->after(before, region);
        return before;
    }

private:
    std::vector<SharedStage> stages_;
};

class Combining final : public Stage {
public:
    Combining(SharedSource operand, Combination how) : operand_(std::move(operand)), how_(how) {
        footprint_ = operand_->footprint();
        if (how == Combination::Intersection)
            footprint_.bounds = everywhere;
    }

    void apply(Block& block) const override {
        if (block.uniform() == air) {
            if (grows())
                operand_->fill(block);
            return;
        }
        Block operand(block.lattice());
        operand_->fill(operand);
        combine(block, operand, how_);
    }

    [[nodiscard]] Occupancy after(Occupancy before, const Bounds& region) const override {
        const Occupancy goal = grows() ? Occupancy::Solid : Occupancy::Air;
        if (how_ == Combination::Paint || before == goal)
            return before;
        const Occupancy operand = operand_->occupancyOf(region);
        if (operand == Occupancy::Mixed)
            return operand;
        const bool acts = (operand == Occupancy::Solid) != (how_ == Combination::Intersection);
        return acts ? goal : before;
    }

private:
    [[nodiscard]] bool grows() const { return how_ == Combination::Union || how_ == Combination::Fill; }

    SharedSource operand_;
    Combination how_;
};

class MadeByStage final : public Source {
public:
    explicit MadeByStage(SharedStage stage) : stage_(std::move(stage)) { footprint_ = stage_->footprint(); }

    void fill(Block& block) const override { stage_->apply(block); }
    [[nodiscard]] Occupancy occupancyOf(const Bounds& region) const override {
        return stage_->after(Occupancy::Air, region);
    }

private:
    SharedStage stage_;
};

class PatchStage final : public Stage {
public:
    explicit PatchStage(const Block& block) : patch_(block) { footprint_.bounds = block.lattice().bounds(); }

    void apply(Block& block) const override { patch_.pasteInto(block); }
    [[nodiscard]] Occupancy after(Occupancy, const Bounds&) const override { return Occupancy::Mixed; }

private:
    PackedBlock patch_;
};

} // namespace

SharedStage sequenceOf(std::vector<SharedStage> stages) {
    return std::make_shared<Sequence>(std::move(stages));
}

SharedStage combining(SharedSource operand, Combination how) {
    return std::make_shared<Combining>(std::move(operand), how);
}

SharedSource madeBy(SharedStage stage) {
    return std::make_shared<MadeByStage>(std::move(stage));
}

SharedStage patchOf(const Block& block) {
    return std::make_shared<PatchStage>(block);
}

Matter Palette::numberOf(const std::string& name) {
    const auto found = std::find(names_.begin() + 1, names_.end(), name);
    const auto number = static_cast<Matter>(found - names_.begin());
    if (found == names_.end())
        names_.push_back(name);
    return number;
}

} // namespace mortise::volume
