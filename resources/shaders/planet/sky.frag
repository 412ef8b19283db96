in vec3 ray;

uniform sampler2D colourAndHeight;
uniform sampler2D normalAndDistance;
uniform vec3 water;
uniform float cloudCover;
// In radii.
uniform float cloudHeight;
uniform bool bare;
uniform vec3 eyeHigh;
uniform vec3 eyeLow;

out vec4 pixel;

const float far = 1e6;
const vec3 starlight = vec3(0.0016, 0.0022, 0.004);

// From 0 to 1. `blur` is the angle that a pixel spans there. On a large planet, one weather system would fill the
// sky, so near the ground those give way to single clouds.
float cloudAt(vec3 zenith, float blur, int octaves) {
    float frequency = 5.0;
    float weight = 0.42;
    vec3 point = zenith * vec3(1.0, 1.5, 1.0) * frequency;
    point += 0.55 * sin(point.yzx * 1.3 + 1.5 * sin(point.zxy * 0.9));
    float local = smoothstep(12.0, 2.0, altitude / cloudHeight);
    float single = max(frequency, 0.4 / cloudHeight);
    float sum = 0.0;
    for (int octave = 0; octave < octaves && frequency * blur < 0.7; ++octave) {
        float ofClouds = frequency < single ? 0.0 : 0.45 * pow(single / frequency, 0.6);
        sum += mix(weight, ofClouds, local) * noiseAt(point) * smoothstep(0.7, 0.3, frequency * blur);
        point = point.yzx * 2.3 + 5.7;
        frequency *= 2.3;
        weight *= 0.74;
    }
    return smoothstep(0.0, 0.55, sum + 0.9 * (cloudCover - 0.48));
}

vec3 starsAt(vec3 direction) {
    vec3 light = vec3(0.0);
    for (int layer = 0; layer < 2; ++layer) {
        float cells = layer == 0 ? 45.0 : 130.0;
        uvec3 cell = uvec3(ivec3(floor(direction * cells)) + 999);
        uint seed = cell.x * 0x8DA6B343u ^ cell.y * 0xD8163841u ^ cell.z * 0xCB1AB31Fu;
        vec4 chance = hashOf(seed * uvec4(1u, 0x9E3779B1u, 0x85EBCA6Bu, 0xC2B2AE35u));
        vec3 star = normalize(vec3(cell) - 998.5 + 0.3 * chance.xyz);
        float away = length(direction - star) / max(pixelAngle, 6e-4);
        float brightness = pow(0.5 + 0.5 * chance.w, layer == 0 ? 26.0 : 14.0) * (layer == 0 ? 0.8 : 0.06);
        light += brightness * exp(-1.2 * away * away) * mix(vec3(1.0, 0.8, 0.6), vec3(0.65, 0.8, 1.0), 0.5 + 0.5 * chance.x);
    }
    float across = dot(direction, vec3(0.62, 0.72, 0.31));
    float dust = 0.6 + 0.3 * noiseAt(direction * 6.0) + 0.2 * noiseAt(direction * 17.0) + 0.1 * noiseAt(direction * 45.0);
    float galaxy = exp(-across * across * 22.0) * dust * dust;
    return light * (0.6 + 2.0 * galaxy) + galaxy * vec3(0.0035, 0.0036, 0.0052);
}

vec3 spaceAt(vec3 direction) {
    float fromSun = length(direction - sun);
    float disc = smoothstep(0.0095 + pixelAngle, 0.0095 - pixelAngle, fromSun);
    float glare = 0.6 * exp(-fromSun * 70.0) + 0.02 * exp(-fromSun * 9.0);
    // By day the sky outshines them.
    float daylight = min(1.0, 400.0 * skylightAt(dot(eyeUp, sun)).b * exp(-max(altitude, 0.0) / scaleHeight));
    return vec3(60.0 * disc + glare) + starsAt(direction) * (1.0 - daylight);
}

vec3 lightOn(vec3 normal, vec3 zenith, vec3 sunlight) {
    float open = 0.55 + 0.45 * dot(normal, zenith);
    vec3 bounced = 0.22 * sunlight * max(dot(zenith, sun), 0.0) * (1.1 - open);
    return sunlight * max(dot(normal, sun), 0.0) + skylightAt(dot(zenith, sun) + 0.1) * open + bounced + starlight;
}

// Waves that are smaller than a pixel become roughness.
vec3 waveNormalAt(vec3 zenith, vec3 sight, float footprint, out float roughness) {
    vec3 point = mod(eyeHigh, 1024.0) + eyeLow + sight;
    vec3 slope = vec3(0.0);
    roughness = 0.035;
    for (float cell = 0.5; cell < 40.0; cell *= 4.0) {
        float seen = smoothstep(cell, 0.2 * cell, footprint);
        slope += 0.035 * seen * valueNoise(point / cell, int(1024.0 / cell)).xyz;
        roughness += 0.035 * (1.0 - seen);
    }
    return normalize(zenith + slope - zenith * dot(zenith, slope));
}

