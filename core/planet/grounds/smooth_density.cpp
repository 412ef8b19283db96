#include "core/planet/grounds/smooth_density.h"

namespace mortise::planet {

using volume::Opcode;
using volume::Term;

volume::Expression bareDensity(const volume::Expression& height, double radius) {
    volume::ExpressionBuilder builder;
    volume::ExpressionBuilder::Point direction = builder.point();
    const Term distance = builder.length(direction);
    for (Term& part : direction)
        part = builder.apply(Opcode::Divide, part, distance);
    const Term aboveRadius = builder.apply(Opcode::Subtract, distance, builder.constant(radius));
    return builder.finish(builder.apply(Opcode::Subtract, aboveRadius, builder.call(height, direction)));
}

volume::Expression cavedDensity(const volume::Expression& bare, double bend, std::uint32_t seed) {
    if (bend == 0)
        return bare;
    volume::ExpressionBuilder builder;
    const auto line = [&](Term term, double slope, double offset) {
        const Term scaled = builder.apply(Opcode::Multiply, term, builder.constant(slope));
        return offset == 0 ? scaled : builder.apply(Opcode::Add, scaled, builder.constant(offset));
    };
    const auto noise = [&](double length, std::uint32_t stream) {
        volume::ExpressionBuilder::Point point = builder.point();
        for (Term& part : point)
            part = line(part, 1 / length, 0);
        return builder.fractal(Opcode::Fbm, point, 1, seed * 4 + 1000 + stream);
    };
    const Term ground = builder.call(bare, builder.point());
    const Term region = line(noise(9 * bend, 0), 6, 0.8);
    const Term shallowness = line(ground, 2 / bend, 2.5);
    const Term presence =
        builder.apply(Opcode::Min, builder.apply(Opcode::Min, region, shallowness), builder.constant(1));
    const Term offAxis = builder.length(std::array{noise(bend, 1), noise(bend, 2)});
    const Term inside = builder.apply(Opcode::Subtract, line(presence, 0.16, 0), offAxis);
    // Steep, so that it is the greater of the two only near a tunnel.
    return builder.finish(builder.apply(Opcode::Max, ground, line(inside, 4 * bend, 0)));
}

volume::Expression densityOf(const Dig& dig) {
    volume::ExpressionBuilder builder;
    const volume::ExpressionBuilder::Point point = builder.relativeTo(dig.brush.toPlanet.translation);
    Term furthest = builder.constant(-volume::largestValue);
    for (const Plane& plane : dig.planes) {
        const Term along = builder.dot(point, plane.normal);
        furthest = builder.apply(Opcode::Max, furthest,
                                 builder.apply(Opcode::Subtract, along, builder.constant(plane.offset)));
    }
    return builder.finish(furthest);
}

} // namespace mortise::planet
