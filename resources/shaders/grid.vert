in vec3 vertexPosition;

// The middle of the drawn square as seen from the eye, and from there to its sides.
uniform vec3 gridCentre;
uniform vec3 gridU;
uniform vec3 gridV;

out vec2 corner;

void main() {
    corner = vertexPosition.xy;
    gl_Position = eyeToClip * vec4(gridCentre + corner.x * gridU + corner.y * gridV, 1.0);
}
