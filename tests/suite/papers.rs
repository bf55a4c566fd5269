//! Exams, handouts, copied LaTeX and progress files, from the real binary.

use crate::support::run;
use crate::viewing::testing::assert_mentions;
use serde_json::{Value, json};
use std::fs;
use std::path::Path;
use std::process::Command;

fn written(folder: &Path, arguments: &str, name: &str) -> String {
    let (status, _, errors) = run(folder, &format!("{arguments} -o {name}"));
    assert_eq!(status, 0, "{errors}");
    fs::read_to_string(folder.join(name)).unwrap()
}

/// Returns the log.
fn pdflatex(folder: &Path, tex: &str) -> String {
    assert!(tex.is_ascii(), "{:?}", tex.lines().find(|line| !line.is_ascii()));
    fs::write(folder.join("test.tex"), tex).unwrap();
    let output = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=nonstopmode", "test.tex"])
        .current_dir(folder)
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{}", &log[log.find("\n!").unwrap_or(0)..]);
    log
}

#[test]
fn papers_compile_with_pdflatex_in_any_book_and_any_letters() {
    let folder = tempfile::tempdir().unwrap();
    for options in ["--seed 1", "--seed 2 --book shirley --symbols n:ω,near:N,far:Φ1", "--seed 4 --book direct3d"] {
        let tex = written(folder.path(), &format!("quiz --answers {options}"), "a.tex");
        assert_mentions(&tex, &["\\begin{bmatrix}", ": the key"]);
        assert_eq!(tex.contains("\\omega"), options.contains('ω'));
        assert!(!pdflatex(folder.path(), &tex).contains("Overfull \\hbox"));
    }
}

#[test]
fn copied_latex_is_as_a_person_writes_it_and_compiles() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("a.toml"),
        "symbols = { n = 'w', far = 'Φ' }\npoint = [{ at = [1, 1, 1], label = '$a_#{' }]",
    )
    .unwrap();
    let sources = [
        "a.toml",
        "--lesson clipping --step 4",
        "--lesson view-plane --step 5",
        "--lesson pixel-to-ray",
        "--lesson oblique --step 5",
        "--lesson pinhole --step 8",
        "--lesson camera-forms --step 6",
    ];
    let all: String =
        sources.iter().map(|source| run(folder.path(), &format!("explain {source} --format latex")).1).collect();
    assert_mentions(
        &all,
        &[
            "\\begin{align*}",
            "w &= \\mathrm{unit}(\\mathrm{eye} - \\mathrm{at})",
            "-\\frac{9+3}{9-3} = -2",
            "-\\frac{2}{-2 - 6}",
        ],
    );
    assert!(!all.contains("${-}$"));
    pdflatex(
        folder.path(),
        &format!("\\documentclass{{article}}\\usepackage{{amsmath}}\\begin{{document}}\n{all}\\end{{document}}"),
    );
}

#[test]
fn moodle_gets_a_category_for_each_kind_and_a_field_for_each_number() {
    let (folder, quiz) = (tempfile::tempdir().unwrap(), "quiz --topics look-at,look-at,back-faces --papers 3 --seed 7");
    let key: Value = serde_json::from_str(&written(folder.path(), quiz, "a.json")).unwrap();
    let xml = written(folder.path(), quiz, "a.xml");
    assert!(xml.starts_with("<?xml") && xml == written(folder.path(), quiz, "b.xml"));
    let categories: Vec<&str> = xml.split("<question type=\"category\">").skip(1).collect();
    assert_eq!(categories.len(), 3);
    for (position, category) in categories.iter().enumerate() {
        let questions: Vec<&str> = category.split("<question type=\"cloze\">").skip(1).collect();
        assert_eq!(questions.len(), 3);
        for (paper, question) in questions.iter().enumerate() {
            let own = &key["papers"][paper]["questions"][position];
            assert_mentions(
                category,
                &[&format!(
                    "$course$/top/viewlab/{}/{}<",
                    own["topic"].as_str().unwrap(),
                    own["kind"].as_str().unwrap()
                )],
            );
            let answers = own["parts"]
                .as_array()
                .unwrap()
                .iter()
                .map(|part| part["answer"].to_string())
                .collect::<Vec<_>>()
                .join(",");
            let want: Vec<f64> = answers.split([',', '[', ']']).filter_map(|number| number.parse().ok()).collect();
            let fields = question.split(":NUMERICAL:=").skip(1).map(|rest| rest.split_once('}').unwrap().0);
            let got: Vec<f64> =
                fields.map(|field| field.split_once(":0.01#Right.").unwrap().0.parse().unwrap()).collect();
            assert!(got.len() == want.len() && got.iter().zip(want).all(|(got, want)| (got - want).abs() < 1e-6));
            assert_mentions(question, &["~%0%", "<generalfeedback", "\\("]);
        }
    }
}

