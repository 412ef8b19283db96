#version 330 core

flat in vec4 lit;
in vec2 metres;
in float haze;

uniform vec3 backdrop;
uniform float gridStep;
uniform float pixelRatio;

out vec4 pixel;

void main() {
    // A square wave along each axis, blurred over one pixel, and gone where squares are smaller than that.
    vec2 blur = fwidth(metres) + 1e-6;
    vec2 wave = clamp((abs(fract(0.5 * metres + 0.25) - 0.5) * 4.0 - 1.0) / blur, -1.0, 1.0);
    float checker = wave.x * wave.y * max(0.0, 1.0 - max(blur.x, blur.y));

    // The lines that drawing snaps to, where they are far enough apart to help.
    vec2 gap = gridStep / (blur * pixelRatio);
    vec2 cover = 1.0 - min(abs(fract(metres / max(gridStep, 1e-6) - 0.5) - 0.5) * gap * pixelRatio, 1.0);
    float grid = max(cover.x, cover.y) * clamp(min(gap.x, gap.y) * 0.1 - 0.5, 0.0, 1.0);

    pixel = vec4(mix(lit.rgb * (1.0 + 0.025 * checker - 0.07 * grid), backdrop, min(haze, 0.3)), lit.a);
}
