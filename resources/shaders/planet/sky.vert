in vec3 vertexPosition;

out vec3 ray;

void main() {
    ray = forward + right * (vertexPosition.x * tangents.x) + up * (vertexPosition.y * tangents.y);
    gl_Position = vec4(vertexPosition, 1.0);
}
