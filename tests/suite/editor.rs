//! The lesson editor, and lessons in other scripts.

use crate::driver::Window;
use crate::support::run;
use crate::viewing::testing::{assert_close, assert_mentions};
use egui::{Event, Key};
use serde_json::json;
use std::fs;
use viewlab::lesson::course;
use viewlab::lesson::draft::Draft;
use viewlab::text::NoFiles;
use viewlab::viewing::glam::dvec3;

fn tall() -> Window {
    let mut window = Window::new();
    window.resize(1366.0, 1100.0);
    window
}

fn source(window: &mut Window) -> String {
    window.app().session.saved.draft.source.clone()
}

#[test]
fn every_built_in_lesson_goes_through_the_editor_unchanged() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), tall());
    for (id, text) in course::FILES {
        window.app().session.dialogs.close();
        window.app().session.open_lesson(id, 1).unwrap();
        window.settle();
        window.click("Lessons > Edit this lesson…");
        let lesson = course::named(id).unwrap();
        for page in ["Words page", "Panels page", "Marks page", "Task page"] {
            window.click(page);
            for index in 0..lesson.steps.len() {
                window.app().session.dialogs.draft_step = index;
                window.frame([]);
                let session = &window.app().session;
                assert!(session.dialogs.findings.is_empty(), "{id}: {:?}", session.dialogs.findings);
                let (shown, own) = (session.origin.step().unwrap(), &lesson.steps[index]);
                assert!(
                    (&shown.scene, &shown.task, &shown.staging.marks) == (&own.scene, &own.task, &own.staging.marks),
                    "{id} {index}"
                );
            }
        }
        window.click("Save as lesson…");
        window.enter("Path", folder.path().join(id).to_str().unwrap());
        assert_eq!(fs::read_to_string(folder.path().join(id)).unwrap(), *text);

        // A change rewrites the whole file, and must leave all but its own line as it was.
        let mut draft = Draft::of(&lesson, &NoFiles).unwrap();
        let mut data = draft.data().unwrap();
        data["summary"] = "Other.".into();
        draft.change(&data);
        assert_eq!(draft.finish(&NoFiles).unwrap().steps.len(), lesson.steps.len());
        let lines = |text: &str| {
            text.lines()
                .filter(|line| !line.starts_with("summary"))
                .map(String::from)
                .collect::<std::collections::BTreeSet<_>>()
        };
        assert_eq!(lines(&draft.source), lines(text), "{id}");
    }
}

#[test]
fn comments_stay_with_what_they_stand_beside() {
    let first = "# Step one.\n[[step]]\nTitle = 'A' # its claim\nmarks = [\n  # the planes\n  'near',\n  'far',\n  # the angle\n  'fovy',\n]\n[step.projection]\nfar = inf\n";
    let second = "# Step two.\n[[step]]\ntitle = 'B'\n[step.camera]\neye = [1, 2, 8] # far enough\n";
    let mut draft = Draft { source: format!("# Week 3\ntitle = 'T'\n{first}{second}"), path: String::new() };
    let mut data = draft.data().unwrap();
    data["step"][0]["title"] = "C".into();
    data["step"][0]["marks"] = json!(["near", "fovy"]);
    draft.change(&data);
    data["step"].as_array_mut().unwrap().swap(0, 1);
    draft.change(&data);
    let first = first.replace("'A'", "\"C\"").replace("  'far',\n", "");
    assert_eq!(draft.source, format!("# Week 3\ntitle = 'T'\n{second}{first}"));

    let draft = Draft {
        source: "font = 'a.ttf'\n[[step]]\nobject = [{ model = 'm/a.obj' }]\n".into(),
        path: "/course/one/a.toml".into(),
    };
    assert_eq!(draft.moved_to("/course/one/b.toml").source, draft.source);
    assert_mentions(&draft.moved_to("/course/two/b.toml").source, &["../one/a.ttf", "../one/m/a.obj"]);
}

