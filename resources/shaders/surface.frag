#version 330 core

// FINISH, COLOUR_MAP, NORMAL_MAP, CUT_OUT, GLOSS and TRIPLANAR are defined for the materials that need them.

flat in vec4 paint;
flat in float highlight;
in vec3 smoothNormal;
in vec3 sight;
in vec2 uv;
in float haze;

uniform vec4 ink;
uniform vec3 backdrop;
uniform vec3 accent;
uniform float gridStep;
uniform float pixelRatio;
// The eye's place within a block of 64 m, so that the checker is sharp far from the origin.
uniform vec3 eyeNearby;

uniform vec3 keyDirection;
uniform vec3 keyTint;
uniform float daylight;
uniform int lampCount;
// From the eye, and one over the square of the range.
uniform vec4 lampPlaces[16];
// Colour times intensity, and the offset of the cone's ramp.
uniform vec4 lampColours[16];
// The direction, times the slope of that ramp.
uniform vec4 lampAxes[16];

// Roughness, metallic, opacity and emission.
uniform vec4 finish;
uniform sampler2D colourMap;
uniform sampler2D normalMap;

out vec4 pixel;

const vec3 skyTint = vec3(0.38, 0.42, 0.50);
const vec3 groundTint = vec3(0.27, 0.24, 0.22);

// The tangents come from how the texture runs across the screen, so that vertices need none.
vec3 bumped(vec3 normal) {
    vec3 acrossY = cross(dFdy(sight), normal);
    vec3 acrossX = cross(normal, dFdx(sight));
    vec3 right = acrossY * dFdx(uv.x) + acrossX * dFdy(uv.x);
    vec3 down = acrossY * dFdx(uv.y) + acrossX * dFdy(uv.y);
    vec3 bump = texture(normalMap, uv).xyz * 2.0 - 1.0;
    return normalize(right * (bump.x * inversesqrt(dot(right, right) + 1e-36)) -
                     down * (bump.y * inversesqrt(dot(down, down) + 1e-36)) + normal * bump.z);
}

// The key light wraps round, which gives each of the six walls of a room a shade of its own.
vec3 daylightOn(vec3 normal) {
    float key = max(0.0, 0.6 * dot(normal, keyDirection) + 0.4);
    return (mix(groundTint, skyTint, 0.5 + 0.5 * normal.y) + key * key * keyTint) * daylight;
}

vec3 lamplightOn(vec3 normal) {
    vec3 sum = vec3(0.0);
    for (int i = 0; i < lampCount; ++i) {
        vec3 toLamp = lampPlaces[i].xyz - sight;
        float square = dot(toLamp, toLamp) + 1e-6;
        toLamp *= inversesqrt(square);
        float window = max(0.0, 1.0 - square * lampPlaces[i].w);
        float beam = clamp(lampColours[i].w - dot(toLamp, lampAxes[i].xyz), 0.0, 1.0);
        sum += lampColours[i].rgb * (max(0.0, dot(normal, toLamp)) * window * window * beam / (square + 1.0));
    }
    // However many lamps there are, they never burn a surface out.
    return 1.8 * sum / (2.5 + max(sum.r, max(sum.g, sum.b)));
}

// The key light's highlight, and the sky as it is mirrored at a glancing angle.
vec3 glossOn(vec3 normal, vec3 colour) {
    vec3 mirrored = reflect(normalize(sight), normal);
    float polish = (1.0 - finish.x) * (1.0 - finish.x);
    float glint = pow(max(dot(mirrored, keyDirection), 1e-4), 3.0 + 90.0 * polish);
    float glancing = 1.0 - max(dot(mirrored, normal), 0.0);
    vec3 sky = mix(groundTint, 1.6 * skyTint, smoothstep(-0.2, 0.4, mirrored.y));
    vec3 tint = mix(vec3(0.6), 1.5 * colour, finish.y);
    return tint * (glint * (1.0 - finish.x) * keyTint + sky * mix(polish * glancing * glancing, 0.3, finish.y));
}

// A checker of one metre, and the lines that drawing snaps to.
float markings() {
    vec3 facing = abs(smoothNormal);
    vec3 nearby = sight + eyeNearby;
    vec2 metres = facing.y >= max(facing.x, facing.z) ? nearby.xz : facing.x >= facing.z ? nearby.zy : nearby.xy;

    // A square wave along each axis, blurred over one pixel, and gone where squares are smaller than that.
    vec2 blur = fwidth(metres) + 1e-6;
    vec2 wave = clamp((abs(fract(0.5 * metres + 0.25) - 0.5) * 4.0 - 1.0) / blur, -1.0, 1.0);
    float checker = wave.x * wave.y * max(0.0, 1.0 - max(blur.x, blur.y));

    // The lines show only where they are far enough apart to help.
    vec2 gap = gridStep / (blur * pixelRatio);
    vec2 cover = 1.0 - min(abs(fract(metres / max(gridStep, 1e-6) - 0.5) - 0.5) * gap * pixelRatio, 1.0);
    float grid = max(cover.x, cover.y) * clamp(min(gap.x, gap.y) * 0.1 - 0.5, 0.0, 1.0);
    return 1.0 + 0.025 * checker - 0.07 * grid;
}

#ifdef TRIPLANAR
#include "triplanar.glsl"
#endif

void main() {
    vec4 colour = paint;
#if defined(COLOUR_MAP) && defined(TRIPLANAR)
    colour *= triplanarColour();
#elif defined(COLOUR_MAP)
    vec4 texel = texture(colourMap, uv);
    // Dark textures are made for engines that light them far brighter than this, so they are lifted a little.
    colour *= vec4(mix(texel.rgb, sqrt(texel.rgb), 0.2), texel.a);
#else
    colour.rgb *= markings();
#endif
    vec3 normal = normalize(smoothNormal);
#if defined(NORMAL_MAP) && defined(TRIPLANAR)
    normal = triplanarBumped(normal);
#elif defined(NORMAL_MAP)
    normal = bumped(normal);
#endif
#ifdef TRIPLANAR
    if (otherMaterialLeads())
        discard;
#endif
#ifdef CUT_OUT
    if (colour.a < 0.5)
        discard;
#endif

    colour.rgb = mix(colour.rgb, accent, highlight);
    vec3 lit = colour.rgb * sqrt(daylightOn(normal) + lamplightOn(normal));
#ifdef GLOSS
    lit = lit * (1.0 - 0.4 * finish.y) + glossOn(normal, colour.rgb);
#endif
#ifdef FINISH
    lit = mix(lit, 1.15 * colour.rgb, finish.w);
    colour.a *= finish.z;
#endif
    pixel = vec4(mix(lit * ink.rgb, backdrop, min(haze, 0.3)), colour.a * ink.a);
}
