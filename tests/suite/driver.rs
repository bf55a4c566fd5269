//! Drives the real interface without a window. Controls are found by the names that a screen reader gets.
//!
//! The harness fails on any character that the fonts lack, and on any control without a name.

use crate::support::crop;
use egui::{Event, Key, Modifiers, PointerButton, Pos2, Rect, Vec2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, TestRenderer};
use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;
use viewlab::app::App;
use viewlab::app::platform::desktop::Desktop;
use viewlab::render::gl::{Headless, Offscreen};
use viewlab::render::picture::Picture;
use viewlab::scene::Scene;
use viewlab::viewing::glam::DVec3;

struct Textures(Rc<RefCell<Offscreen>>);

impl TestRenderer for Textures {
    fn handle_delta(&mut self, delta: &mut egui::TexturesDelta) {
        self.0.borrow_mut().update_textures(delta);
    }
}

pub struct Window {
    pub harness: Harness<'static, Option<App>>,
    /// In the screen's own units, before the interface zooms.
    pub size: Vec2,
    pub clipboard: String,
    offscreen: Rc<RefCell<Offscreen>>,
    _context: Headless,
}

impl Window {
    pub fn new() -> Self {
        Self::open(None, 1.0)
    }

    /// `home` is where it remembers things.
    pub fn open(home: Option<&Path>, density: f32) -> Self {
        Self::start(home, density, |_| ())
    }

    /// `first` runs before the first frame, as a link or a file on the command line does.
    pub fn start(home: Option<&Path>, density: f32, first: impl Fn(&mut App) + 'static) -> Self {
        let context = Headless::new().unwrap();
        let size = vec2(1280.0, 720.0);
        let home = home.map(Path::to_owned);
        let gl = context.gl.clone();
        let offscreen = Rc::new(RefCell::new(Offscreen::new(context.gl.clone()).unwrap()));
        let show = move |ui: &mut egui::Ui, app: &mut Option<App>| match app {
            Some(app) => {
                ui.set_clip_rect(ui.ctx().content_rect());
                app.show(ui);
            }
            None => {
                first(app.insert(App::new(ui.ctx(), Some(gl.clone()), Box::new(Desktop::new(ui.ctx(), home.clone())))))
            }
        };
        let builder =
            Harness::builder().with_size(size).with_pixels_per_point(density).with_step_dt(0.05).with_max_steps(1);
        let harness = builder.renderer(Textures(offscreen.clone())).build_ui_state(show, None);
        let mut window = Self { harness, size, clipboard: String::new(), offscreen, _context: context };
        window.app().session.saved.preferences.motion = false;
        window.settle();
        window
    }

    pub fn app(&mut self) -> &mut App {
        self.harness.state_mut().as_mut().unwrap()
    }

    pub fn scene(&mut self) -> &mut Scene {
        &mut self.app().session.editor.scene
    }

    pub fn begin(&mut self, scene: Scene) {
        self.app().session.begin(scene, None, None);
        self.settle();
    }

    pub fn frame(&mut self, events: impl IntoIterator<Item = Event>) {
        self.harness.set_size(self.size / self.harness.ctx.zoom_factor());
        self.harness.input_mut().events.extend(events);
        self.harness.step();
        for command in &self.harness.output().platform_output.commands {
            if let egui::OutputCommand::CopyText(text) = command {
                self.clipboard = text.clone();
            }
        }
    }

    /// Runs until loading and motion are over.
    pub fn settle(&mut self) {
        self.frame([]);
        while self.app().session.platform.loading().is_some() || self.app().session.editor.is_moving() {
            self.frame([]);
        }
        self.frame([]);
    }

    /// The text of everything on show.
    pub fn texts(&self) -> Vec<String> {
        let nodes = self.harness.root().children_recursive();
        nodes.flat_map(|node| [node.accesskit_node().label(), node.accesskit_node().value()]).flatten().collect()
    }

    pub fn text(&self) -> String {
        self.texts().join("\n")
    }

    /// The control with this name, or else the last whose name starts so.
    #[track_caller]
    pub fn rect(&self, name: &str) -> Rect {
        let named = |fits: &dyn Fn(&str) -> bool| {
            self.harness
                .query_all_by(|node| {
                    node.role() != egui::accesskit::Role::Label && node.label().is_some_and(|label| fits(&label))
                })
                .last()
                .map(|node| node.rect())
        };
        named(&|label| label == name)
            .or_else(|| named(&|label| label.starts_with(name)))
            .unwrap_or_else(|| panic!("no control is called {name:?} among {:?}", self.texts()))
    }

