// A thick line as two triangles, since core OpenGL and WebGL have no wide lines.
// All six vertices carry both ends, and the vertex's number says which corner it is.

layout(location = 0) in vec3 from_in_model;
layout(location = 1) in vec3 to_in_model;
layout(location = 2) in vec4 color;
// Width and dash length in pixels, and the opacity where the line is hidden.
layout(location = 3) in vec3 style;

uniform mat4 clip_from_model;
uniform mat4 volume_from_model;
uniform vec4 fade_plane;
uniform vec3 fade_color;
uniform vec2 viewport_size;
// 1 while the hidden parts are being drawn.
uniform float hidden;

out vec4 line_color;
out vec4 point_in_volume;
// Pixels across and along the line, times w; and w. Dividing them undoes perspective interpolation.
out vec3 place;
flat out vec2 width_and_dash;

void main() {
    int corner = gl_VertexID % 6;
    float end = corner == 1 || corner == 2 || corner == 4 ? 1.0 : 0.0;
    float side = corner == 2 || corner == 4 || corner == 5 ? 1.0 : -1.0;

    // Clip to the near plane first: an end behind the eye has no place on screen.
    vec4 a = clip_from_model * vec4(from_in_model, 1.0);
    vec4 b = clip_from_model * vec4(to_in_model, 1.0);
    float inside_a = a.z + a.w, inside_b = b.z + b.w;
    float hit = inside_a == inside_b ? 0.0 : inside_a / (inside_a - inside_b);
    float t_in = inside_a < 0.0 ? hit : 0.0, t_out = inside_b < 0.0 ? hit : 1.0;
    vec4 start = mix(a, b, t_in), stop = mix(a, b, t_out);

    vec2 along = (stop.xy / stop.w - start.xy / start.w) * viewport_size / 2.0;
    float pixels = length(along);
    along = pixels > 1e-4 ? along / pixels : vec2(1.0, 0.0);
    float reach = style.x / 2.0 + 0.5;
    vec2 offset = vec2(-along.y, along.x) * side * reach + along * (2.0 * end - 1.0) * style.x * 0.3;

    vec4 point = vec4(mix(from_in_model, to_in_model, mix(t_in, t_out, end)), 1.0);
    vec4 clip = mix(start, stop, end);
    float opacity = color.a * mix(1.0, style.z, hidden);
    bool is_drawn = max(inside_a, inside_b) >= 0.0 && opacity > 0.0;
    gl_Position = is_drawn ? vec4(clip.xy + 2.0 * offset / viewport_size * clip.w, clip.zw) : vec4(2.0, 2.0, 2.0, 1.0);

    line_color = vec4(mix(color.rgb, fade_color, clamp(dot(fade_plane, point), 0.0, 1.0)), opacity);
    point_in_volume = volume_from_model * point;
    place = vec3(side * reach, end * pixels, 1.0) * clip.w;
    width_and_dash = style.xy;
}
