in vec3 vertexPosition;
in vec4 vertexColor;

uniform vec4 ink;
uniform float hazePerMetre;
uniform float pixelRatio;

out Line { vec4 colour; } line;

void main() {
    gl_Position = eyeToClip * vec4(fromEye(vertexPosition), 1.0);
    line.colour = vertexColor * ink;
    // A line is one device pixel wide, so on a fine screen it needs more ink to weigh the same.
    line.colour.a = 1.0 - pow(1.0 - min(line.colour.a, 0.999), pixelRatio * sqrt(pixelRatio));
    // Far edges crowd together, and would blacken the picture.
    line.colour.a /= 1.0 + 8.0 * abs(gl_Position.w) * hazePerMetre;
}
