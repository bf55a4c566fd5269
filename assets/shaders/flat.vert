// The usual case, kept cheap for software renderers: flat faces of one colour, under a matt light.
// Such a face has one shade on each side, so it is lit here and not at every pixel. The result is that of `solid.frag`.

layout(location = 0) in vec3 position_in_model;
layout(location = 1) in vec3 color;
layout(location = 2) in vec3 normal_in_model;

uniform mat4 clip_from_model;
uniform mat4 volume_from_model;
uniform mat3 world_normal_from_model;
uniform vec4 object_color;
uniform vec3 to_light;
uniform vec3 light_color;
uniform vec2 ambient_and_direct;
uniform float handedness;
uniform vec4 drain;

flat out vec4 front_shade;
flat out vec4 back_shade;
#ifdef CUT
out vec4 point_in_volume;
#endif

vec4 shade(float facing_light) {
    vec3 light = ambient_and_direct.x + light_color * ambient_and_direct.y * max(facing_light, 0.0);
    return vec4(mix(min(color * object_color.rgb * light, 1.0), drain.rgb, drain.a), object_color.a);
}

void main() {
    vec4 point = vec4(position_in_model, 1.0);
    gl_Position = clip_from_model * point;
    vec3 normal = world_normal_from_model * normal_in_model;
    float facing_light = handedness * dot(normal, to_light) * inversesqrt(max(dot(normal, normal), 1e-36));
    front_shade = shade(facing_light);
    back_shade = shade(-facing_light);
#ifdef CUT
    point_in_volume = volume_from_model * point;
#endif
}
