//! `check --screen`, on the course and on lessons with planted faults.

use serde_json::Value;
use std::process::Command;

fn screens(arguments: &[&str]) -> Vec<Value> {
    let output = Command::new(env!("CARGO_BIN_EXE_viewlab"))
        .arg("check")
        .args(arguments)
        .args(["--format", "json"])
        .output()
        .unwrap();
    let entries: Value = serde_json::from_slice(&output.stdout).unwrap();
    entries[0]["screens"].as_array().unwrap().clone()
}

fn measure(step: &str, flags: &[&str]) -> Value {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    std::fs::write(&path, format!("[[step]]\nid = 'planted'\ncontrols = []\n{step}")).unwrap();
    screens(&[&[path.to_str().unwrap()], flags].concat()).remove(0)
}

const DESK: [&str; 2] = ["--screen", "1366x768"];

#[test]
fn the_course_can_be_read_on_every_screen() {
    let sizes: [(&[&str], f64); 4] = [
        (&DESK, 13.0),
        (&["--screen", "390x780"], 13.0),
        (&["--screen", "1280x720", "--present"], 0.025 * 720.0),
        (&["--screen", "1024x768", "--present"], 0.025 * 768.0),
    ];
    for (lesson, _) in viewlab::lesson::course::FILES {
        for (flags, least) in sizes {
            for step in screens(&[&["--lesson", lesson], flags].concat()) {
                let is_readable =
                    step["smallest_type"].as_f64().unwrap() >= least && step["subject_area"].as_f64().unwrap() >= 0.3;
                assert!(is_readable && step["problems"] == serde_json::json!([]), "{lesson} {flags:?}: {step}");
            }
        }
    }
}

#[test]
fn each_planted_fault_is_reported() {
    let crowd = vec!["{ point = 'at', label = 'one of a great many long labels' }"; 40].join(", ");
    for (step, problem) in [
        (format!("subject = 'world'\ntext = '{}'", "m".repeat(60)), "is cut off"),
        (format!("subject = {{ panel = 'world', title = '{}' }}", "A very long title. ".repeat(12)), "is cut off"),
        (format!("subject = 'world'\nmarks = [{crowd}]"), "overlap"),
        (
            "subject = 'image'\nmarks = [{ point = '(50, 0, 0)', in = 'image', label = 'Q' }]".into(),
            "the point “Q” is out of frame",
        ),
        ("subject = 'image'\nobject = []".into(), "The panel “Image” is empty"),
        ("subject = 'world'\nbelow = { title = 'Nothing', text = '' }".into(), "The panel “Nothing” is empty"),
        (
            format!("subject = 'world'\nbelow = {{ title = 'Essay', text = '{}' }}", "Words and words. ".repeat(150)),
            "“Essay” needs scrolling",
        ),
        // Only the solution has the fault.
        ("subject = 'image'\ntask = { ask = '?', answer = 1, solution.object = [] }".into(), "is empty"),
    ] {
        let problems = measure(&step, &DESK)["problems"].to_string();
        assert!(problems.contains(problem), "{problem}: {problems}");
    }
}

#[test]
fn the_lesson_column_may_scroll_except_in_the_hall() {
    let step = format!("subject = 'world'\ntask = {{ ask = '{}', answer = 1 }}", "Words and words. ".repeat(120));
    assert_eq!(measure(&step, &DESK)["problems"], serde_json::json!([]));
    assert!(measure(&step, &["--screen", "1280x720", "--present"])["problems"].to_string().contains("needs scrolling"));
}

#[test]
fn a_script_counts_as_its_formula_and_the_subject_as_its_cards() {
    let step = measure("subject = 'world'\ntext = '$x_{a_b}$'", &["--screen", "1280x720"]);
    assert_eq!((&step["id"], step["smallest_type"].as_f64()), (&"planted".into(), Some(13.0)));
    // The column has 32% of the width; the menu bar and the gaps take a little more.
    assert!((0.6..0.65).contains(&step["subject_area"].as_f64().unwrap()), "{step}");
}
