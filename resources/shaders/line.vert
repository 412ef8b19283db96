in vec3 vertexPosition;
in vec4 vertexColor;

uniform vec4 ink;
uniform float hazePerMetre;

out Line { vec4 colour; } line;

void main() {
    gl_Position = eyeToClip * vec4(fromEye(vertexPosition), 1.0);
    line.colour = vertexColor * ink;
    // Far edges crowd together, and would blacken the picture.
    line.colour.a /= 1.0 + 8.0 * abs(gl_Position.w) * hazePerMetre;
}
