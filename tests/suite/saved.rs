//! What the window wrote at format 1 still opens. The files in `tests/saved` stand for users' own: never rewrite them.

use crate::driver::Window;
use crate::testing::scene;
use crate::viewing::testing::assert_close;
use std::fs;
use std::path::Path;
use viewlab::lesson::progress::Progress;
use viewlab::lesson::task::Kind;
use viewlab::lesson::{Lesson, course, file};
use viewlab::scene::Scene;
use viewlab::scene::parameters::Field;
use viewlab::session::LessonStep;
use viewlab::text::NoFiles;
use viewlab::viewing::glam::dvec3;

/// The steps that teach the points of format 1's steps, in the old order. In the other lessons, an old step's title is
/// now an id.
const NOW_TAUGHT_BY: [(&str, &str); 4] = [
    ("camera-forms", "roll yaw orbit pan direction-angles one-pose"),
    ("perspective-matrix", "six-planes row-1 row-3 shear pyramid pyramid mirror nsh squash"),
    (
        "view-plane",
        "start-from-the-plane place-the-plane a-window-and-an-eye matrix-1-into-u-v-n matrix-2-shear the-ray matrix-4-normalise",
    ),
    ("z-buffer", "painter cycle first-triangle depth-test increment order"),
];

fn saved(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/saved/format-1").join(name)).unwrap()
}

#[track_caller]
fn assert_cabinet(scene: &Scene) {
    assert_eq!((scene.content.title.as_str(), scene.content.objects.len()), ("House", 2));
    // P is at (0.8, 0.15, −3.35) from the eye, 0.96 before the plane. A cabinet moves it half of that, at 45°.
    let shift = 0.96 * 0.5 * 0.5_f64.sqrt();
    let want = dvec3((0.8 - shift) / 2.16, (0.15 - shift) / 1.62, (2.0 * 3.35 - 8.78) / 4.78);
    let got = scene.pipeline().unwrap().trace(scene.chosen_point().unwrap()).ndc.unwrap();
    assert_close(got.distance(want), 0.0, 1e-9);
}

#[track_caller]
fn assert_zooming(lesson: &Lesson) {
    assert_eq!(lesson.steps.iter().map(|step| &step.title).collect::<Vec<_>>(), ["Wide", "Narrow", "Your turn"]);
    assert_eq!(lesson.steps[0].controls.as_ref().unwrap(), &[Field::Fovy.into(), Field::Near.into()]);
    assert_eq!(lesson.steps[2].task.as_ref().unwrap().kind, Kind::Goal("fovy > 60".into()));
    let scenes = lesson.steps.iter().map(|step| &step.scene).chain(lesson.steps[2].solution());
    for (scene, fovy) in scenes.zip([70.0, 30.0, 30.0, 80.0]) {
        assert_close(scene.fovy(), fovy, 1e-9);
        // The files name no objects, so the floor and the four crates of the opening scene are part of the format.
        assert_eq!(scene.content.objects.len(), 5);
    }
}

#[test]
fn scenes_and_lessons_open() {
    assert_cabinet(&scene(&saved("cabinet.toml")));
    assert_zooming(&file::read("zooming.toml", saved("zooming.toml").as_bytes(), &NoFiles).unwrap());
}

#[test]
fn links_open() {
    let mut window = Window::new();
    window.app().session.open_link(&saved("scene.link"));
    assert_cabinet(window.scene());
    window.app().session.open_link(&saved("lesson.link"));
    assert_zooming(&window.app().session.origin.lesson_step.as_ref().unwrap().lesson);
    window.app().session.open_link(&saved("step.link"));
    assert_eq!(window.app().session.origin.lesson_step.as_ref().unwrap().lesson.id, "three-views");
    assert_close(window.scene().fovy(), 80.0, 1e-9);
}

/// Format 1 knew a step by its number.
#[test]
fn a_number_still_leads_to_the_same_step() {
    let mut window = Window::new();
    for line in saved("steps.txt").lines() {
        let (link, title) = line.split_once(' ').unwrap();
        let words: Vec<&str> =
            title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let (start, number) = link.rsplit_once('=').unwrap();
        let id = match NOW_TAUGHT_BY.iter().find(|(lesson, _)| start.contains(&format!("={lesson}&"))) {
            Some((_, ids)) => ids.split(' ').nth(number.parse::<usize>().unwrap() - 1).unwrap().to_owned(),
            None => words.join("-").to_lowercase(),
        };
        let session = &mut window.app().session;
        for link in [link, &format!("{start}={id}")] {
            session.begin(Scene::default(), None, None);
            session.open_link(link);
            assert_eq!(session.origin.step().and_then(|step| step.id.as_ref()), Some(&id), "{link}");
        }
        let LessonStep { lesson, index } = session.origin.lesson_step.clone().unwrap();
        let tick = format!(r#"{{"lesson": "{}", "step": {number}, "owner": "built-in"}}"#, lesson.id);
        let progress = Progress(vec![serde_json::from_str(&tick).unwrap()]);
        let solved: Vec<usize> = (0..lesson.steps.len()).filter(|&index| progress.has(&lesson, index)).collect();
        assert_eq!(solved, [index], "{link}");
        // A tick shows only on a step that has a task.
        let had_task = !saved("steps-without-tasks.txt").lines().any(|old| old == link);
        assert!(lesson.steps[index].task.is_some() || !had_task, "{link}");
    }
}

#[test]
fn progress_unsaved_work_and_the_draft_return() {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("memory.json"), saved("memory.json")).unwrap();
    let mut window = Window::open(Some(home.path()), 1.0);
    window.app().session.resume();
    window.settle();
    assert_cabinet(window.scene());
    let data = &window.app().session.saved;
    assert!(data.progress().has(&course::named("three-views").unwrap(), 8));
    assert_eq!((data.preferences.site.as_str(), data.recent().len()), ("https://example.edu/viewlab/", 2));
    assert_zooming(&data.draft.finish(&NoFiles).unwrap());
    window.click("File > Unsaved work > 1. The three views");
    assert_close(window.scene().fovy(), 80.0, 1e-9);
}

#[test]
fn a_folder_of_records_returns() {
    let home = tempfile::tempdir().unwrap();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/saved/format-1-records")).unwrap() {
        let entry = entry.unwrap();
        fs::copy(entry.path(), home.path().join(entry.file_name())).unwrap();
    }
    let mut window = Window::open(Some(home.path()), 1.0);
    window.app().session.resume();
    window.settle();
    assert_eq!(window.app().session.origin.step().unwrap().id.as_deref(), Some("project-a-point"));
    let data = &window.app().session.saved;
    assert!(data.progress().has(&course::named("three-views").unwrap(), 8));
    assert!(data.progress().has(&course::named("homogeneous").unwrap(), 1));
    assert_eq!((data.preferences.zoom, data.recent().len(), data.unsaved_work().len()), (1.1, 2, 1));
    assert_zooming(&data.draft.finish(&NoFiles).unwrap());
}