#[test]
fn a_step_with_a_mark_and_a_task_is_built_through_the_interface_alone() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), tall());
    window.click("Lessons > Add this state as a step");
    window.fill("Step text", "fovy is {{fovy}}, and $\\nosuch$");
    window.settle();
    assert_mentions(&window.text(), &["fovy is 45", "⚠ A formula cannot be set"]);
    assert!(window.rect("Step text").bottom() < window.rect("Add a line of working").top() - 15.0);
    window.fill("Step text", "fovy is {{fovy}}");
    window.settle();
    window.click("Add a line of working");
    window.fill("Formula 1", "d = 6");
    window.click("Panels page > Add support > matrices > Marks page > Place length");
    for place in [dvec3(0.0, 2.0, 6.0), dvec3(-0.9, 1.0, 1.6)] {
        let at = window.place_of(0, place);
        window.click_at(at);
    }
    window.fill("Label", "way");
    window.settle();
    assert_mentions(&window.labels(0).join(" "), &["way"]);
    assert_mentions(&source(&mut window), &["length = [\"eye\", \"(-0.9, 1, 1.6)\"]"]);
    window.screenshot("editor-marks");
    window.click("Task page > numbers");
    window.fill("Question", "Where is the eye?");
    window.fill("Answer", "eye.y; eye.q");
    window.settle();
    assert_mentions(&window.text(), &["✗", "eye.q"]);
    window.fill("Answer", "eye.y; 6");
    window.click("Add this state as a step > goal");
    window.fill("Question", "Widen it.");
    window.fill("Goal", "fovy > 70");
    window.settle();
    assert_mentions(&window.text(), &["needs a solution"]);
    window.enter("fovy value", "80");
    window.click("Use this state as the solution > Delete step > Undo edit > Lesson page");
    window.fill("Lesson title", "Zoom");
    window.fill("Site", "https://example.edu/viewlab/");
    window.click("Save as lesson…");
    window.enter("Path", folder.path().join("zoom.toml").to_str().unwrap());
    window.click("Copy link to lesson");
    assert_mentions(&run(folder.path(), "check zoom.toml").1, &["2 step(s) and 2 task(s)"]);

    let link = window.clipboard.clone();
    assert!(link.starts_with("https://example.edu/viewlab/#v=1&own="));
    drop(window);
    let mut student = Window::new();
    student.frame([Event::Paste(link)]);
    student.settle();
    student.fill("Entry 1", "2");
    student.enter("Entry 2", "6");
    assert_mentions(&student.text(), &["fovy is 45", "Right"]);
    student.key(Key::PageDown);
    student.click("Show me");
    assert_close(student.scene().fovy(), 80.0, 1e-9);
}

#[test]
fn a_broken_file_opens_in_the_editor_and_the_earlier_draft_is_kept() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), tall());
    fs::write(folder.path().join("a.toml"), "[[step]]\ntitle = 'unclosed").unwrap();
    window.click("Lessons > Add this state as a step > Drafts > Edit a lesson file…");
    window.enter("Path", folder.path().join("a.toml").to_str().unwrap());
    assert_mentions(&window.text(), &["✗ Line 2"]);
    window.fill("The lesson’s file", "[[step]]\ntitle = 'Mended'");
    window.settle();
    assert_eq!(window.app().session.origin.step().unwrap().title, "Mended");
    window.click("Drafts > My lesson, 1 step");
    assert_mentions(&source(&mut window), &["format = 1"]);
}

#[test]
fn chinese_is_drawn_with_the_lesson_s_font_or_the_system_s_and_its_lines_break() {
    let folder = tempfile::tempdir().unwrap();
    let step = |text: &str| format!("[[step]]\ntext = '{}'\n", text.repeat(20));
    fs::copy("/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf", folder.path().join("own.ttf")).unwrap();
    fs::write(folder.path().join("bad.ttf"), "no font").unwrap();
    let lessons = [
        ("a", "", "视锥近平面"),
        ("b", "", "投影的矩阵"),
        ("c", "font = 'own.ttf'\n", "视锥近平面"),
        ("d", "font = 'bad.ttf'\n", "a"),
    ];
    for (name, top, text) in lessons {
        fs::write(folder.path().join(format!("{name}.toml")), format!("{top}{}", step(text))).unwrap();
    }
    let said = |name: &str| {
        <[String; 2]>::from({
            let (_, out, errors) = run(folder.path(), &format!("check {name}.toml --screen 1280x720"));
            (out, errors)
        })
        .concat()
    };
    assert_mentions(&said("a"), &["no glyph", "names a font"]);
    assert_mentions(&said("d"), &["bad.ttf cannot be used"]);
    assert!(!said("c").contains("glyph") && !said("c").contains("cut off"), "{}", said("c"));
    // Boxes would look alike.
    let picture = |name: &str| {
        run(folder.path(), &format!("render {name}.toml --view app --size 900x600 -o {name}.png"));
        let whole = crate::support::read_png(&fs::read(folder.path().join(format!("{name}.png"))).unwrap());
        crate::support::crop(&whole, egui::Rect::from_x_y_ranges(10.0..=280.0, 115.0..=200.0))
    };
    assert!(picture("a") != picture("b") && picture("a") == picture("c"));
}

#[test]
fn a_changed_scene_is_pointed_out_until_it_is_kept_and_a_mark_shows_where_it_was_placed() {
    let mut window = tall();
    window.click("Lessons > Add this state as a step");
    assert!(!window.text().contains("is not saved"));
    window.enter("fovy value", "60");
    window.click("Back to its own");
    assert_eq!(window.scene().fovy(), 45.0);
    window.enter("fovy value", "90");
    assert_mentions(&window.text(), &["is not saved"]);
    window.click("Use this state as its scene > Task page > numbers");
    window.fill("Answer", "near * tan(fovy / 2)");
    window.settle();
    assert_mentions(&window.text(), &["the answer is 3."]);
    assert_eq!(window.cards(), ["World space", "Canonical volume", "Image"]);
    assert!(!window.text().contains("is not saved") && source(&mut window).contains("fovy = 90"));

    window.click("Marks page > Place label");
    let image = window.cards().iter().position(|card| card == "Image").unwrap();
    let at = window.place_of(image, dvec3(-0.9, 1.0, 1.6));
    window.click_at(at);
    window.settle();
    assert_mentions(&window.labels(image).join(" "), &["label"]);
}

