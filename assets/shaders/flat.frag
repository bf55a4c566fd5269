flat in vec4 front_shade;
flat in vec4 back_shade;
#ifdef CUT
in vec4 point_in_volume;
#endif

// With CUT: 1 keeps what is inside the view volume, 0 what is outside.
uniform float keep_inside;

out vec4 pixel;

void main() {
#ifdef CUT
    vec3 reach = abs(point_in_volume.xyz);
    if (step(max(reach.x, max(reach.y, reach.z)), point_in_volume.w) != keep_inside) discard;
#endif
    pixel = gl_FrontFacing ? front_shade : back_shade;
}
