// A translucent polygon that is already projected.

layout(location = 0) in vec3 position_in_ndc;
layout(location = 1) in vec4 color;

flat out vec4 pane_color;

void main() {
    gl_Position = vec4(position_in_ndc, 1.0);
    pane_color = color;
}