#[test]
fn a_key_in_two_spellings_is_left_to_the_file_s_text() {
    for source in ["[[step]]\ntitle = 'a'\n[steP.task]\nask = 'b'", "step = [{ marks = [{ at = 'P', At = 'eye' }] }]"] {
        let draft = Draft { source: source.into(), path: String::new() };
        assert_mentions(&draft.data().unwrap_err(), &["given twice"]);
    }
}

#[test]
fn the_line_ends_of_windows_stay_in_the_file_and_out_of_its_texts() {
    let mut draft = Draft { source: "[[step]]\r\ntitle = 'a'\r\n".into(), path: String::new() };
    let mut data = draft.data().unwrap();
    data["step"][0]["text"] = "one\ntwo".into();
    draft.change(&data);
    assert_eq!(draft.data(), Ok(data));
    assert_eq!(draft.source.matches('\n').count(), draft.source.matches("\r\n").count());
}

#[test]
fn the_preview_has_its_place_in_the_draft_and_leads_through_it() {
    let mut window = tall();
    window.app().session.open_lesson("perspective-matrix", 2).unwrap();
    window.settle();
    window.click("Lessons > Edit this lesson…");
    assert_mentions(&window.text(), &["Step 2 of 12"]);
    window.click("← Back");
    assert_mentions(&window.text(), &["Step 1 of 12"]);
    assert_eq!(window.app().session.dialogs.draft_step, 0);
    window.click("Next →");
    assert_eq!(window.app().session.dialogs.draft_step, 1);
    window.app().session.dialogs.close();
    window.settle();
    assert_mentions(&window.text(), &["Step 2 of 12"]);
}

#[test]
fn a_mark_s_form_has_the_settings_of_its_own_shape() {
    let mut window = tall();
    window.click("Lessons > Add this state as a step");
    window.app().session.saved.draft.source = "[[step]]\nmarks = [{ length = ['eye', 'origin'] }]".into();
    window.settle();
    window.click("Marks page");
    assert_mentions(&window.text(), &["Offset", "Dashed"]);
    assert!(!window.text().contains("Turns about"));
}

#[test]
fn a_trial_leads_back_to_the_editor_and_the_right_choice_is_named() {
    let mut window = tall();
    window.click("Lessons > Add this state as a step");
    let task = "task = { ask = 'Which?', choices = [['One', 'No.'], ['Two', 'Yes.']], answer = 2 }";
    window.app().session.saved.draft.source = format!("[[step]]\n{task}");
    window.settle();
    window.click("Try it");
    assert!(!window.app().session.is_authoring());
    window.app().session.choose(1);
    assert!(window.app().session.attempt.is_solved);
    let tried = window.app().session.origin.lesson_step.clone().unwrap().lesson;
    assert!(!window.app().session.saved.progress().has(&tried, 0));
    window.click("Reset > ← Back to the editor > Task page");
    assert_mentions(&window.text(), &["✓ Two"]);
}

#[test]
fn a_mark_on_the_middle_of_the_near_plane_follows_it() {
    let mut window = tall();
    window.click("Lessons > Add this state as a step > Marks page > Place point");
    let (eye, target) = (dvec3(0.0, 2.0, 6.0), dvec3(0.0, 0.5, 0.0));
    let middle = window.place_of(0, eye + 3.0 * (target - eye).normalize());
    window.click_at(middle);
    assert_mentions(&source(&mut window), &["eye - near * n"]);
}

#[test]
fn a_step_that_is_added_keeps_the_panels_on_show() {
    let mut window = Window::at_step("perspective-matrix", 11);
    window.resize(1366.0, 1100.0);
    let before = window.cards();
    window.click("Lessons > Add this state as a step");
    assert!(window.app().session.is_authoring() && window.app().session.dialogs.findings.is_empty());
    assert_eq!(window.cards(), before);
    assert_mentions(&source(&mut window), &["The squash", "controls = []"]);
}

#[test]
fn a_draft_can_be_deleted_for_good_or_brought_back() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::open(Some(home.path()), 1.0);
    window.click("Lessons > Add this state as a step");
    let written = window.app().session.saved.draft.clone();
    window.click("Drafts > Delete this draft");
    assert!(!window.app().session.saved.draft.source.contains("[[step]]"));
    window.click("Undo edit");
    assert!(window.app().session.saved.draft == written);
    window.click("Drafts > New lesson");
    window.click(&format!("Drafts > {}, 1 step(s)", written.title()));
    window.click("Drafts > Delete this draft");
    drop(window);
    let mut later = Window::open(Some(home.path()), 1.0);
    let saved = &later.app().session.saved;
    assert!(saved.other_drafts().is_empty() && !saved.draft.source.contains("[[step]]"));
}
