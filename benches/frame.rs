//! What a frame costs, against a frame of an empty egui panel. `docs/performance.md` has the figures.
//! With `-- drag` it measures the first row alone, which suits a profiler.
//!
//! The real interface is driven with pointer events and painted through the window's own OpenGL path. Each of its
//! frames is followed by an empty one, so that both see the same machine, and both wait until the driver has finished.

use egui::{Event, Modifiers, PointerButton, Pos2, Rect, pos2, vec2};
use glam::DVec3;
use std::sync::Arc;
use std::time::Instant;
use viewlab::app::App;
use viewlab::app::platform::desktop::Desktop;
use viewlab::format::presets;
use viewlab::lesson::course;
use viewlab::mesh::import::Model;
use viewlab::mesh::{Mesh, Triangles};
use viewlab::render::gl::{Headless, Offscreen};
use viewlab::scene::display::{Display, Method, Style};
use viewlab::scene::presentation::Route;
use viewlab::session::opening::scene_of_model;
use viewlab::viewing::glam::{dvec2, vec3};

const SIZE: [u32; 2] = [1600, 900];
const FRAMES: usize = 300;

struct Surface {
    ctx: egui::Context,
    offscreen: Offscreen,
}

impl Surface {
    fn new(headless: &Headless) -> Self {
        Self { ctx: egui::Context::default(), offscreen: Offscreen::new(headless.gl.clone()).expect("OpenGL 3.3") }
    }

    /// Milliseconds for the whole frame, and for the part before OpenGL is called.
    fn frame(&mut self, events: Vec<Event>, show: impl FnMut(&mut egui::Ui)) -> [f64; 2] {
        let screen = Rect::from_min_size(Pos2::ZERO, vec2(SIZE[0] as f32, SIZE[1] as f32) / self.ctx.zoom_factor());
        let time = Some(self.ctx.cumulative_frame_nr() as f64 / 60.0);
        let start = Instant::now();
        let mut output =
            self.ctx.run_ui(egui::RawInput { screen_rect: Some(screen), events, time, ..Default::default() }, show);
        let primitives = self.ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point);
        let own = start.elapsed();
        let painted = self.offscreen.paint_primitives(&primitives, output, SIZE, App::background(&self.ctx));
        painted.and_then(|()| self.offscreen.finish()).expect("the frame is drawn");
        [start.elapsed(), own].map(|time| time.as_secs_f64() * 1000.0)
    }
}

struct Bench {
    app: App,
    ours: Surface,
    empty: Surface,
}

#[derive(Default)]
struct Times {
    whole: Vec<f64>,
    own: Vec<f64>,
    empty: Vec<f64>,
}

fn percentile(times: &[f64], share: f64) -> f64 {
    let mut sorted = times.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() - 1) as f64 * share).round() as usize]
}

impl Times {
    fn ratio(&self) -> f64 {
        percentile(&self.whole, 0.5) / percentile(&self.empty, 0.5)
    }

    fn print(&self, name: &str) {
        print_row(name, &self.whole, &format!("{:>8.2}{:>7.2}×", percentile(&self.empty, 0.5), self.ratio()));
    }
}

fn print_row(name: &str, times: &[f64], rest: &str) {
    println!("{name:<52}{:>8.2}{:>8.2}{rest}", percentile(times, 0.5), percentile(times, 0.99));
}

/// From 0 to 1 and back, never resting.
fn swing(frame: usize) -> f32 {
    ((frame % 80) as f32 / 40.0 - 1.0).abs()
}

impl Bench {
    fn frame(&mut self, events: Vec<Event>) -> [f64; 2] {
        self.ours.frame(events, |ui| self.app.show(ui))
    }

    /// The first few frames compile shaders and upload meshes, and are not counted.
    fn measure(&mut self, frames: usize, mut events: impl FnMut(&mut App, usize) -> Vec<Event>) -> Times {
        let mut times = Times::default();
        for frame in 0..frames + 4 {
            let events = events(&mut self.app, frame);
            let [whole, own] = self.frame(events);
            let [empty, _] = self.empty.frame(Vec::new(), |ui| _ = egui::CentralPanel::default().show(ui, |_| ()));
            for (list, time) in [(&mut times.whole, whole), (&mut times.own, own), (&mut times.empty, empty)] {
                if frame >= 4 {
                    list.push(time);
                }
            }
        }
        times
    }

