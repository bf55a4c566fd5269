//! Mutated input for every parser. `VIEWLAB_FUZZ_SECONDS` makes each run long; see docs/testing.md.
//!
//! A mutant that is accepted, or that is refused in a new way, joins the pool, so mutations pile up in the parts of a
//! parser that are hard to reach.

use crate::support::{one_of, setting};
use crate::testing::Folder;
use crate::testing::models::samples;
use crate::testing::printouts::PRINTOUTS;
use crate::testing::scenes::any_scene;
use crate::viewing::testing::check;
use fastrand::Rng;
use std::collections::HashSet;
use std::time::Instant;
use viewlab::explain::{self, pasted};
use viewlab::figure::palette::LIGHT;
use viewlab::figure::{Figure, Look, Notes};
use viewlab::format::link::{Link, Source, StepName};
use viewlab::format::{presets, read_scene, write_scene};
use viewlab::lesson::{self, Names, course, math, text};
use viewlab::mesh::import;
use viewlab::render::formula;
use viewlab::scene::Scene;
use viewlab::scene::conventions::Conventions;
use viewlab::scene::parameters::Field;
use viewlab::scene::symbols::Symbols;
use viewlab::session::opening::open_link;
use viewlab::text::{NoFiles, number};
use viewlab::viewing::book::Book;
use viewlab::viewing::glam::{DVec3, dvec2};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "-1", "9", "1e308", "1e-320", "1e12", "-1e-12", "4294967295", "18446744073709551615", "nan", "inf", "∞", "−", "°", "é", "\u{feff}", "\0", "\n", "\r", " ",
    ",", ".", ":", "/", ";", "=", "&", "#", "%", "%ff", "\"", "'", "[", "]", "(", ")", "{", "}", "{{", "}}", "|", "$", "$$", "\\", "\\\\", "^", "_", "*", "<", "rad",
    "\\frac", "\\sqrt", "\\left", "\\color{far}", "\\begin{bmatrix}", "\\end{bmatrix}", "\\text{", "start.", "P.", "•", "not ", "\x1b[", "/*", "scene=", "own=", "file=",
];

fn mutate(bytes: &mut Vec<u8>, pool: &[Vec<u8>], random: &mut Rng) {
    let start = random.usize(..=bytes.len());
    let end = (start + random.usize(..4).pow(3)).min(bytes.len());
    let donor = &pool[random.usize(..pool.len())];
    let from = random.usize(..=donor.len());
    match random.u8(..12) {
        0 => bytes.truncate(start),
        1 => _ = bytes.drain(start..end),
        2 => _ = bytes.splice(start..end, [random.u8(..)]),
        3 | 4 => _ = bytes.splice(start..end, donor[from..(from + 60).min(donor.len())].to_vec()),
        5 => _ = bytes.splice(start..start, bytes[start..end].repeat(random.usize(..80))),
        6..9 => _ = bytes.splice(start..start, one_of(random, PIECES).bytes()),
        // Swapping one number for an extreme keeps the syntax, and so reaches the code behind the parser.
        _ => {
            let start = start + bytes[start..].iter().take_while(|byte| !byte.is_ascii_digit()).count();
            let end = start + bytes[start..].iter().take_while(|byte| byte.is_ascii_digit() || **byte == b'.').count();
            bytes.splice(start..end, one_of(random, &PIECES[..11]).bytes());
        }
    }
}

