in vec3 vertexPosition;
in vec4 vertexNormal;
in vec4 vertexColor;
in vec2 vertexTexCoord;

uniform float hazePerMetre;

flat out vec4 paint;
flat out float highlight;
out vec3 smoothNormal;
out vec3 sight;
out vec2 uv;
out float haze;

void main() {
    paint = vertexColor;
    highlight = max(vertexNormal.w, 0.0);
    smoothNormal = vertexNormal.xyz;
    sight = fromEye(vertexPosition);
    uv = vertexTexCoord;
    gl_Position = eyeToClip * vec4(sight, 1.0);
    haze = gl_Position.w * hazePerMetre;
}