    fn drag(&mut self, frames: usize, from: Pos2, to: Pos2) -> Times {
        let button = |pressed| {
            vec![Event::PointerButton { pos: to, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE }]
        };
        self.frame(vec![Event::PointerMoved(to)]);
        self.frame(button(true));
        let times = self.measure(frames, |_, frame| vec![Event::PointerMoved(from.lerp(to, swing(frame)))]);
        self.frame(button(false));
        self.frame(vec![Event::PointerGone]);
        times
    }

    fn drag_fovy(&mut self, frames: usize) -> Times {
        let card = self.app.cards.layout.camera.expect("the camera's card");
        let on_rail = |part: f32| pos2(card.left() + card.width() * part, card.top() + 42.0);
        self.app.canvas.gpu().redraws = 0;
        let times = self.drag(frames, on_rail(0.3), on_rail(0.5));
        assert!(self.app.canvas.gpu().redraws as f64 > 2.7 * frames as f64, "the drag must redraw all three views");
        times
    }

    /// For each of some drags: the slowest frame from its start until full quality is back, and how long that takes after it.
    fn rests(&mut self) -> [Vec<f64>; 2] {
        let (mut slowest, mut until_full) = (Vec::new(), Vec::new());
        for _ in 0..9 {
            let mut times = self.drag_fovy(20).whole;
            while times.len() < 50
                || self
                    .app
                    .canvas
                    .gpu()
                    .unfinished_in
                    .is_some_and(|frame| frame + 2 >= self.ours.ctx.cumulative_frame_nr())
            {
                times.push(self.frame(Vec::new())[0]);
            }
            slowest.push(percentile(&times, 1.0));
            until_full.push(times[20..].iter().sum());
        }
        [slowest, until_full]
    }

    fn open(&mut self, lesson: &str, step: usize) {
        self.app.session.open_lesson(lesson, step).expect("a built-in step");
        self.app.session.screen.lines = usize::MAX;
        self.settle();
    }

    fn open_workbench(&mut self) {
        self.app.session.begin(presets::opening(), None, None);
        self.settle();
    }

    fn settle(&mut self) {
        self.app.session.saved.preferences.motion = false;
        for _ in 0..3 {
            self.frame(Vec::new());
        }
    }

    /// Every step with its camera in motion, so that all its views are redrawn.
    fn slowest_step(&mut self) -> (String, Times) {
        let mut shake = |lesson: &str, step: usize, frames: usize| {
            self.open(lesson, step);
            self.measure(frames, |app, frame| {
                app.session.editor.scene.slide_camera(DVec3::X * if frame % 2 == 0 { 0.01 } else { -0.01 });
                Vec::new()
            })
        };
        let lessons = course::all().expect("the built-in lessons");
        let steps = lessons.iter().flat_map(|lesson| (1..=lesson.steps.len()).map(|step| (&lesson.id, step)));
        let rated = steps.map(|(id, step)| (shake(id, step, 9).ratio(), id, step));
        let (_, id, step) = rated.max_by(|a, b| a.0.total_cmp(&b.0)).expect("there are steps");
        (format!("slowest lesson step ({id} {step})"), shake(id, step, FRAMES))
    }

    /// Replaces the objects with rolling ground of about this many triangles.
    fn load(&mut self, triangles: u32) {
        let side = (triangles / 2).isqrt() + 1;
        let point = |i: u32| vec3((i % side) as f32, 0.0, (i / side) as f32) * 8.0 / side as f32;
        let positions = (0..side * side).map(point).map(|p| p.with_y(p.x.sin() * p.z.cos())).collect();
        let corners = (0..side * (side - 1)).filter(|i| i % side != side - 1);
        let indices = corners.flat_map(|i| [[i, i + side, i + 1], [i + 1, i + side, i + side + 1]]).collect();
        let mesh = Arc::new(Mesh::new(Triangles { positions, indices, ..Triangles::default() }));
        mesh.prepare();
        let model = Arc::new(Model { mesh, cameras: Vec::new(), warnings: Vec::new() });
        self.open_workbench();
        self.app.session.editor.scene.content.objects =
            scene_of_model("ground", model, &presets::opening()).content.objects;
        self.frame(Vec::new());
    }

