in vec4 line_color;
in vec4 point_in_volume;
in vec3 place;
flat in vec2 width_and_dash;

// The opacity of what lies outside the view volume.
uniform float ghost;

out vec4 pixel;

void main() {
    vec2 at = place.xy / place.z;
    // Coverage falls off over one pixel, so lines are smooth without multisampling.
    float coverage = clamp(width_and_dash.x / 2.0 + 0.5 - abs(at.x), 0.0, 1.0);
    float ink = step(fract(at.y / max(width_and_dash.y, 1e-6)) * sign(width_and_dash.y), 0.58);
    vec3 reach = abs(point_in_volume.xyz);
    float inside = step(max(reach.x, max(reach.y, reach.z)), point_in_volume.w);
    pixel = vec4(line_color.rgb, line_color.a * coverage * ink * mix(ghost, 1.0, inside));
}
