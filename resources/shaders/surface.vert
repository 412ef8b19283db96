in vec3 vertexPosition;
in vec3 vertexNormal;
in vec4 vertexColor;

uniform vec4 ink;
uniform float hazePerMetre;

flat out vec4 lit;
out vec2 metres;
out float haze;

const vec3 keyDirection = vec3(0.20, 0.76, 0.62);
const vec3 keyTint = vec3(0.80, 0.74, 0.62);
const vec3 skyTint = vec3(0.38, 0.42, 0.50);
const vec3 groundTint = vec3(0.27, 0.24, 0.22);

void main() {
    // Faces are flat, so they are lit here and not for each pixel. The key light wraps round, which gives each of
    // the six walls of a room a shade of its own.
    vec3 normal = normalize(vertexNormal);
    float key = max(0.0, 0.6 * dot(normal, keyDirection) + 0.4);
    vec3 light = mix(groundTint, skyTint, 0.5 + 0.5 * normal.y) + key * key * keyTint;
    lit = vec4(vertexColor.rgb * sqrt(light), vertexColor.a) * ink;

    vec3 facing = abs(normal);
    vec3 nearby = vertexPosition - 64.0 * floor(eyeHigh / 64.0);
    metres = facing.y >= max(facing.x, facing.z) ? nearby.xz : facing.x >= facing.z ? nearby.zy : nearby.xy;

    gl_Position = eyeToClip * vec4(fromEye(vertexPosition), 1.0);
    haze = gl_Position.w * hazePerMetre;
}