fn fuzz(seeds: impl IntoIterator<Item = impl Into<Vec<u8>>>, runs: u64, target: impl Fn(&[u8]) -> Result<(), String>) {
    let (seconds, start) = (setting("VIEWLAB_FUZZ_SECONDS", 0), Instant::now());
    let mut random = Rng::with_seed(setting("VIEWLAB_SEED", 1));
    let mut pool: Vec<Vec<u8>> = seeds.into_iter().map(Into::into).collect();
    let originals = pool.len();
    let mut refusals = HashSet::new();
    let mut accepted = 0;
    let mut count = 0;
    while count < runs || start.elapsed().as_secs() < seconds {
        let limit = if random.bool() { originals } else { pool.len() };
        let mut input = pool[random.usize(..limit)].clone();
        for _ in 0..random.u8(1..4) {
            mutate(&mut input, &pool, &mut random);
        }
        let result = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| target(&input)));
        let result = result.unwrap_or_else(|_| panic!("it failed on {:?}", String::from_utf8_lossy(&input)));
        accepted += u64::from(result.is_ok());
        count += 1;
        let is_new = |cause: String| {
            refusals.len() < 2000
                && refusals.insert(cause.chars().filter(char::is_ascii_lowercase).take(12).collect::<String>())
        };
        if result.map_or_else(is_new, |()| true) && input.len() < 20_000 {
            pool.push(input);
            if pool.len() > 3000 {
                pool.swap_remove(random.usize(originals..3000));
            }
        }
    }
    println!("{count} inputs, {accepted} accepted");
    assert!(accepted > 0 && accepted < count);
}

/// Whatever is accepted can be drawn, explained and saved.
fn use_scene(scene: &Scene) {
    let pipeline = scene.pipeline().unwrap();
    for view in scene.views() {
        let figure = Figure::of(view, scene, &pipeline, &Look::new(dvec2(400.0, 300.0), &LIGHT));
        assert!(figure.drawing.lines.iter().all(|line| line.ends.iter().all(|end| end.is_finite())));
    }
    let mut untitled = scene.clone();
    untitled.content.title.clear();
    assert!(!explain::to_text(&explain::worked(&untitled, &pipeline)).contains("NaN"));
}

#[test]
fn pasted_matrices() {
    let product = format!("{:.5}", presets::opening().pipeline().unwrap().clip_from_world());
    fuzz(pasted_seeds(product), 5000, |bytes| {
        for decoded in pasted::decode(&String::from_utf8_lossy(bytes)).map_err(|refusal| refusal.words)? {
            let causes = decoded.causes(DVec3::ONE).into_iter().map(|finding| finding.words);
            let said = pasted::describe(&decoded.reading).into_iter().chain(causes).collect::<Vec<_>>().join(" ");
            assert!(!said.contains("NaN") && !said.contains("undefined"), "{said}");
            if let Ok(pipeline) = pasted::with_point(&decoded, &presets::opening(), DVec3::ONE).pipeline() {
                assert!(pipeline.clip_from_world().is_finite());
            }
        }
        Ok(())
    });
}

fn pasted_seeds(product: String) -> Vec<String> {
    PRINTOUTS
        .iter()
        .map(|text| (*text).to_owned())
        .chain([format!("view {product}\nproj {}", PRINTOUTS[0]), product])
        .chain(
            [
                "0.5 0 0 0 0 1 0 0 0 0 -0.1 -1.2 0 0 0 1",
                "K [[800., 0., 320.], [0., 800., 240.], [0., 0., 1.]] [0.6 0 -0.8 1; 0 -1 0 2; -0.8 0 -0.6 7]",
                "#define W 800\nfloat n: f32 = 0.5f; glm::perspective(glm::radians(45.f), (float)W / 600, n, 1e2);",
                "vec3 e(1, 2, 3); lookAtLH(e, Vec3::ZERO, [0, 1, 0]); glOrtho(-1, 1, -1, 1, 1, 9);",
                "[09:15:42.100] row 1: 0.8 0 -0.6 0\n[09:15:42.101] row 2: 0 1 0 -2\n0: 0.6 0 0.8 -5\n$3 = {0, 0, 0, 1}",
            ]
            .map(String::from),
        )
        .collect()
}

#[test]
fn links() {
    let carrying = Link {
        conventions: Conventions { book: Some(Book::Shirley), symbols: Symbols::parse("n:w,near:N").unwrap() },
        lesson: Some(Source::Carried("[[step]]".into())),
        step: Some(StepName::Number(1)),
        scene: Some(presets::opening()),
        embed: Some(vec![Field::Fovy.into()]),
    };
    let seeds = [
        carrying.fragment().unwrap(),
        "https://example.edu/a/#lesson=lens&step=2".into(),
        "#v=1&file=course/a.toml&embed=near,far".into(),
    ];
    fuzz(seeds, 5000, |bytes| {
        let (link, _) = open_link(&String::from_utf8_lossy(bytes)).map_err(|problem| problem.cause)?;
        assert!(link.fragment().map_or(true, |fragment| Link::parse(&fragment) == Ok(link)));
        Ok(())
    });
}

