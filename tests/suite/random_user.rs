//! A seeded random user. `VIEWLAB_ACTIONS` and `VIEWLAB_SEED` make it long; see docs/testing.md.

use crate::driver::Window;
use crate::support::{one_of, setting};
use crate::testing::printouts::PRINTOUTS;
use egui::accesskit::Role;
use egui::{Event, Key, Modifiers, Pos2, pos2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use fastrand::Rng;
use viewlab::format::write_scene;
use viewlab::lesson::course;
use viewlab::lesson::draft::Draft;
use viewlab::lesson::marks::Shape;
use viewlab::lesson::problems::TOPICS;
use viewlab::scene::presentation::Panel;
use viewlab::session::Command;
use viewlab::session::dialogs::Dialog;
use viewlab::text::named::Named;

#[rustfmt::skip]
const TYPED: &[&str] = &[
    "0", "-0", "1", "-1", "2", "0.5", "90", "180", "179.999999", "1e-300", "1e-11", "1e-6", "1e6", "1e12", "-1e12", "1e308", "inf", "-inf", "nan",
    "1/0", "16:9", "1,5", "3 rad", "", "x", "$\\frac{$ {{",
];

#[rustfmt::skip]
const KEYS: &[Key] = &[
    Key::PageDown, Key::PageUp, Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::Space, Key::Enter, Key::Escape, Key::Escape, Key::Tab, Key::F5,
    Key::W, Key::A, Key::Q, Key::R, Key::H, Key::M, Key::N, Key::Num1, Key::Num2, Key::OpenBracket, Key::CloseBracket, Key::Questionmark,
    Key::O, Key::T, Key::L, Key::Slash, Key::P, Key::C, Key::Tab, Key::Backspace, Key::PageDown,
];

/// These would spend seconds on each click.
const AVOIDED: [&str; 4] = ["Export…", "Export handout", "Export the chapter", "Save as HTML"];

fn anywhere(window: &Window, random: &mut Rng) -> Pos2 {
    let screen = window.harness.ctx.content_rect();
    pos2(screen.width() * random.f32(), screen.height() * random.f32())
}

fn control(window: &Window, random: &mut Rng, roles: &[Role]) -> Pos2 {
    let nodes: Vec<_> =
        window.harness.query_all_by(|node| roles.contains(&node.role()) && node.bounding_box().is_some()).collect();
    // An open menu comes last, and would hardly ever be hit by an even choice.
    let first =
        if egui::Popup::is_any_open(&window.harness.ctx) { nodes.len().saturating_sub(random.usize(4..30)) } else { 0 };
    let node = nodes.get(random.usize(first..nodes.len().max(first + 1)));
    let is_allowed = |node: &&egui_kittest::Node| {
        !AVOIDED.iter().any(|name| node.accesskit_node().label().is_some_and(|label| label.starts_with(name)))
    };
    node.filter(is_allowed).map_or_else(|| anywhere(window, random), |node| node.rect().center())
}

fn click(window: &mut Window, at: Pos2) {
    window.frame([Event::PointerMoved(at)]);
    for pressed in [true, false] {
        close_path_dialog(window);
        window.press_at(at, pressed);
    }
}

fn key(window: &mut Window, modifiers: Modifiers, key: Key) {
    close_path_dialog(window);
    window.frame([true, false].map(|pressed| Event::Key {
        key,
        physical_key: None,
        pressed,
        repeat: false,
        modifiers,
    }));
}

/// So that no file is read or written. It may open in any frame, so this comes before every key and click.
fn close_path_dialog(window: &mut Window) {
    while window.app().session.dialogs.open == Some(Dialog::Path) {
        window.app().session.dialogs.close();
        window.frame([]);
    }
}

fn drag(window: &mut Window, random: &mut Rng) {
    let Some((rect, figure)) = window.app().cards.panels.in_card(0).and_then(|panel| panel.drawn()) else {
        return;
    };
    let marker = figure
        .markers
        .get(random.usize(..figure.markers.len() + 1))
        .map(|marker| rect.min + vec2(marker.at.x as f32, marker.at.y as f32));
    let from = marker
        .filter(|_| random.u8(..3) == 0)
        .unwrap_or_else(|| control(window, random, &[Role::Slider, Role::Image, Role::Splitter, Role::SpinButton]));
    let to = from.lerp(anywhere(window, random), random.f32().powi(2));
    window.frame([Event::PointerMoved(from)]);
    window.press_at(from, true);
    window.frame([Event::PointerMoved(to)]);
    close_path_dialog(window);
    window.press_at(to, false);
}

/// Goes where a few clicks in a row lead, which chance alone would hardly ever do.
fn visit(window: &mut Window, random: &mut Rng) {
    let topics = (0..3).map(|_| &TOPICS[random.usize(..TOPICS.len())]).collect();
    let command = match random.u8(..8) {
        0 | 1 => Command::StartPractice(topics, random.bool()),
        2 | 3 => Command::EditLesson,
        4 => Command::AddStep,
        5 => Command::StartMark(Some(Shape::ALL[random.usize(..Shape::ALL.len())].0)),
        6 => Command::SetExam,
        _ => Command::Maximise(random.usize(..3)),
    };
    command.apply(&mut window.app().session);
    window.frame([]);
}

fn act(window: &mut Window, random: &mut Rng) {
    match random.u8(..100) {
        0..40 => click(window, control(window, random, &[Role::Button, Role::CheckBox, Role::RadioButton])),
        40..46 => click(window, anywhere(window, random)),
        46..60 => drag(window, random),
        60..72 => {
            click(window, control(window, random, &[Role::SpinButton, Role::TextInput, Role::MultilineTextInput]));
            window.frame([Event::Text(one_of(random, TYPED).into())]);
            key(window, Modifiers::NONE, Key::Enter);
        }
        72..86 => key(window, Modifiers::NONE, one_of(random, KEYS)),
        86..91 => {
            key(window, Modifiers::COMMAND, one_of(random, &[Key::Z, Key::Z, Key::Y, Key::Num0, Key::Plus, Key::Minus]))
        }
        91..93 => window.frame([
            Event::PointerMoved(anywhere(window, random)),
            Event::Zoom(one_of(random, &[0.01, 0.7, 1.5, 100.0])),
        ]),
        93 => window.frame([Event::Paste(one_of(random, PRINTOUTS).into())]),
        94 => visit(window, random),
        95..97 => {
            let lesson = course::named(one_of(random, course::FILES).0).unwrap();
            window.app().session.open_lesson(&lesson.id, random.usize(1..=lesson.steps.len())).unwrap();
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
            window.size = one_of(random, &sizes).into();
            window.frame([]);
        }
    }
}

fn assert_sound(window: &mut Window) {
    // The packed part of a link may spell anything.
    let has_nan = |text: &String| text.split("#v=").next().is_some_and(|words| words.contains("NaN"));
    assert!(!window.texts().iter().any(has_nan), "{}", window.text());
    let panels = &window.app().cards.panels;
    for (_, figure) in (0..3).filter_map(|index| panels.in_card(index)?.drawn()) {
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

/// Every lesson that this user begins is kept until it is deleted, which is no leak.
fn delete_drafts(window: &mut Window) {
    let session = &mut window.app().session;
    Command::SetDraft(Draft::default()).apply(session);
    for (key, draft) in session.saved.other_drafts() {
        Command::SwitchDraft(key, draft).apply(session);
        Command::SetDraft(Draft::default()).apply(session);
    }
}

/// What is allocated and not yet freed, by OpenGL's driver too. Resident memory would also count what the allocator
/// merely keeps, which one large export raises for a long time.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn megabytes_in_use() -> f64 {
    // SAFETY: it takes no arguments, and only reads the allocator's counts.
    let heap = unsafe { libc::mallinfo2() };
    (heap.uordblks + heap.hblkhd) as f64 / 1e6
}

/// Only glibc tells, so elsewhere a long run fails.
#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
fn megabytes_in_use() -> f64 {
    0.0
}

#[test]
fn a_random_user_breaks_nothing() {
    let actions = setting("VIEWLAB_ACTIONS", 1500);
    let mut random = Rng::with_seed(setting("VIEWLAB_SEED", 1));
    let mut window = Window::new();
    window.app().session.saved.preferences.motion = true;
    let (mut sizes, mut least) = (Vec::new(), f64::MAX);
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
        // Memory swings with the window's size. A leak would raise its floor.
        if action % 10 == 0 {
            least = least.min(megabytes_in_use());
        }
        if action % 10_000 == 0 {
            println!("{action} actions: at least {least:.1} MB in use, {objects} OpenGL objects");
            sizes.push(std::mem::replace(&mut least, f64::MAX));
            delete_drafts(&mut window);
        }
    }
    if let [_, _, settled, .., last] = sizes[..] {
        assert!(last < 1.25 * settled, "memory grew from {settled:.1} MB to {last:.1} MB");
    }
}

#[test]
fn every_panel_survives_a_window_with_no_room() {
    let mut window = Window::new();
    for is_presenting in [false, true] {
        window.app().session.present(is_presenting);
        for panel in Panel::members() {
            Command::ShowPanel(panel).apply(&mut window.app().session);
            for size in [(1280.0, 2.0), (3.0, 700.0), (1.0, 1.0), (1280.0, 60.0), (60.0, 700.0)] {
                window.size = size.into();
                window.frame([]);
                window.frame([]);
                assert_sound(&mut window);
            }
        }
    }
}

#[test]
fn a_column_with_no_room_for_a_scroll_bar_can_be_pressed_where_that_would_be() {
    let mut window = Window::at_step("look-at", 2);
    for height in [2.0, 100.0, 108.0, 116.0, 124.0] {
        window.resize(1280.0, height);
        let card = window.app().cards.layout.lesson.unwrap();
        for inset in 6..14 {
            window.click_at(card.right_top() + egui::vec2(-inset as f32, 12.0));
        }
        assert_sound(&mut window);
    }
}
