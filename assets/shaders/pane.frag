flat in vec4 pane_color;

out vec4 pixel;

void main() {
    pixel = pane_color;
}
