#version 330 core

in Line { vec4 colour; } line;

out vec4 pixel;

void main() {
    pixel = line.colour;
}
