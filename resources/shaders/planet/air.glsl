// Single scattering by gas (Rayleigh) and haze (Mie), whose densities fall off exponentially. Lengths are in radii,
// from the planet's centre. Light is in units in which white ground under a sun overhead is 1.
uniform vec3 sun;
uniform float scaleHeight;
// Optical depths, straight up from the radius.
uniform vec3 rayleigh;
uniform float mie;
uniform float grazingStretch;

const float pi = 3.14159265;
// Haze keeps this much lower than gas.
const float hazeShare = 0.25;
// Ozone takes out green and yellow, which keeps the twilight blue overhead. As a share of the blue's scattering.
const vec3 ozone = vec3(0.035, 0.125, 0.004);

// The air from a point to space, where straight up from the radius is 1: Schüler's form of Chapman's function.
float airMass(float height, float cosine, float scale) {
    float grazing = sqrt(0.5 * pi * (1.0 + height) / scale);
    float upward = grazing / ((grazing - 1.0) * abs(cosine) + 1.0) * exp(-height / scale);
    float lowest = sqrt(1.0 - cosine * cosine) * (1.0 + height) - 1.0;
    return cosine >= 0.0 ? upward : 2.0 * grazing * exp(min(-lowest / scale, 30.0)) - upward;
}

vec3 extinctionOf(float gas, float haze) {
    return (rayleigh + ozone * rayleigh.b) * gas + 1.1 * mie * haze;
}

vec3 sunlightAt(float height, float cosine) {
    height = max(height, 0.0);
    cosine = clamp(cosine, -1.0, 1.0);
    float stretch = mix(grazingStretch, 1.0, smoothstep(-0.05, 0.45, cosine));
    float gas = airMass(height, cosine, scaleHeight);
    float haze = airMass(height, cosine, scaleHeight * hazeShare);
    float overHorizon = cosine + sqrt(max(0.0, 1.0 - 1.0 / ((1.0 + height) * (1.0 + height))));
    return exp(-extinctionOf(gas, haze) * stretch) * smoothstep(-0.03, 0.01, overHorizon / grazingStretch);
}

// The sky's light on level ground. It stands in for light that is scattered more than once, too.
vec3 skylightAt(float cosine) {
    float day = smoothstep(-0.16 * sqrt(grazingStretch), 0.35, cosine);
    return (1.0 - exp(-0.9 * rayleigh - 2.0 * mie)) * day * (0.35 + 0.65 * day);
}

// Where a ray from the eye enters and leaves a sphere `height` above the radius. It misses if x > y.
// The eye's own height is taken out before it is squared, or floats would lose whole metres.
vec2 crossingsOf(vec3 direction, float height) {
    float ahead = -dot(eyeUp, direction) * (1.0 + altitude);
    float outside = (altitude - height) * (2.0 + altitude + height);
    float square = ahead * ahead - outside;
    if (square < 0.0)
        return vec2(1.0, -1.0);
    float far = ahead + (ahead < 0.0 ? -sqrt(square) : sqrt(square));
    return vec2(min(far, outside / far), max(far, outside / far));
}

struct Haze {
    vec3 light;
    vec3 clearness;
};

// The air between the eye and something at `distance`, and in `nearer` the part of it that is before `part`.
// Steps crowd round the ray's lowest point, where most of the air is.
Haze hazeAlong(vec3 direction, float distance, float part, out Haze nearer) {
    const int steps = 14;
    Haze haze = Haze(vec3(0.0), vec3(1.0));
    nearer = haze;
    vec2 span = crossingsOf(direction, 10.0 * scaleHeight);
    span = vec2(max(span.x, 0.0), min(span.y, distance));
    if (span.x >= span.y || rayleigh.b == 0.0)
        return haze;

    vec3 eye = eyeUp * (1.0 + altitude);
    float lowest = clamp(-dot(eye, direction), span.x, span.y);
    vec2 roots = vec2(-sqrt(lowest - span.x), sqrt(span.y - lowest));
    float cosine = dot(direction, sun);
    float gasPhase = 3.0 / 16.0 * (1.0 + cosine * cosine);
    const float g = 0.78;
    float hazePhase = 0.25 * (1.0 - g * g) * pow(1.0 + g * g - 2.0 * g * cosine, -1.5);

    float from = span.x;
    for (int i = 1; i <= steps; ++i) {
        float root = mix(roots.x, roots.y, float(i) / float(steps));
        float to = lowest + root * abs(root);
        vec3 point = eye + direction * (0.5 * (from + to));
        float height = max(length(point) - 1.0, 0.0);
        float sunHeight = dot(normalize(point), sun);
        float gas = exp(-height / scaleHeight) * (to - from) / scaleHeight;
        float dust = exp(-height / (scaleHeight * hazeShare)) * (to - from) / (scaleHeight * hazeShare);

        vec3 depth = extinctionOf(gas, dust) + 1e-7;
        vec3 scattered = (rayleigh * (gas * gasPhase) + mie * dust * hazePhase) * sunlightAt(height, sunHeight) +
                         (rayleigh * gas + mie * dust) * 0.45 * skylightAt(sunHeight);
        vec3 passes = exp(-depth);
        Haze next = Haze(haze.light + haze.clearness * scattered * min((1.0 - passes) / depth + step(depth, vec3(1e-4)), 1.0),
                         haze.clearness * passes);
        if (from < part) {
            float share = min((part - from) / max(to - from, 1e-12), 1.0);
            nearer = Haze(mix(haze.light, next.light, share), mix(haze.clearness, next.clearness, share));
        }
        haze = next;
        from = to;
    }
    return haze;
}
