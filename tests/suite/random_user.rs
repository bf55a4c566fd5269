//! A seeded random user. `VIEWLAB_ACTIONS` and `VIEWLAB_SEED` make it long; see docs/testing.md.

use crate::driver::Window;
use crate::pasted::PRINTOUTS;
use crate::random::Random;
use crate::support::setting;
use egui::accesskit::Role;
use egui::{Event, Key, Modifiers, Pos2, pos2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use viewlab::app::dialogs::Dialog;
use viewlab::lesson::course;
use viewlab::scene::file::write_scene;

#[rustfmt::skip]
const TYPED: &[&str] = &[
    "0", "-0", "1", "-1", "2", "0.5", "90", "180", "179.999999", "1e-300", "1e-11", "1e-6", "1e6", "1e12", "-1e12", "1e308", "inf", "-inf", "nan",
    "1/0", "16:9", "1,5", "3 rad", "", "x", "$\\frac{$ {{",
];

#[rustfmt::skip]
const KEYS: &[Key] = &[
    Key::PageDown, Key::PageUp, Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::Space, Key::Enter, Key::Escape, Key::Escape, Key::Tab, Key::F5,
    Key::W, Key::A, Key::Q, Key::R, Key::H, Key::M, Key::N, Key::Num1, Key::Num2, Key::OpenBracket, Key::CloseBracket, Key::Questionmark,
];

/// These would spend seconds on each click.
const AVOIDED: [&str; 2] = ["Export…", "Export handout"];

fn anywhere(window: &Window, random: &mut Random) -> Pos2 {
    let screen = window.harness.ctx.content_rect();
    pos2(screen.width() * random.0.f32(), screen.height() * random.0.f32())
}

fn control(window: &Window, random: &mut Random, roles: &[Role]) -> Pos2 {
    let nodes: Vec<_> =
        window.harness.query_all_by(|node| roles.contains(&node.role()) && node.bounding_box().is_some()).collect();
    // An open menu comes last, and would hardly ever be hit by an even choice.
    let first = if egui::Popup::is_any_open(&window.harness.ctx) {
        nodes.len().saturating_sub(random.0.usize(4..30))
    } else {
        0
    };
    let node = nodes.get(random.0.usize(first..nodes.len().max(first + 1)));
    let is_allowed = |node: &&egui_kittest::Node| {
        !AVOIDED.iter().any(|name| node.accesskit_node().label().is_some_and(|label| label.starts_with(name)))
    };
    node.filter(is_allowed).map_or_else(|| anywhere(window, random), |node| node.rect().center())
}

fn click(window: &mut Window, at: Pos2) {
    window.frame([Event::PointerMoved(at)]);
    for pressed in [true, false] {
        window.press_at(at, pressed);
    }
}

fn key(window: &mut Window, modifiers: Modifiers, key: Key) {
    window.frame([true, false].map(|pressed| Event::Key {
        key,
        physical_key: None,
        pressed,
        repeat: false,
        modifiers,
    }));
}

/// So that no file is read or written.
fn close_path_dialog(window: &mut Window) {
    while window.app().dialogs.open == Some(Dialog::Path) {
        window.app().dialogs.close();
        window.frame([]);
    }
}

fn act(window: &mut Window, random: &mut Random) {
    match random.0.u8(..100) {
        0..40 => click(window, control(window, random, &[Role::Button, Role::CheckBox, Role::RadioButton])),
        40..46 => click(window, anywhere(window, random)),
        46..60 => {
            let (_, rect, figure) = window.app().views[0].shown.clone().unwrap();
            let marker = figure
                .markers
                .get(random.0.usize(..figure.markers.len() + 1))
                .map(|marker| rect.min + vec2(marker.at.x as f32, marker.at.y as f32));
            let from = marker.filter(|_| random.0.u8(..3) == 0).unwrap_or_else(|| {
                control(window, random, &[Role::Slider, Role::Image, Role::Splitter, Role::SpinButton])
            });
            let to = from.lerp(anywhere(window, random), random.0.f32().powi(2));
            window.frame([Event::PointerMoved(from)]);
            window.press_at(from, true);
            window.frame([Event::PointerMoved(to)]);
            window.press_at(to, false);
        }
        60..72 => {
            click(window, control(window, random, &[Role::SpinButton, Role::TextInput, Role::MultilineTextInput]));
            window.frame([Event::Text(random.one_of(TYPED).into())]);
            close_path_dialog(window);
            key(window, Modifiers::NONE, Key::Enter);
        }
        72..86 => key(window, Modifiers::NONE, random.one_of(KEYS)),
        86..91 => {
            key(window, Modifiers::COMMAND, random.one_of(&[Key::Z, Key::Z, Key::Y, Key::Num0, Key::Plus, Key::Minus]))
        }
        91..93 => window.frame([
            Event::PointerMoved(anywhere(window, random)),
            Event::Zoom(random.one_of(&[0.01, 0.7, 1.5, 100.0])),
        ]),
        93 => window.frame([Event::Paste(random.one_of(PRINTOUTS).into())]),
        94..97 => {
            let lesson = course::named(random.one_of(course::FILES).0).unwrap();
            window.app().open_lesson(&lesson.id, random.0.usize(1..=lesson.steps.len())).unwrap();
            window.frame([]);
        }
        _ => {
            let sizes = [
                (1280.0, 720.0),
                (1280.0, 720.0),
                (1280.0, 720.0),
                (1280.0, 720.0),
                (1600.0, 900.0),
                (820.0, 1180.0),
                (380.0, 700.0),
                (3.0, 700.0),
                (1280.0, 2.0),
                (1.0, 1.0),
            ];
            window.size = random.one_of(&sizes).into();
            window.frame([]);
        }
    }
}

fn assert_sound(window: &mut Window) {
    assert!(window.texts().iter().all(|text| !text.contains("NaN")), "{}", window.text());
    for (.., figure) in window.app().views.iter().filter_map(|view| view.shown.as_ref()) {
        let places = figure.drawing.lines.iter().flat_map(|line| line.ends.map(|end| end.truncate()));
        assert!(
            places
                .chain(figure.markers.iter().map(|marker| marker.at))
                .chain(figure.labels.iter().map(|label| label.at))
                .all(|at| at.is_finite()),
            "{}",
            figure.title
        );
        assert!(figure.labels.iter().all(|label| !label.text.contains("NaN")));
    }
}

fn resident_megabytes() -> u64 {
    let pages =
        std::fs::read_to_string("/proc/self/statm").ok().and_then(|text| text.split(' ').nth(1)?.parse::<u64>().ok());
    pages.unwrap_or(0) / 256
}

#[test]
fn a_random_user_breaks_nothing() {
    let actions = setting("VIEWLAB_ACTIONS", 1500);
    let mut random = Random(fastrand::Rng::with_seed(setting("VIEWLAB_SEED", 1)));
    let mut window = Window::new();
    window.app().saved.preferences.motion = true;
    let mut sizes = Vec::new();
    for action in 1..=actions {
        let acted = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            act(&mut window, &mut random);
            window.frame([]);
            assert_sound(&mut window);
            close_path_dialog(&mut window);
            if action % 10 == 0 {
                window.paint();
            }
        }));
        assert!(acted.is_ok(), "action {action} failed at {} on\n{}", { window.size }, write_scene(window.scene(), ""));
        // At most: two framebuffers for each of 17 views, 18 programs, and the faces and edges of each live mesh.
        let objects = window.app().canvas.gpu().object_count();
        assert!(objects < 150, "{objects} OpenGL objects are alive");
        if action % 10_000 == 0 {
            sizes.push(resident_megabytes());
            println!("{action} actions: {} MB, {objects} OpenGL objects", resident_megabytes());
        }
    }
    if let [_, _, settled, .., last] = sizes[..] {
        assert!(last < settled + settled / 4, "memory grew from {settled} MB to {last} MB");
    }
}
