#version 330 core

in vec2 corner;

// In cells: half the square's side, its middle within the coarsest cell, and its middle from the origin.
uniform float gridReach;
uniform vec2 gridPhase;
uniform vec2 gridOffset;
uniform vec3 gridUColour;
uniform vec3 gridVColour;
uniform float pixelRatio;

out vec4 pixel;

// How much of this pixel the lines cover that lie `spacing` cells apart. They fade before they crowd.
float lines(vec2 cells, vec2 pixelsPerCell, float spacing) {
    vec2 gap = pixelsPerCell * spacing;
    vec2 cover = 1.0 - min(abs(fract(cells / spacing - 0.5) - 0.5) * gap * pixelRatio, 1.0);
    return max(cover.x, cover.y) * sqrt(pixelRatio) * clamp(min(gap.x, gap.y) * 0.12 - 0.3, 0.0, 1.0);
}

void main() {
    vec2 cells = corner * gridReach;
    vec2 pixelsPerCell = 1.0 / (fwidth(cells) * pixelRatio);
    vec2 phased = cells + gridPhase;
    float grey = max(max(0.07 * lines(phased, pixelsPerCell, 1.0), 0.13 * lines(phased, pixelsPerCell, 4.0)),
                     0.19 * lines(phased, pixelsPerCell, 16.0));
    vec2 axis = 1.0 - min(abs(cells + gridOffset) * pixelsPerCell, 1.0);

    pixel = vec4(0.75, 0.80, 0.90, grey);
    pixel = mix(pixel, vec4(gridUColour, 0.6), axis.y);
    pixel = mix(pixel, vec4(gridVColour, 0.6), axis.x);
    pixel.a *= clamp(2.0 - 2.0 * length(corner), 0.0, 1.0);
}
