// A mesh's vertex. There is no divide here: the clipper gets homogeneous coordinates,
// so a triangle that reaches behind the eye is cut correctly, even after the warp.

layout(location = 0) in vec3 position_in_model;
layout(location = 1) in vec3 color;
layout(location = 2) in vec3 normal_in_model;

uniform mat4 clip_from_model;
uniform mat4 world_from_model;
uniform mat4 volume_from_model;
uniform mat3 world_normal_from_model;
uniform vec4 object_color;

out vec4 point_in_world;
out vec3 base_color;
#ifdef SMOOTH
out vec3 smooth_normal;
#endif
#ifdef CUT
out vec4 point_in_volume;
#endif

void main() {
    vec4 point = vec4(position_in_model, 1.0);
    gl_Position = clip_from_model * point;
    point_in_world = world_from_model * point;
    base_color = color * object_color.rgb;
#ifdef SMOOTH
    smooth_normal = world_normal_from_model * normal_in_model;
#endif
#ifdef CUT
    point_in_volume = volume_from_model * point;
#endif
}