#[test]
fn numbers_with_units() {
    fuzz(["60°", "1.05 rad", "16:9", "−800 / 600", "1,5", "inf", "45 DEG", "1e-3"], 20_000, |bytes| {
        let text = String::from_utf8_lossy(bytes);
        let value = number::parse(&text).or_else(|_| number::parse_angle(&text))?;
        let shown = [number::short(value), number::cell(value), number::fraction(value), number::fixed(value, 2)];
        assert!(
            !value.is_nan() && shown.iter().all(|text| number::parse(text).is_ok() && text != "−0" && text != "−0.00"),
            "{shown:?}"
        );
        Ok(())
    });
}

#[test]
fn lesson_text() {
    let (lessons, scene) = (course::all().unwrap(), presets::opening());
    let steps = lessons.iter().flat_map(|lesson| &lesson.steps);
    let names = Names::new(&scene, &scene);
    let seeds =
        steps.flat_map(|step| [step.text.clone(), step.task.as_ref().map_or(String::new(), |task| task.why.clone())]);
    fuzz(seeds.chain(["$$\\begin{bmatrix} 1 & \\sqrt{2} \\\\ a_b & c^2 \\end{bmatrix}$$".into()]), 5000, |bytes| {
        let source = String::from_utf8_lossy(bytes);
        text::spoken(&text::parse(&source, &names));
        text::formula_faults(&source, &names);
        text::check(&source, &names)
    });
}

#[test]
fn scene_files() {
    let mut written = Vec::new();
    check(12, any_scene(), |scene| written.push(write_scene(&scene, "")));
    fuzz(presets::ALL.iter().map(|(_, text)| (*text).to_owned()).chain(written), 2000, |bytes| {
        let scene = read_scene("", bytes, &NoFiles).map_err(|problem| problem.cause)?;
        use_scene(&scene);
        assert_eq!(read_scene("", write_scene(&scene, "").as_bytes(), &NoFiles), Ok(scene));
        Ok(())
    });
}

/// Sets each of a step's panels, with its marks.
fn use_step(step: &lesson::Step) {
    use_scene(&step.scene);
    let (look, notes) = (Look::new(dvec2(400.0, 300.0), &LIGHT), Notes::of_step(Some(step), false));
    for card in step.composition(&step.scene).cards() {
        let figure = Figure::of_card(card, &step.scene, &step.scene.pipeline().unwrap(), &look, &notes);
        assert!(figure.board.size.is_finite() && figure.labels.iter().all(|label| label.at.is_finite()));
    }
}

#[test]
fn typed_formulas() {
    let symbols = ["l", "r", "n", "fovy", "θ"].map(String::from);
    fuzz(["2n/(r-l)", "A = -[r+ℓ]/2near", "cot(fovy/2)^2 √n", "sin θ° ² / 0.5 pi"], 10_000, |bytes| {
        let typed = String::from_utf8_lossy(bytes);
        let read = lesson::formula::read(&typed, &symbols)?;
        lesson::formula::are_equivalent(&read, "n", &symbols);
        if let Some(tex) = lesson::formula::to_tex(&typed, &symbols) {
            assert!(math::parse(&tex).is_ok() || tex.len() > 150, "{tex}");
        }
        Ok(())
    });
}

#[test]
fn lesson_files() {
    fuzz(course::FILES.iter().map(|(_, text)| *text), 500, |bytes| {
        lesson::file::read("", bytes, &NoFiles)
            .map(|lesson| lesson.steps.iter().for_each(use_step))
            .map_err(|problem| problem.cause)
    });
}

#[test]
fn model_files() {
    fuzz(samples().into_iter().map(|(_, bytes)| bytes), 4000, |bytes| {
        let loaded =
            ["a.obj", "a.stl", "a.ply", "a.gltf"].map(|name| import::load(name, &Folder::default().with(name, bytes)));
        for mesh in loaded.iter().flatten().map(|model| &model.mesh) {
            mesh.prepare();
            assert!(mesh.area().is_finite() && mesh.edges().creases <= 3 * mesh.count());
        }
        loaded.into_iter().reduce(Result::or).unwrap().map(drop).map_err(|problem| problem.cause)
    });
}