    fn picks(&self) -> Vec<f64> {
        let (.., figure) = self.app.cards.panels.in_card(2).and_then(|panel| panel.drawn()).expect("the image");
        let pick = |i: u32| {
            let at = figure.drawing.size * dvec2(0.35 + f64::from(i % 20) / 66.0, 0.5 + f64::from(i / 20) / 200.0);
            let start = Instant::now();
            figure.pick(at).map(|_| start.elapsed().as_secs_f64() * 1000.0)
        };
        (0..300).filter_map(pick).collect()
    }
}

fn main() {
    let headless = Headless::new().expect("OpenGL 3.3");
    let (ours, empty) = (Surface::new(&headless), Surface::new(&headless));
    let mut bench = Bench { app: App::new(&ours.ctx, None, Box::new(Desktop::new(&ours.ctx, None))), ours, empty };
    println!("{:<52}{:>8}{:>8}{:>8}{:>8}", "milliseconds a frame at 1600×900", "median", "99%", "empty", "ratio");

    bench.open_workbench();
    let dragging = bench.drag_fovy(FRAMES);
    dragging.print("dragging fovy, three views redrawn");
    print_row("own CPU time, opening scene", &dragging.own, "");
    if !std::env::args().any(|argument| argument == "drag") {
        other_work(&mut bench);
    }
    println!("drag ratio: {:.2}", dragging.ratio());
}

/// The last three need the CPU rasteriser, or draw many thick lines.
fn large_model_at_rest(bench: &mut Bench) {
    let usual = bench.app.session.editor.scene.content.display.clone();
    let displays = [
        ("1000000 triangles", usual.clone()),
        ("the same with 8 bits", Display { bits: 8, ..usual.clone() }),
        ("the same, farthest first", Display { method: Method::DepthOrder, ..usual.clone() }),
        ("the same, dashed, 8 bits", Display { style: Style::Dashed, bits: 8, ..usual.clone() }),
    ];
    for (name, display) in displays {
        bench.app.session.editor.scene.content.display = display;
        let [slowest, until_full] = bench.rests();
        print_row(&format!("longest frame, with rest, {name}"), &slowest, "");
        print_row(&format!("until full quality, {name}"), &until_full, "");
    }
    bench.app.session.editor.scene.content.display = usual;
    bench.settle();
}

fn other_work(bench: &mut Bench) {
    bench.open_workbench();
    let tabs = bench.app.cards.layout.tabs.expect("the tabs");
    let world = bench.app.cards.layout.subject()[0];
    bench
        .measure(FRAMES, |_, frame| {
            vec![Event::PointerMoved(tabs.left_center().lerp(tabs.right_center(), swing(frame)))]
        })
        .print("hovering over the matrices");
    bench.drag(FRAMES, world.min + vec2(110.0, 50.0), world.min + vec2(30.0, 50.0)).print("orbiting world space");

    bench.open_workbench();
    bench.app.session.saved.preferences.motion = true;
    bench.app.session.editor.scene.presentation.route = Route::FiveStep;
    let keep_playing = |app: &mut App, _| {
        if !app.session.editor.is_playing() {
            app.session.editor.toggle_playing();
        }
        Vec::new()
    };
    bench.measure(2 * FRAMES, keep_playing).print("playing the stage animation");
    let (name, times) = bench.slowest_step();
    times.print(&name);

    for triangles in [1_000, 1_000_000] {
        bench.load(triangles);
        let times = bench.drag_fovy(FRAMES);
        print_row(&format!("own CPU time, {triangles} triangles"), &times.own, "");
        times.print(&format!("dragging fovy, {triangles} triangles"));
    }
    large_model_at_rest(bench);
    print_row("picking a point in 1000000 triangles", &bench.picks(), "");
}