#[test]
fn a_printed_paper_has_figures_and_boxes_and_its_key_only_if_asked() {
    let (folder, quiz) =
        (tempfile::tempdir().unwrap(), "quiz --topics perspective-matrix,perspective-matrix --papers 2");
    let (plain, keyed) =
        (written(folder.path(), quiz, "a.html"), written(folder.path(), &format!("{quiz} --answers"), "b.html"));
    assert_eq!([plain.matches("<figure>").count(), plain.matches("class=\"boxes\"").count()], [4, 16]);
    assert!(!plain.contains("seed") && !plain.contains("Answer:") && keyed.matches("Answer:").count() == 16);
    assert!(!plain.split(">near").skip(1).any(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit())));
    for (arguments, status, words) in [
        ("--topics lookat -o a.json", 1, "look-at"),
        ("--papers 100000 -o a.json", 1, "from 1 to 300"),
        ("--papers 0 -o a.json", 1, "from 1 to 300"),
        ("-o a.pdf", 2, ".tex"),
    ] {
        let (code, _, errors) = run(folder.path(), &format!("quiz {arguments}"));
        assert!(code == status && errors.contains(words) && !folder.path().join("a.json").exists(), "{errors}");
    }
}

#[test]
fn no_handout_tells_its_reader_to_drag_or_click() {
    let folder = tempfile::tempdir().unwrap();
    let lessons = viewlab::lesson::course::all().unwrap();
    for chapter in lessons.chunk_by(|a, b| a.chapter == b.chapter) {
        let html = written(folder.path(), &format!("render --lesson {} --chapter --answers", chapter[0].id), "a.html");
        assert_eq!(html.matches("<h1>").count(), chapter.len());
        assert_eq!(html.matches("<section>").count(), chapter.iter().map(|lesson| lesson.steps.len()).sum::<usize>());
        for word in ["Drag", "drag ", "Click", "slider", "Press ", "stage bar", "&lt;screen", "&lt;paper"] {
            assert!(
                !html.contains(word),
                "{}: {}",
                chapter[0].chapter,
                html.split(word).next().unwrap().rsplit('\n').next().unwrap()
            );
        }
    }
    let html = written(folder.path(), "render --lesson perspective-matrix --book vulkan --answers", "a.html");
    assert_mentions(&html, &["Put the factors in the order", "In Vulkan"]);
}

#[test]
fn a_class_becomes_one_table_in_which_names_stay_text() {
    let folder = tempfile::tempdir().unwrap();
    let tick = |step: &str| json!({ "lesson": "lens", "step": 1, "step_id": step, "owner": "built-in" });
    let file = |name: &str, solved: Value| {
        let practised = [json!({ "topic": "pipeline", "id": 1, "right": 3, "parts": 5 })];
        json!({ "viewlab-progress": 1, "name": name, "solved": solved, "revisit": [], "practised": practised })
            .to_string()
    };
    fs::create_dir(folder.path().join("class")).unwrap();
    for (name, text) in [
        (
            "a.json",
            file("=1+1, \"Ж\"\nx", json!([tick("width"), tick("width"), tick("walking"), tick("no-such-step")])),
        ),
        ("b.json", file("Student B", json!([]))[..40].into()),
        ("c.json", file("Student C", json!([]))),
        ("d.json", file("Student D", json!([])).replace("progress\":1", "progress\":2")),
    ] {
        fs::write(folder.path().join("class").join(name), text).unwrap();
    }
    let (status, said, errors) = run(folder.path(), "progress class -o class.csv");
    assert_eq!(status, 0);
    assert_mentions(&(said + &errors), &["2 student(s)", "b.json", "damaged", "d.json", "newer"]);
    let csv = fs::read_to_string(folder.path().join("class.csv")).unwrap();
    let rows: Vec<&str> = csv.lines().collect();
    assert!(rows.len() == 3 && rows[1].starts_with("\"'=1+1, \"\"Ж\"\" x\",\"a.json\",2,0,"), "{csv}");
    let column = rows[0].split(',').position(|name| name.contains("pipeline: parts right")).unwrap();
    assert_eq!(rows[2].split(',').skip(column).take(2).collect::<Vec<_>>(), ["3", "5"]);
}

#[test]
fn printed_papers_give_the_marks_of_each_part_and_their_sum() {
    let folder = tempfile::tempdir().unwrap();
    let papers: Value = serde_json::from_str(&written(folder.path(), "quiz --seed 3", "a.json")).unwrap();
    let questions = papers["papers"][0]["questions"].as_array().unwrap();
    let parts: usize = questions.iter().map(|question| question["parts"].as_array().unwrap().len()).sum();
    for (name, label) in [("a.tex", "[2 marks]"), ("a.html", ">2 marks;")] {
        let paper = written(folder.path(), "quiz --seed 3", name);
        assert_eq!(paper.matches(label).count(), parts);
        assert_mentions(&paper, &[&format!("{} marks in all", 2 * parts)]);
    }
}