vec3 seaAt(vec3 direction, float distance, vec3 zenith, vec3 sunlight, vec4 bed) {
    float roughness;
    float footprint = distance * radius * pixelAngle * inversesqrt(max(-dot(direction, zenith), 0.01));
    vec3 normal = waveNormalAt(zenith, direction * (distance * radius), footprint, roughness);

    // Red is lost first. The scale is stretched to the planet's, so that shallows show from orbit.
    float depth = max(-bed.a, 0.0) / (0.02 * relief + 0.5);
    vec3 body = mix(water, bed.rgb * vec3(0.55, 0.85, 0.85), exp(-depth * vec3(3.2, 0.9, 0.65)));
    body *= lightOn(zenith, zenith, sunlight);

    vec3 mirrored = reflect(direction, normal);
    float rise = max(dot(mirrored, zenith), 0.02 + 0.5 * roughness);
    float cosine = dot(zenith, sun);
    vec3 thickness = 1.0 - exp(-extinctionOf(1.0, 1.0) * airMass(0.0, rise, scaleHeight));
    float towardsSun = pow(max(dot(mirrored, sun), 0.0), 6.0);
    vec3 sky = thickness * (sunlightAt(scaleHeight * (0.5 + rise), cosine) * (0.2 + 0.25 * towardsSun) + 0.3 * skylightAt(cosine));
    float fresnel = 0.02 + 0.98 * pow(1.0 - clamp(0.4 * roughness - dot(direction, normal), 0.0, 1.0), 5.0);

    vec3 halfway = normalize(sun - direction);
    float spread = roughness * roughness;
    float facing = max(dot(halfway, normal), 1e-3);
    float glint = exp((1.0 - 1.0 / (facing * facing)) / spread) / (4.0 * spread * max(-dot(direction, normal), 0.15));
    float glintFresnel = 0.02 + 0.98 * pow(1.0 - max(dot(halfway, sun), 0.0), 5.0);
    return mix(body, sky, fresnel) + sunlight * glint * glintFresnel;
}

// Light and cover. From below, thick cloud is darker, and its edges glow near the sun.
vec4 cloudsAt(vec3 direction, float distance) {
    vec3 zenith = normalize(eyeUp * (1.0 + altitude) + direction * distance);
    float slant = abs(dot(direction, zenith));
    float cover = cloudAt(zenith, distance * pixelAngle * inversesqrt(max(slant, 0.02)), 12);
    float cosine = dot(zenith, sun);
    float lit = altitude < cloudHeight ? (0.8 - 0.45 * cover) * (1.0 + 1.5 * pow(max(dot(direction, sun), 0.0), 10.0))
                                       : (0.16 + 0.75 * max(cosine, 0.0)) * (0.8 + 0.2 * cover);
    // It thins out as the camera passes through.
    float near = smoothstep(0.0, 0.5, distance / cloudHeight);
    return vec4(sunlightAt(cloudHeight, cosine) * lit + 0.7 * skylightAt(cosine) + starlight, 0.95 * cover * near);
}

// The eye adapts to twilight. A filmic curve, and noise against banding.
vec3 developed(vec3 light) {
    float dusk = smoothstep(0.3, -0.05, dot(eyeUp, sun)) * exp(-max(altitude, 0.0) / (4.0 * scaleHeight));
    light *= 1.9 + 1.6 * dusk;
    vec3 shown = clamp(light * (2.51 * light + 0.06) / (light * (2.43 * light + 0.8) + 0.2), 0.0, 1.0);
    uint place = uint(gl_FragCoord.x) * 0x8DA6B343u ^ uint(gl_FragCoord.y) * 0xD8163841u;
    return pow(shown, vec3(1.0 / 2.2)) + hashOf(uvec4(place)).x / 510.0;
}

void main() {
    vec3 direction = normalize(ray);
    vec4 ground = texelFetch(colourAndHeight, ivec2(gl_FragCoord.xy), 0);
    vec4 facing = texelFetch(normalAndDistance, ivec2(gl_FragCoord.xy), 0);
    bool hit = facing.w > 0.0;
    float distance = hit ? facing.w / radius : far;

    // The ground's own height says where the shore is: from afar its flat triangles dip below the sea's sphere.
    vec2 sea = crossingsOf(direction, 0.0);
    bool meetsSea = sea.x <= sea.y && sea.x > 0.0;
    bool wet = ocean && altitude > 0.0 && (hit ? ground.a < -1e-4 * relief : meetsSea);
    if (wet && meetsSea)
        distance = min(distance, sea.x);

    if (bare) {
        vec3 shown = hit ? ground.rgb * (0.6 + 1.2 * abs(dot(facing.xyz, normalize(up - direction))))
                         : vec3(meetsSea ? 0.012 : 0.002);
        pixel = vec4(pow(shown, vec3(1.0 / 2.2)), 1.0);
        return;
    }

    vec3 light;
    if (hit || wet) {
        vec3 zenith = normalize(eyeUp * (1.0 + altitude) + direction * distance);
        float cosine = dot(zenith, sun);
        vec3 sunlight = sunlightAt(wet ? 0.0 : ground.a / radius, cosine);
        if (cloudCover > 0.0)
            sunlight *= 1.0 - 0.6 * cloudAt(normalize(zenith + sun * (cloudHeight / max(cosine, 0.2))), max(distance * pixelAngle, 0.15 * cloudHeight), 8);
        light = wet ? seaAt(direction, distance, zenith, sunlight, hit ? ground : vec4(0.0, 0.0, 0.0, -1e9))
                    : ground.rgb * lightOn(facing.xyz, zenith, sunlight);
    } else {
        light = spaceAt(direction);
    }

    vec2 shell = crossingsOf(direction, cloudHeight);
    float toClouds = shell.x > 0.0 ? shell.x : shell.y;
    bool clouded = cloudCover > 0.0 && shell.x <= shell.y && toClouds > 0.0 && toClouds < distance;
    Haze beforeClouds;
    Haze haze = hazeAlong(direction, distance, toClouds, beforeClouds);
    // A small planet has all the Earth's air in a few metres, and would hide its own hills.
    float veil = hit || wet ? 0.8 * pow(grazingStretch, -0.6) : 1.0;
    light = mix(light, light * haze.clearness + haze.light, veil);
    if (clouded) {
        vec4 clouds = cloudsAt(direction, toClouds);
        light = mix(light, clouds.rgb * beforeClouds.clearness + beforeClouds.light, clouds.a);
    }
    pixel = vec4(developed(light), 1.0);
}
