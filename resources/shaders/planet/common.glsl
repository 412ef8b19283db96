#version 330 core

// Directions are in the planet's space, and lengths in metres unless they say otherwise.
uniform vec3 right;
uniform vec3 up;
uniform vec3 forward;
// Of half the angles of view.
uniform vec2 tangents;
uniform float pixelAngle;
uniform vec3 eyeUp;
// Above the radius, in radii.
uniform float altitude;
uniform float radius;
// The height of the highest mountains.
uniform float relief;
uniform bool ocean;

vec4 hashOf(uvec4 bits) {
    bits = (bits ^ bits >> 15u) * 0x2C1B3C6Du;
    return vec4(ivec4(bits)) / 2147483648.0;
}

// Value noise from -1 to 1 in w, and its gradient. It repeats after `period` cells, a power of two.
vec4 valueNoise(vec3 point, int period) {
    vec3 cell = floor(point);
    vec3 t = point - cell;
    vec3 fade = t * t * (3.0 - 2.0 * t);
    uvec3 factors = uvec3(0x8DA6B343u, 0xD8163841u, 0xCB1AB31Fu);
    uvec3 low = uvec3(ivec3(cell) & (period - 1)) * factors;
    uvec3 high = uvec3((ivec3(cell) + 1) & (period - 1)) * factors;
    uvec4 face = uvec4(low.x, high.x, low.x, high.x) ^ uvec4(low.yy, high.yy);
    vec4 near = hashOf(face ^ low.z);
    vec4 depth = hashOf(face ^ high.z) - near;
    vec4 square = near + depth * fade.z;
    vec2 rows = mix(square.xz, square.yw, fade.x);
    vec2 depths = mix(depth.xz, depth.yw, fade.x);
    vec3 slope = vec3(mix(square.y - square.x, square.w - square.z, fade.y), rows.y - rows.x,
                      mix(depths.x, depths.y, fade.y));
    return vec4(slope * 6.0 * t * (1.0 - t), mix(rows.x, rows.y, fade.y));
}

float noiseAt(vec3 point) {
    return valueNoise(point, 1 << 24).w;
}
