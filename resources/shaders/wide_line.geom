#version 330 core

// Core OpenGL draws lines one pixel wide, so a wider one is a strip.
layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in Line { vec4 colour; } ends[];
out Line { vec4 colour; } line;

// One logical pixel in clip space.
uniform vec2 pixelSize;

const float halfWidth = 0.8;

void emitEnd(vec4 position, vec4 colour, vec2 side) {
    for (float direction = -1.0; direction < 2.0; direction += 2.0) {
        gl_Position = position + vec4(direction * side * position.w, 0.0, 0.0);
        line.colour = colour;
        EmitVertex();
    }
}

void main() {
    vec4 from = gl_in[0].gl_Position;
    vec4 to = gl_in[1].gl_Position;
    float fromDepth = from.z + from.w;
    float toDepth = to.z + to.w;
    if (fromDepth < 0.0 && toDepth < 0.0)
        return;
    if (fromDepth < 0.0)
        from = mix(from, to, fromDepth / (fromDepth - toDepth));
    else if (toDepth < 0.0)
        to = mix(to, from, toDepth / (toDepth - fromDepth));

    vec2 along = (to.xy / to.w - from.xy / from.w) / pixelSize;
    vec2 side = vec2(-along.y, along.x) / max(length(along), 1e-6) * pixelSize * halfWidth;
    emitEnd(from, ends[0].colour, side);
    emitEnd(to, ends[1].colour, side);
}
