// For volumes, whose surfaces face every way: the textures are projected along all three axes, and blended by the
// normal. uv.x is repeats a metre. uv.y is how far the first of two materials leads, plus 10 for the second.
uniform vec3 eyeHigh;
uniform vec3 eyeLow;

vec3 placeInRepeats() {
    return (sight + eyeLow + eyeHigh) * uv.x;
}

vec3 axisWeights() {
    vec3 weights = pow(abs(normalize(smoothNormal)), vec3(6.0));
    return weights / (weights.x + weights.y + weights.z);
}

vec4 triplanarColour() {
    vec3 place = placeInRepeats() * vec3(1.0, -1.0, 1.0);
    vec3 weights = axisWeights();
    return texture(colourMap, place.zy) * weights.x + texture(colourMap, place.xz) * weights.y +
           texture(colourMap, place.xy) * weights.z;
}

vec3 triplanarBumped(vec3 normal) {
    vec3 place = placeInRepeats() * vec3(1.0, -1.0, 1.0);
    vec3 weights = axisWeights();
    vec2 x = texture(normalMap, place.zy).xy * 2.0 - 1.0;
    vec2 y = texture(normalMap, place.xz).xy * 2.0 - 1.0;
    vec2 z = texture(normalMap, place.xy).xy * 2.0 - 1.0;
    return normalize(normal + vec3(0.0, x.y, x.x) * weights.x + vec3(y.x, 0.0, -y.y) * weights.y + vec3(z, 0.0) * weights.z);
}

// The border is ragged, by the same amount for both materials.
bool otherMaterialLeads() {
    vec3 place = sight + eyeLow + eyeHigh;
    vec3 waves = sin(place * 7.0 + 1.7 * sin(place.yzx * 11.0 + 1.3 * sin(place.zxy * 23.0)));
    bool second = uv.y > 5.0;
    float lead = uv.y - (second ? 10.0 : 0.0) + 0.16 * (waves.x + waves.y + waves.z);
    return (lead < 0.0) != second;
}
