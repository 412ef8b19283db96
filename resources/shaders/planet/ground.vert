in vec3 vertexPosition;
in vec3 vertexMorph;
in vec4 vertexNormal;
in vec4 vertexCoarseNormal;
in vec4 vertexGrainAndHeight;

// The eye and the chunk's origin are each split over two floats, and subtracted before anything else.
uniform vec3 eyeHigh;
uniform vec3 eyeLow;
// Columns: the origin's two parts, the colour of the chunk's level, and its morph.
uniform mat4 placing;
// For each side, two morphs. A morph is when it starts and its rate, or 0 once it is over.
uniform mat4 sideMorphs;
uniform float now;

out vec3 sight;
out vec4 normalAndDug;
out vec4 grainAndHeight;
flat out vec3 levelColour;

float progressOf(vec2 morph) {
    return morph.y == 0.0 ? 1.0 : clamp((now - morph.x) * morph.y, 0.0, 1.0);
}

void main() {
    int side = int(round(vertexCoarseNormal.w * 32767.0));
    vec4 morphs = side == 0 ? placing[3].xyxy : sideMorphs[max(side - 1, 0)];
    float left = 1.0 - min(progressOf(morphs.xy), progressOf(morphs.zw));

    vec3 shift = vertexMorph * left;
    sight = ((placing[0].xyz - eyeHigh) + (placing[1].xyz - eyeLow)) + (vertexPosition + shift);
    normalAndDug = vec4(mix(vertexNormal.xyz, vertexCoarseNormal.xyz, left), vertexNormal.w);
    grainAndHeight = vertexGrainAndHeight + vec4(shift, dot(shift, normalize(eyeHigh + sight)));
    levelColour = placing[2].rgb;

    // No far plane. The near one only clips: depth is written by the fragment shader.
    float ahead = dot(sight, forward);
    float near = max(min(0.05, radius * 1e-3), (altitude * radius - 2.0 * relief) * 1e-3);
    gl_Position = vec4(vec2(dot(sight, right), dot(sight, up)) / tangents, 0.5 * ahead - 1.5 * near, ahead);
}
