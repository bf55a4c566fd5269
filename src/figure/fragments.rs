//! The record of a z-buffer at work: every fragment on a coarse grid, or every fragment at one pixel.

use super::camera_pass::camera_pass;
use super::look::Look;
use super::palette::Palette;
use super::pass::{Facet, Pass};
use super::pick::facets_near;
use crate::mesh::Rgb;
use crate::scene::Scene;
use crate::scene::lab::Unit;
use crate::viewing::Pipeline;
use crate::viewing::matrix::{scale, translate};
use crate::viewing::raster::{Cull, Fragment, Plane, Rasteriser, Verdict, ZBuffer, plane_of};
use crate::viewing::visibility::{depth_order, faces_front};
use glam::{DVec2, dvec2};
use std::cell::RefCell;
use std::rc::Rc;

/// Beyond this the record stops, to keep the window responsive.
const MOST_EVENTS: usize = 200_000;

/// A triangle that made at least one fragment.
#[derive(Clone, Copy, Debug)]
pub struct Source {
    pub object: usize,
    pub index: usize,
    pub color: Rgb,
    /// In the grid's coordinates, with window depth as z.
    pub plane: Option<Plane>,
    pub culled: bool,
}

/// One fragment, and what the depth test made of it.
#[derive(Clone, Copy, Debug)]
pub struct Event {
    /// An index into [`Record::sources`].
    pub source: usize,
    pub fragment: Fragment,
    pub verdict: Verdict,
}

/// All the fragments of a grid or of one pixel, in the order drawn.
#[derive(Clone, Debug, Default)]
pub struct Record {
    pub sources: Vec<Source>,
    pub events: Vec<Event>,
    /// Triangles in the volume that cover no pixel centre because they have no area in the window.
    pub edge_on: usize,
}

impl Record {
    /// The picked pixel's history, or else the grid. Several panels ask for it on every frame, so the last is kept.
    pub fn of(scene: &Scene, pipeline: &Pipeline, palette: &'static Palette) -> Rc<Self> {
        thread_local!(static LAST: RefCell<Option<(Scene, bool, Rc<Record>)>> = RefCell::default());
        LAST.with_borrow_mut(|last| {
            if let Some((old, was_dark, record)) = last
                && *was_dark == palette.dark
                && old.content == scene.content
                && old.selection == scene.selection
            {
                return record.clone();
            }
            let make = if scene.selection.history { Self::of_pixel } else { Self::of_grid };
            let record = Rc::new(make(scene, pipeline, &Look::new(DVec2::ONE, palette)));
            last.insert((scene.clone(), palette.dark, record)).2.clone()
        })
    }

    /// The whole image on the laboratory's grid.
    pub fn of_grid(scene: &Scene, pipeline: &Pipeline, look: &Look) -> Self {
        let pass = camera_pass(scene, pipeline, look);
        let mut record = Self::default();
        let rasteriser = Rasteriser {
            range: pass.rules.range,
            cull: pass.rules.cull,
            ..Rasteriser::new(scene.content.lab.grid, scene.content.lab.grid)
        };
        let mut order: Vec<(usize, usize)> = pass.facets().map(|facet| (facet.item, facet.index)).collect();
        if scene.content.lab.shuffle > 0 {
            let given = order.clone();
            fastrand::Rng::with_seed(scene.content.lab.shuffle as u64).shuffle(&mut order);
            // With two triangles, half of all shuffles would change nothing.
            if order.len() == 2 {
                order = if scene.content.lab.shuffle % 2 == 1 { vec![given[1], given[0]] } else { given };
            }
        }
        record.draw(&pass, rasteriser, order.into_iter().map(|(item, index)| pass.facet(item, index)));
        record
    }

    /// The fragments at one pixel of the viewport, with those of culled triangles among them.
    pub fn of_pixel(scene: &Scene, pipeline: &Pipeline, look: &Look) -> Self {
        let mut pass = camera_pass(scene, pipeline, look);
        let size = dvec2(pipeline.viewport.width, pipeline.viewport.height);
        let centre = (dvec2(scene.selection.pixel[0] as f64, scene.selection.pixel[1] as f64) + 0.5) / size * 2.0 - 1.0;
        // Magnified until the pixel is the whole picture.
        pass.clip_from_world = scale(size.x, size.y, 1.0) * translate(-centre.extend(0.0)) * pass.clip_from_world;
        let mut facets = facets_near(&pass, DVec2::ZERO);
        if pass.rules.sorted {
            facets = depth_order(&facets.iter().map(|facet| facet.clip).collect::<Vec<_>>())
                .into_iter()
                .map(|i| facets[i])
                .collect();
        }
        let mut record = Self::default();
        record.draw(&pass, Rasteriser { range: pass.rules.range, ..Rasteriser::new(1, 1) }, facets.into_iter());
        record
    }

    fn draw(&mut self, pass: &Pass, rasteriser: Rasteriser, facets: impl Iterator<Item = Facet>) {
        let mut buffer = ZBuffer::new(&rasteriser, pass.rules.format);
        for facet in facets {
            let (source, before) = (self.sources.len(), self.events.len());
            let culled = pass.rules.cull == Cull::Back && !faces_front(facet.clip);
            rasteriser.triangle(facet.clip, |fragment| {
                let verdict =
                    if culled { Verdict { kept: false, ..buffer.peek(fragment) } } else { buffer.test(fragment) };
                let kept = verdict.kept || !(culled || pass.rules.depth_test);
                self.events.push(Event { source, fragment, verdict: Verdict { kept, ..verdict } });
            });
            if self.events.len() > before {
                let plane = plane_of(&rasteriser.window_polygon(facet.clip));
                self.sources.push(Source {
                    object: pass.items[facet.item].object,
                    index: facet.index,
                    color: pass.shade(&facet, None),
                    plane,
                    culled,
                });
            } else if pass.items[facet.item].mesh.count() < 1000 {
                let polygon = rasteriser.window_polygon(facet.clip);
                self.edge_on += usize::from(!polygon.is_empty() && plane_of(&polygon).is_none());
            }
            if self.events.len() > MOST_EVENTS {
                return;
            }
        }
    }

    /// The number of fragments done after one more, or one fewer, `unit`.
    pub fn step(&self, done: usize, unit: Unit, forward: bool) -> usize {
        let is_boundary = |&count: &usize| match (self.events.get(count.wrapping_sub(1)), self.events.get(count)) {
            (Some(last), Some(next)) if unit != Unit::Fragment => {
                last.source != next.source || (unit == Unit::ScanLine && last.fragment.y != next.fragment.y)
            }
            _ => true,
        };
        let done = done.min(self.events.len());
        if forward { (done + 1..=self.events.len()).find(is_boundary) } else { (0..done).rev().find(is_boundary) }
            .unwrap_or(done)
    }

    /// For each cell of a square grid, bottom row first, the event that owns it after `done` fragments.
    pub fn owners(&self, grid: usize, done: usize) -> Vec<Option<&Event>> {
        let mut cells = vec![None; grid * grid];
        for event in self.events.iter().take(done).filter(|event| event.verdict.kept) {
            cells[event.fragment.y * grid + event.fragment.x] = Some(event);
        }
        cells
    }
}
