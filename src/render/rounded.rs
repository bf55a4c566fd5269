//! Draws round shapes with few triangles.
//!
//! egui smooths an outline with a fringe of thin triangles, over a hundred for one button, and a software renderer
//! pays for each. Its font texture also holds some smooth discs. So a dot becomes one square of that texture, and a
//! rounded corner a quarter of one.

use egui::emath::GuiRounding;
use egui::epaint::{CircleShape, ClippedShape, Primitive, RectShape};
use egui::{Color32, Context, FullOutput, Mesh, Pos2, Rect, Shape, StrokeKind, Vec2, vec2};

/// In pixels: two radii for which egui takes a small and a large disc, and the most that a disc is stretched to.
const DISCS: [f32; 2] = [3.0, 6.5];
const LARGEST: f32 = 11.0;
const CORNERS: [Vec2; 4] = [vec2(-1.0, -1.0), vec2(1.0, -1.0), vec2(1.0, 1.0), vec2(-1.0, 1.0)];

/// Rewrites the shapes of each frame, once they have all been painted.
pub struct FewerTriangles;

impl egui::Plugin for FewerTriangles {
    fn debug_name(&self) -> &'static str {
        "fewer triangles"
    }

    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        let scale = output.pixels_per_point;
        if let [Some(small), Some(large)] = DISCS.map(|radius| Disc::find(ctx, radius, scale)) {
            for clipped in &mut output.shapes {
                Stamps { small, large, scale }.rewrite(&mut clipped.shape);
            }
        }
    }
}

/// A disc in the font texture.
#[derive(Clone, Copy)]
struct Disc {
    uv: Rect,
    /// Half the side of its square, over its radius.
    reach: f32,
}

impl Disc {
    /// egui does not say where its discs are, but shows it when it draws a dot.
    fn find(ctx: &Context, pixels: f32, scale: f32) -> Option<Self> {
        let (radius, clip_rect) = (pixels / scale, Rect::from_center_size(Pos2::ZERO, Vec2::splat(100.0)));
        let shape = Shape::circle_filled(Pos2::ZERO, radius, Color32::WHITE);
        let drawn = ctx.tessellate(vec![ClippedShape::new(clip_rect, shape)], scale).pop()?;
        let Primitive::Mesh(mesh) = drawn.primitive else { return None };
        let [first, _, _, last] = mesh.vertices[..] else { return None };
        Some(Self { uv: Rect::from_min_max(first.uv, last.uv), reach: last.pos.x / radius })
    }
}

#[derive(Clone, Copy)]
struct Stamps {
    small: Disc,
    large: Disc,
    /// Pixels a point.
    scale: f32,
}

impl Stamps {
    fn rewrite(self, shape: &mut Shape) {
        let mesh = match shape {
            Shape::Vec(shapes) => {
                for shape in shapes {
                    self.rewrite(shape);
                }
                None
            }
            Shape::Circle(circle) => self.circle(circle),
            Shape::Rect(rect) => self.rect(rect),
            _ => None,
        };
        if let Some(mesh) = mesh {
            *shape = mesh.into();
        }
    }

    fn disc(self, radius: f32) -> Disc {
        if radius * self.scale < 5.0 { self.small } else { self.large }
    }

    /// A rim is a larger disc behind the filling, which must therefore be opaque.
    fn circle(self, &CircleShape { center, radius, fill, stroke }: &CircleShape) -> Option<Mesh> {
        let outer = radius + stroke.width;
        if !(2.0..=LARGEST).contains(&(outer * self.scale)) || !(stroke.is_empty() || fill.is_opaque()) {
            return None;
        }
        let mut mesh = Mesh::default();
        for (radius, color) in [(outer, stroke.color), (radius, fill)].into_iter().skip(usize::from(stroke.is_empty()))
        {
            let disc = self.disc(radius);
            mesh.add_rect_with_uv(
                Rect::from_center_size(center, Vec2::splat(2.0 * radius * disc.reach)),
                disc.uv,
                color,
            );
        }
        Some(mesh)
    }

    fn rect(self, shape: &RectShape) -> Option<Mesh> {
        let RectShape { fill, stroke, corner_radius, .. } = *shape;
        let rect = shape.rect.round_to_pixels(self.scale);
        let radius = f32::from(corner_radius.nw).min(rect.size().min_elem() / 2.0);
        let is_plain =
            shape.brush.is_none() && shape.blur_width == 0.0 && shape.angle == 0.0 && corner_radius.is_same();
        let has_plain_rim =
            stroke.is_empty() || fill.is_opaque() && shape.stroke_kind == StrokeKind::Inside && stroke.width < radius;
        if !is_plain
            || !has_plain_rim
            || fill == Color32::TRANSPARENT
            || !(2.0..=LARGEST).contains(&(radius * self.scale))
        {
            return None;
        }
        let (mut mesh, middle) = (Mesh::default(), rect.shrink(radius));
        let rim =
            if stroke.is_empty() { 0.0 } else { stroke.width.round_to_pixels(self.scale).max(self.scale.recip()) };
        if rim > 0.0 {
            self.corners(&mut mesh, middle, radius, stroke.color);
            let [across, down] = [middle.expand2(vec2(0.0, radius)), middle.expand2(vec2(radius, 0.0))];
            mesh.add_colored_rect(across.with_max_y(rect.top() + rim), stroke.color);
            mesh.add_colored_rect(across.with_min_y(rect.bottom() - rim), stroke.color);
            mesh.add_colored_rect(down.with_max_x(rect.left() + rim), stroke.color);
            mesh.add_colored_rect(down.with_min_x(rect.right() - rim), stroke.color);
        }
        let inside = rect.shrink(rim);
        self.corners(&mut mesh, middle, radius - rim, fill);
        mesh.add_colored_rect(Rect::from_x_y_ranges(middle.x_range(), inside.y_range()), fill);
        let down = Rect::from_x_y_ranges(inside.x_range(), middle.y_range());
        mesh.add_colored_rect(down.with_max_x(middle.left()), fill);
        mesh.add_colored_rect(down.with_min_x(middle.right()), fill);
        Some(mesh)
    }

    /// A quarter of a disc about each corner of `middle`.
    fn corners(self, mesh: &mut Mesh, middle: Rect, radius: f32, color: Color32) {
        let disc = self.disc(radius);
        for way in CORNERS {
            let centre = middle.center() + way * middle.size() / 2.0;
            let uv = Rect::from_two_pos(disc.uv.center(), disc.uv.center() + way * disc.uv.size() / 2.0 / disc.reach);
            mesh.add_rect_with_uv(Rect::from_two_pos(centre, centre + way * radius), uv, color);
        }
    }
}
