//! The real binary in a real window, under Xvfb.
#![cfg(target_os = "linux")]

use crate::driver::Window;
use crate::support::{crop, difference, outcome, program, read_png, share};
use crate::viewing::testing::assert_mentions;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use viewlab::app::platform::desktop::Desktop;
use viewlab::render::picture::Picture;
use viewlab::session::platform::Platform;
use viewlab::session::saved::SavedData;

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// A display of our own, and its name.
fn display() -> (Running, String) {
    let mut server = Command::new("Xvfb");
    server
        .args(["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut server = Running(server.spawn().expect("Xvfb is needed; scripts/test installs it"));
    let mut number = String::new();
    BufReader::new(server.0.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
    (server, format!(":{}", number.trim()))
}

/// Waits for a screenshot that passes a test.
fn eventually(display: &str, passes: impl Fn(&Picture) -> bool) -> Picture {
    let screenshot = |_| {
        std::thread::sleep(Duration::from_millis(250));
        read_png(
            &Command::new("import").args(["-display", display, "-window", "root", "png24:-"]).output().unwrap().stdout,
        )
    };
    (0..240).map(screenshot).find(passes).expect("the window never showed it")
}

/// The program on a display of its own, once it shows its first picture.
struct Opened {
    _running: [Running; 2],
    _home: tempfile::TempDir,
    display: String,
    first: Picture,
    /// The same interface without a window. It says where things are, and what the picture should be.
    twin: Window,
}

fn open() -> Opened {
    let mut twin = Window::new();
    twin.harness.ctx.set_theme(egui::Theme::Light);
    twin.settle();
    let (server, display) = display();
    let home = tempfile::tempdir().unwrap();
    let expected = twin.picture();
    let window =
        Running(program(home.path()).env("DISPLAY", &display).env("WINIT_X11_SCALE_FACTOR", "1").spawn().unwrap());
    let first = eventually(&display, |picture| difference(picture, &expected, 24) < 0.01);
    Opened { _running: [window, server], _home: home, display, first, twin }
}

fn xdotool(display: &str, words: &str) {
    assert!(Command::new("xdotool").args(words.split(' ')).env("DISPLAY", display).status().unwrap().success());
}

#[test]
fn a_matrix_copied_in_another_program_can_be_pasted() {
    let Opened { _running, _home, display, mut twin, .. } = open();
    let matrix = "1 0 0 0  0 1 0 0  0 0 -3 -4  0 0 -1 0";
    let mut copier = Command::new("xclip");
    copier.args(["-display", &display, "-selection", "clipboard", "-quiet"]).stdin(Stdio::piped());
    let mut copier = Running(copier.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap());
    copier.0.stdin.take().unwrap().write_all(matrix.as_bytes()).unwrap();
    twin.harness.event(egui::Event::Paste(matrix.into()));
    twin.settle();
    let expected = twin.picture();
    xdotool(&display, "search --sync --onlyvisible --name ^viewlab$ windowfocus --sync sleep 1 key ctrl+v");
    eventually(&display, |picture| difference(picture, &expected, 24) < 0.01);
}

#[test]
fn dragging_a_slider_with_the_mouse_changes_all_three_views() {
    let Opened { _running, _home, display, first: before, mut twin } = open();
    let (slider, views) = (twin.rect("fovy"), twin.app().cards.layout.subject());
    let from = slider.left() + 0.29 * slider.width();
    let to = slider.left() + 0.6 * slider.width();
    let y = slider.center().y;
    let moves = format!(
        "mousemove {from:.0} {y:.0} sleep 0.5 mousedown 1 sleep 0.5 mousemove {to:.0} {y:.0} sleep 0.5 mouseup 1"
    );
    xdotool(&display, &moves);
    eventually(&display, |after| {
        views.iter().all(|view| difference(&crop(&before, *view), &crop(after, *view), 24) > 0.02)
    });
}

#[test]
fn a_window_on_old_opengl_says_so() {
    let ((_server, display), home) = (display(), tempfile::tempdir().unwrap());
    let mut old = program(home.path());
    old.env("DISPLAY", display).env("MESA_GL_VERSION_OVERRIDE", "2.1").env("MESA_GLES_VERSION_OVERRIDE", "2.0");
    let (status, _, errors) = outcome(old.output().unwrap());
    assert_eq!(status, 1, "{errors}");
    assert_mentions(&errors, &["OpenGL 3.3", "driver"]);
}

#[test]
fn two_programs_at_once_keep_both_ticks_though_they_are_killed() {
    let home = tempfile::tempdir().unwrap();
    let ticks = || {
        let ctx = egui::Context::default();
        SavedData::open(Desktop::new(&ctx, Some(home.path().join("home"))).store()).progress().0.len()
    };
    let running = [("lens", "5"), ("axonometric", "3")].map(|(lesson, step)| {
        let (server, display) = display();
        let window = program(home.path()).args(["--lesson", lesson, "--step", step]).env("DISPLAY", &display).spawn();
        let window = Running(window.unwrap());
        eventually(&display, |picture| share(picture, [0; 3]) < 0.5);
        ([window, server], display)
    });
    for (count, ((_, display), keys)) in running.iter().zip(["3 slash 2", "4 5"]).enumerate() {
        xdotool(display, "search --sync --onlyvisible --name ^viewlab$ windowfocus --sync sleep 1");
        xdotool(display, &format!("key --delay 500 Return {keys} Return Next"));
        eventually(display, |_| ticks() > count);
    }
    drop(running);
    assert_eq!(ticks(), 2);
}
