#version 330 core

// The eye's position is split over two floats, and subtracted before anything else, so that nothing trembles far
// from the origin.
uniform vec3 eyeHigh;
uniform vec3 eyeLow;
uniform mat4 eyeToClip;

vec3 fromEye(vec3 world) {
    return (world - eyeHigh) - eyeLow;
}