#[test]
fn formulas() {
    let seeds = [
        r"\mathbf{u} = \frac{\vec{t} \times \hat{n}}{\lVert t \rVert} \quad \sqrt[3]{a^2_b} \color{near}{é}",
        r"\left[\begin{array}{cc|c} 1 & 0 & \ell \\[2pt] \hline 0 & 1 \end{array}\right]^{\top} \text{a % ш}",
        r"\begin{aligned} a &= \underbrace{b}_{c} \\ &\Rightarrow \overrightarrow{PQ} \xrightarrow{d} \end{aligned}",
        r"\sum_{i=0}^n \big( \boxed{x} \hspace{2em} \rule{1em}{2pt} \cancel{y} \left\{ \widehat{z} \middle| \right.",
        r"\def\a#1{#1^2} \a x \begin{cases} 1 & \operatorname{if} \binom{n}{2} \end{cases} \char 65 \raisebox{1em}{b}",
    ];
    fuzz(seeds, 4000, |bytes| {
        let html = formula::to_html(&*math::parse(&String::from_utf8_lossy(bytes))?, &LIGHT);
        let drawing = html.split_once('>').unwrap().1;
        assert!(!drawing.contains("NaN") && !drawing.contains("inf"), "{html}");
        Ok(())
    });
}

#[test]
fn progress_files() {
    let seed = r#"{"viewlab-progress": 1, "name": "A", "practised": [{"topic": "lens", "id": 7, "right": 2, "parts": 3}],
        "solved": [{"lesson": "lens", "step": 1, "step_id": "width", "owner": "built-in"}],
        "revisit": [{"lesson": "mine", "step": 2, "owner": {"user": {"path": null, "question": "Why?"}}}]}"#;
    fuzz([seed], 2000, |bytes| {
        let class = lesson::report::Class::of(&["a.json".into()], &Folder::default().with("a.json", bytes));
        assert_eq!(class.csv.lines().count(), 1 + class.students);
        class.faults.first().map_or(Ok(()), |fault| Err(fault.chars().rev().collect()))
    });
}

/// Whatever the text, a change to its data must be the data of the text that results.
#[test]
fn drafts() {
    let seeds = [
        include_str!("../saved/format-1/zooming.toml"),
        include_str!("../../lessons/interpolation.toml"),
        "step = [{ title = 'a', task = { ask = 'b', answer = 1 } }]",
    ];
    fuzz(seeds, 300, |bytes| {
        let mut draft = lesson::draft::Draft { source: String::from_utf8_lossy(bytes).into(), path: String::new() };
        let mut data = draft.data()?;
        let steps = data
            .get_mut("step")
            .and_then(|steps| steps.as_array_mut())
            .filter(|steps| !steps.is_empty())
            .ok_or("no steps")?;
        steps[0]["marks"] = serde_json::json!([{ "point": "P", "label": "a\n\"b'" }]);
        draft.change(&data);
        draft.preview(&data, 0, &NoFiles, &|_| true);
        data["step"].as_array_mut().unwrap().reverse();
        draft.change(&data);
        assert_eq!(draft.data(), Ok(data));
        Ok(())
    });
}

#[test]
fn lines_for_latex() {
    let seeds = [
        "row 3, column 4: −2·far·near/(far−near) = −2·9·3/(9−3) = −9",
        "u* = ((−4)·2 − 0.8·4)/((−4) − 4), so t_in = 1e-7 (90°).",
    ];
    fuzz(seeds, 3000, |bytes| {
        let tex = explain::latex::to_latex(&[explain::Block::Line(String::from_utf8_lossy(bytes).into())]);
        let bare = tex.replace("\\{", "").replace("\\}", "").replace("\\$", "");
        assert!(
            bare.matches('{').count() == bare.matches('}').count() && bare.matches('$').count().is_multiple_of(2),
            "{tex}"
        );
        if tex.contains("\\frac") { Ok(()) } else { Err(tex) }
    });
}
