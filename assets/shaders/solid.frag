// A surface's colour. `Pass::shade` does the same on the CPU.
// Each option is a #define, because a software renderer pays for every branch, taken or not.

in vec4 point_in_world;
in vec3 base_color;
#ifdef SMOOTH
in vec3 smooth_normal;
#endif
#ifdef CUT
in vec4 point_in_volume;
#endif

uniform vec4 object_color;
uniform vec3 to_light;
uniform vec3 light_color;
uniform vec2 ambient_and_direct;
uniform float handedness;

// With CUT: 1 keeps what is inside the view volume, 0 what is outside.
uniform float keep_inside;
// A colour, and how far the surface is drained towards it.
uniform vec4 drain;

uniform vec4 eye_in_world;
uniform float gloss;
uniform vec4 fade_plane;
uniform vec3 fade_color;
uniform vec4 front_color;
uniform vec4 back_color;

// With DEPTH: grey = x·(window depth) + y·(fade plane) + z. w = 1 packs 16 bits into red and green.
uniform vec4 grey_from_depth;

out vec4 pixel;

void main() {
    vec3 point = point_in_world.xyz / point_in_world.w;
    // Derivatives give a flat normal that is right under any model matrix. They must come before the discard.
    vec3 across = cross(dFdx(point), dFdy(point));
    across *= inversesqrt(max(dot(across, across), 1e-36));

#ifdef CUT
    vec3 reach = abs(point_in_volume.xyz);
    if (step(max(reach.x, max(reach.y, reach.z)), point_in_volume.w) != keep_inside) discard;
#endif

#ifdef DEPTH
    float grey = clamp(dot(grey_from_depth.xyz, vec3(gl_FragCoord.z, dot(fade_plane, vec4(point, 1.0)), 1.0)), 0.0, 1.0);
    float level = floor(grey * 65535.0 + 0.5);
    pixel = vec4(mix(vec3(grey), vec3(floor(level / 256.0), mod(level, 256.0), 0.0) / 255.0, grey_from_depth.w), 1.0);
#else
    vec3 normal = across * handedness;
#ifdef SMOOTH
    if (dot(smooth_normal, smooth_normal) > 0.0) normal = normalize(smooth_normal) * sign(dot(smooth_normal, normal));
#endif
    vec3 light = ambient_and_direct.x + light_color * ambient_and_direct.y * max(dot(normal, to_light), 0.0);
#ifdef FANCY
    vec3 to_eye = normalize(eye_in_world.xyz - point * eye_in_world.w);
    vec4 side = dot(gl_FrontFacing ? across : -across, to_eye) < 0.0 ? back_color : front_color;
    float highlight = pow(max(dot(normal, normalize(to_light + to_eye)), 1e-6), 8.0 + 72.0 * gloss);
    vec3 color = min(mix(base_color, side.rgb, side.a) * light + light_color * gloss * highlight, 1.0);
    color = mix(color, fade_color, clamp(dot(fade_plane, vec4(point, 1.0)), 0.0, 1.0));
#else
    vec3 color = min(base_color * light, 1.0);
#endif
    pixel = vec4(mix(color, drain.rgb, drain.a), object_color.a);
#endif
}