    pub fn press_at(&mut self, pos: Pos2, pressed: bool) {
        self.frame([
            Event::PointerMoved(pos),
            Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE },
        ]);
    }

    pub fn hover(&mut self, pos: Pos2) {
        self.frame([Event::PointerMoved(pos)]);
        self.frame([]);
    }

    pub fn click_at(&mut self, pos: Pos2) {
        self.frame([Event::PointerMoved(pos)]);
        for pressed in [true, false] {
            self.press_at(pos, pressed);
        }
        self.settle();
    }

    #[track_caller]
    pub fn click(&mut self, names: &str) {
        for name in names.split(" > ") {
            self.click_at(self.rect(name).center());
        }
    }

    pub fn drag(&mut self, from: Pos2, to: Pos2) {
        self.frame([Event::PointerMoved(from)]);
        self.press_at(from, true);
        for step in 1..=3 {
            self.frame([Event::PointerMoved(from.lerp(to, step as f32 / 3.0))]);
        }
        self.press_at(to, false);
        self.settle();
    }

    /// Drags a slider's handle to a part of its length.
    #[track_caller]
    pub fn slide(&mut self, name: &str, part: f32) {
        let rect = self.rect(name);
        self.drag(rect.center(), rect.left_center().lerp(rect.right_center(), part));
    }

    pub fn chord(&mut self, modifiers: Modifiers, key: Key) {
        self.frame([true, false].map(|pressed| Event::Key {
            key,
            physical_key: None,
            pressed,
            repeat: false,
            modifiers,
        }));
        self.settle();
    }

    pub fn key(&mut self, key: Key) {
        self.chord(Modifiers::NONE, key);
    }

    /// Replaces the text of a field.
    #[track_caller]
    pub fn fill(&mut self, name: &str, text: &str) {
        self.click(name);
        self.chord(Modifiers::COMMAND, Key::A);
        self.frame([Event::Text(text.into())]);
    }

    #[track_caller]
    pub fn enter(&mut self, name: &str, text: &str) {
        self.fill(name, text);
        self.key(Key::Enter);
    }

    /// Draws the last frame. An OpenGL error fails the test.
    pub fn paint(&mut self) {
        let (ctx, last) = (&self.harness.ctx, self.harness.output());
        let output = egui::FullOutput {
            shapes: last.shapes.clone(),
            pixels_per_point: last.pixels_per_point,
            ..Default::default()
        };
        let size = (ctx.content_rect().size() * last.pixels_per_point).round().max(Vec2::splat(1.0));
        let mut offscreen = self.offscreen.borrow_mut();
        offscreen
            .paint(ctx, output, [size.x as u32, size.y as u32], App::background(ctx))
            .and_then(|()| offscreen.finish())
            .unwrap();
        drop(offscreen);
        assert_eq!(self.app().canvas.gpu().failure, None);
    }

    pub fn picture(&mut self) -> Picture {
        self.paint();
        self.offscreen.borrow().read()
    }

    /// The figure in a card of the row, and where it is.
    pub fn drawn(&mut self, slot: usize) -> (Rect, &viewlab::figure::Figure) {
        self.app().cards.panels.in_card(slot).unwrap().drawn().unwrap()
    }

    /// The pixels of each view.
    pub fn views(&mut self) -> Vec<Picture> {
        let picture = self.picture();
        let count = self.app().cards.layout.subject().len();
        let scale = self.harness.ctx.pixels_per_point();
        (0..count).map(|slot| crop(&picture, self.drawn(slot).0 * scale)).collect()
    }

    /// Saves a screenshot if `VIEWLAB_SCREENSHOTS` names a folder.
    pub fn screenshot(&mut self, name: &str) {
        if let Some(folder) = std::env::var_os("VIEWLAB_SCREENSHOTS") {
            self.frame([Event::PointerGone]);
            for _ in 0..6 {
                self.frame([]);
            }
            std::fs::write(Path::new(&folder).join(format!("{name}.png")), self.picture().to_png().unwrap()).unwrap();
        }
    }

    /// Where a point of the world is drawn in a view.
    pub fn place_of(&mut self, slot: usize, point: DVec3) -> Pos2 {
        let (rect, figure) = self.drawn(slot);
        let at = viewlab::figure::Rect::sized(figure.drawing.size).place(figure.clip_from_world.project_point3(point));
        rect.min + vec2(at.x as f32, at.y as f32)
    }
}

impl Window {
    /// A window on the first step of a lesson with this text.
    pub fn with_lesson(text: &str) -> Self {
        let mut window = Self::new();
        let lesson = viewlab::lesson::file::read("mine.toml", text.as_bytes(), &viewlab::text::NoFiles).unwrap();
        window.app().session.go_to(viewlab::session::LessonStep { lesson: lesson.into(), index: 0 });
        window.settle();
        window
    }

    /// `step` counts from 1.
    pub fn at_step(lesson: &str, step: usize) -> Self {
        let mut window = Self::new();
        window.app().session.open_lesson(lesson, step).unwrap();
        window.settle();
        window
    }

    pub fn resize(&mut self, width: f32, height: f32) {
        self.size = vec2(width, height);
        self.settle();
        self.settle();
    }

    /// The names of the cards that hold panels, the subject's first.
    pub fn cards(&mut self) -> Vec<String> {
        self.app().cards.layout.panels.iter().map(|placed| placed.card.name().to_owned()).collect()
    }

    pub fn labels(&mut self, card: usize) -> Vec<String> {
        self.drawn(card).1.labels.iter().map(|label| label.text.clone()).collect()
    }
}
