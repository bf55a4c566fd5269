//! From a scene to what one view shows, as plain data that the window, a PNG and an SVG all draw.
//!
//! A [`Figure`] has solid [`Pass`]es, which keep their meshes and matrices for the GPU, and on top of them panes,
//! lines, markers and labels that are already projected. Positions are in points from the top left.

mod fit;
pub mod fragments;
pub mod handles;
pub mod hidden;
mod image;
mod labels;
pub mod observer;
mod overlays;
pub mod page;
pub mod palette;
pub mod pass;
mod pen;
pub mod pick;
mod section;
mod sheet;
mod space;

pub use image::frame as image_frame;
pub use labels::text_width;

use crate::scene::explain::class_name;
use crate::scene::mistakes::Mistake;
use crate::scene::named::Named;
use crate::scene::settings::{Style, View};
use crate::scene::{Rgb, Scene};
use crate::viewing::Pipeline;
use glam::{DMat4, DVec2, DVec3};
use handles::Handle;
use observer::Framing;
use palette::Palette;
use pass::Pass;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: DVec2,
    pub size: DVec2,
}

impl Rect {
    pub fn sized(size: DVec2) -> Self {
        Self { min: DVec2::ZERO, size }
    }

    pub fn middle(&self) -> DVec2 {
        self.min + self.size / 2.0
    }

    pub fn contains(&self, point: DVec2) -> bool {
        point.cmpge(self.min).all() && point.cmple(self.min + self.size).all()
    }

    /// Where normalised coordinates land, with the window depth as z.
    pub fn place(&self, ndc: DVec3) -> DVec3 {
        (self.middle() + DVec2::new(ndc.x, -ndc.y) * self.size / 2.0).extend((ndc.z + 1.0) / 2.0)
    }

    /// The normalised x and y of a position.
    pub fn normalise(&self, position: DVec2) -> DVec2 {
        (position - self.middle()) / self.size * DVec2::new(2.0, -2.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Rgb,
    pub opacity: f64,
    pub width: f64,
    pub dashed: bool,
    /// How much of the line still shows where a surface hides it: 1 draws it on top of everything.
    pub hidden: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    /// With the window depth as z.
    pub ends: [DVec3; 2],
    pub stroke: Stroke,
}

/// A convex, translucent polygon.
#[derive(Clone, Debug, PartialEq)]
pub struct Pane {
    pub corners: Vec<DVec3>,
    pub color: Rgb,
    pub opacity: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Marker {
    pub at: DVec2,
    pub color: Rgb,
    pub radius: f64,
    pub hollow: bool,
    /// What dragging it changes.
    pub handle: Option<Handle>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// The middle of the text.
    pub at: DVec2,
    pub text: String,
    pub color: Rgb,
    pub size: f64,
}

impl Label {
    /// The opacity of the patch of background that keeps the text legible.
    pub const BACKING: f64 = 0.82;
}

/// The part of a figure that needs a depth buffer. A renderer redraws it only when it changes.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    pub size: DVec2,
    pub background: Rgb,
    pub antialias: bool,
    pub passes: Vec<Pass>,
    pub panes: Vec<Pane>,
    pub lines: Vec<Line>,
}

impl Drawing {
    pub fn has_large_mesh(&self) -> bool {
        self.passes.iter().flat_map(|pass| &pass.items).any(|item| item.mesh.is_large())
    }

    /// The drawing with a stand-in for each large mesh.
    pub fn coarse(&self) -> Self {
        let mut drawing = self.clone();
        for pass in &mut drawing.passes {
            for item in &mut pass.items {
                let Some(coarse) = item.mesh.coarse().cloned() else { continue };
                item.mesh = coarse;
                // A large mesh has no outline, and the stand-in's creases are not the object's.
                if pass.style == Style::Solid {
                    item.edge_color = None;
                }
            }
        }
        drawing
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub drawing: Drawing,
    pub markers: Vec<Marker>,
    pub labels: Vec<Label>,
    /// Labels that stay where they are put. They join the others once the figure is complete.
    captions: Vec<Label>,
    pub title: String,
    pub subtitle: String,
    /// Carries world space to the clip coordinates of the whole figure, for dragging.
    pub clip_from_world: DMat4,
}

/// How a figure is set, whatever it shows.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub size: DVec2,
    pub palette: &'static Palette,
    /// Multiplies the width of lines and the size of markers.
    pub weight: f64,
    pub text_size: f64,
    /// The image fills the figure and holds only what the camera sees.
    pub bare: bool,
    /// Draws the handles that are only there to be dragged.
    pub handles: bool,
    /// Replaces the observer's own framing, to hold the view still during a drag.
    pub framing: Option<Framing>,
}

impl Look {
    pub fn new(size: DVec2, palette: &'static Palette) -> Self {
        Self {
            size: size.max(DVec2::ONE),
            palette,
            weight: 1.0,
            text_size: 13.0,
            bare: false,
            handles: false,
            framing: None,
        }
    }
}

/// What every part of a figure is made from.
#[derive(Clone, Copy)]
struct Subject<'a> {
    scene: &'a Scene,
    pipeline: &'a Pipeline,
    look: &'a Look,
}

impl Figure {
    fn empty(look: &Look) -> Self {
        let (size, background) = (look.size, look.palette.card);
        let drawing =
            Drawing { size, background, antialias: true, passes: Vec::new(), panes: Vec::new(), lines: Vec::new() };
        let (title, subtitle) = (String::new(), String::new());
        Self {
            drawing,
            markers: Vec::new(),
            labels: Vec::new(),
            captions: Vec::new(),
            title,
            subtitle,
            clip_from_world: DMat4::IDENTITY,
        }
    }

    /// One view of a scene whose matrices are `pipeline`.
    pub fn of(view: View, scene: &Scene, pipeline: &Pipeline, look: &Look) -> Self {
        let subject = Subject { scene, pipeline, look };
        let mut figure = Self { title: view.label().into(), ..Self::empty(look) };
        match view {
            View::World => space::world(&mut figure, subject),
            View::Canonical => space::staged(&mut figure, subject),
            View::Side | View::Top => section::draw(&mut figure, subject, view),
            View::Sheet => sheet::draw(&mut figure, subject),
            View::Image | View::Goal | View::Depth | View::Mistake => image::draw(&mut figure, subject, view),
        }
        if view == View::Image {
            figure.subtitle = class_name(pipeline);
        }
        // The point is what the numbers are about, so no other marker may cover it.
        figure.markers.sort_by_key(|marker| marker.handle == Some(Handle::Point));
        labels::arrange(&mut figure, look);
        figure
    }
}

/// The views that a scene shows. A mistake that is switched on takes a place beside the right picture.
pub fn views(scene: &Scene) -> Vec<View> {
    let chosen = &scene.show.views;
    if scene.display.mistake != Mistake::None && !chosen.contains(&View::Mistake) {
        return vec![View::World, View::Image, View::Mistake];
    }
    chosen.clone()
}
