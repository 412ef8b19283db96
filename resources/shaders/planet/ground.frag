in vec3 sight;
in vec4 normalAndDug;
in vec4 grainAndHeight;
flat in vec3 levelColour;

uniform bool lines;
uniform bool byLevel;
// 0 unless the planet is of blocks.
uniform float blockSide;
uniform vec3 shore;
uniform vec3 lush;
uniform vec3 dry;
uniform vec3 upland;
uniform vec3 rock;
uniform vec3 snow;
uniform float snowLine;

layout(location = 0) out vec4 colourAndHeight;
layout(location = 1) out vec4 normalAndDistance;

// Noise with cells of 4^order metres. Fine ones come from the grain, which floats hold well but which repeats.
vec4 grainOf(float order, vec3 position) {
    float cell = exp2(2.0 * order);
    return order < 3.0 ? valueNoise(grainAndHeight.xyz / cell, int(1024.0 / cell)) : valueNoise(position / cell, 1 << 24);
}

// The sizes just above a pixel's, so that there is texture at every distance and none that flickers.
vec4 textureAt(vec3 position, float footprint) {
    float order = max(0.5 * log2(footprint * 1.6), -3.0);
    float first = ceil(order);
    float coming = first - order;
    return 0.5 * (grainOf(first, position) * coming + grainOf(first + 1.0, position) + grainOf(first + 2.0, position) +
                  grainOf(first + 3.0, position) * (1.0 - coming));
}

vec3 colourOf(vec3 zenith, float height, float steepness, float mottle) {
    float region = noiseAt(zenith * 5.0 + 7.0) + 0.5 * noiseAt(zenith * 17.0) + 0.25 * noiseAt(zenith * 59.0);
    float level = height / relief;
    float latitude = abs(zenith.y);
    float dryness = 0.45 * region + 0.3 * mottle + 0.5 * level + 0.45 * smoothstep(0.3, 0.0, abs(latitude - 0.36));
    vec3 colour = mix(lush, dry, smoothstep(0.0, 0.75, dryness));
    colour = mix(colour, upland, smoothstep(0.3, 0.55, level + 0.1 * mottle));
    if (ocean)
        colour = mix(shore, colour, smoothstep(0.3, 1.0, height / min(0.04 * relief, 4.0) + 0.35 * mottle));

    float strata = 1.0 + 0.1 * sin(level * 90.0 + 2.5 * mottle);
    colour = mix(colour, rock * strata, smoothstep(0.2, 0.31, steepness + 0.06 * mottle + 0.16 * level));
    float line = snowLine * (1.0 - 1.25 * pow(latitude, 5.0)) + 0.05 * (region + mottle);
    colour = mix(colour, snow, smoothstep(0.0, 0.04, level - line) * smoothstep(0.42, 0.26, steepness + 0.08 * mottle));
    return colour * (1.0 + 0.2 * mottle);
}

// Each block has one colour, and darker edges where they can be seen.
vec3 blockColourOf(vec3 zenith, float steepness, float footprint) {
    vec3 within = fract(grainAndHeight.xyz);
    vec3 block = floor(grainAndHeight.xyz);
    float sharp = smoothstep(0.5, 0.1, footprint / blockSide);
    float mottle = 0.45 * noiseAt(block) * sharp + 0.6 * noiseAt(block / 11.0);
    vec3 colour = colourOf(zenith, (block.z + 0.5) * blockSide, 0.0, mottle);
    if (steepness > 0.5)
        colour = 0.7 * mix(colour, mix(upland, rock, 0.3 + 0.5 * mottle), mix(0.35, step(within.z, 0.72), sharp));
    vec3 edge = smoothstep(0.0, 0.05, min(within, 1.0 - within));
    return colour * mix(1.0, 0.8 + 0.2 * edge.x * edge.y * edge.z, sharp);
}

void main() {
    float distance = length(sight);
    // Logarithmic: each step of 24 bits is two millionths of the distance, from a centimetre to the stars.
    gl_FragDepth = (log2(distance * (lines ? 0.997 : 1.0)) + 10.0) / 48.0;

    vec3 position = eyeUp * (radius * (1.0 + altitude)) + sight;
    vec3 zenith = normalize(position);
    vec3 normal = normalize(normalAndDug.xyz);
    float steepness = 1.0 - dot(normal, zenith);
    float footprint = distance * pixelAngle * inversesqrt(max(abs(dot(sight, normal)) / distance, 0.08));
    float height = grainAndHeight.w;

    vec3 colour;
    float mottle = 0.0;
    if (blockSide > 0.0) {
        colour = blockColourOf(zenith, steepness, footprint);
    } else {
        vec4 grain = textureAt(position, footprint);
        mottle = grain.w;
        colour = colourOf(zenith, height, steepness, mottle);
        float roughness = (0.07 + 0.5 * min(steepness, 0.3)) * smoothstep(0.1 * relief, 0.0, footprint);
        normal = normalize(normal + roughness * (grain.xyz - normal * dot(normal, grain.xyz)));
    }
    vec3 earth = mix(rock, upland, 0.45 + 0.3 * sin(height * 0.9 + mottle) * smoothstep(2.0, 0.3, footprint)) * (0.7 + 0.2 * mottle);
    colour = mix(colour, earth, smoothstep(0.1, 0.3, abs(normalAndDug.w)));
    // In place of shadows.
    colour *= 1.0 - 0.85 * smoothstep(0.2, 1.0, -normalAndDug.w);

    if (byLevel)
        colour = 0.45 * levelColour * levelColour;
    colourAndHeight = vec4(lines ? 0.2 * colour : colour, height);
    normalAndDistance = vec4(normal, distance);
}
