//! The manual against the program. With `VIEWLAB_REWRITE=1` the table of scene keys is written afresh.

use std::fs;
use std::path::Path;
use viewlab::scene::Scene;
use viewlab::scene::parameters::{Field, Group, Kind, Value};
use viewlab::text::named::Named;
use viewlab::text::number::short;

const START: &str = "| key | holds | in the opening scene | means |\n| --- | --- | --- | --- |\n";

/// Sliders that are no key of a file.
const DERIVED: [Field; 6] =
    [Field::Dolly, Field::FocalLength, Field::VpnAzimuth, Field::VpnElevation, Field::RayX, Field::RayY];

#[rustfmt::skip]
const OTHERS: [[&str; 3]; 11] = [
    ["format", "1", "The format's number"],
    ["title", "text", "What the scene is called"],
    ["preset", "the name of a file in `assets/scenes`", "The scene to start from"],
    ["set", "a table of [controls](authoring.md#controls)", "Changes single values, as in `{ \"eye.x\" = 2 }`"],
    ["book", "`opengl`, `shirley`, `gortler`, `direct3d`, `vulkan`", "Whose [conventions](course.md#conventions) the matrices are written in"],
    ["symbols", "a table of `u`, `v`, `n`, `near`, `far`, `eye`, `at`, `up`", "Renames those, with up to eight letters and digits"],
    ["object.shape", "a [shape](scene-files.md#objects)", "A built-in mesh"],
    ["object.model", "a path from the scene's file", "A [model file](scene-files.md#models)"],
    ["object.vertices", "a list of [x, y, z]", "A mesh's corners"],
    ["object.faces", "lists of indices, from 0", "Its polygons"],
    ["pixel.at", "[x, y]", "A place in the window, whose ray is drawn"],
];

fn holds(kind: Kind) -> String {
    match kind {
        Kind::Number(..) => "a number".into(),
        Kind::Angle(..) => "degrees".into(),
        Kind::Vector(..) => "[x, y, z]".into(),
        Kind::Angles(..) => "three angles".into(),
        Kind::Within(low, high) => format!("{low} to {high}"),
        Kind::Count(low, high) if high > 1000 => format!("a whole number from {low}"),
        Kind::Count(low, high) => format!("{low} to {high}, whole"),
        Kind::Points(count) => format!("{count} of [x, y, z]"),
        Kind::Matrix => "four rows of four".into(),
        Kind::Flag => "true or false".into(),
        Kind::Color => "`\"#rrggbb\"`".into(),
        Kind::Text => "text".into(),
        Kind::Choice(options) => options().iter().map(|(id, _)| format!("`{id}`")).collect::<Vec<_>>().join(", "),
        Kind::Panels => "up to three [panels](scene-files.md#panels)".into(),
    }
}

fn row(field: Field) -> String {
    let about = field.about();
    let is_listed = matches!(about.group, Group::Object | Group::Point | Group::Segment | Group::Pixel);
    let value = Scene::default().entries(about.group).into_iter().find(|(own, _)| *own == field && !is_listed);
    let opening = match (value.map(|(_, value)| value), about.kind) {
        (Some(Value::Number(number)), _) => short(number),
        (Some(Value::Count(count)), _) if count < 1000 => count.to_string(),
        (Some(Value::Vector(vector)), _) => vector.to_string(),
        (Some(Value::Flag(flag)), _) => flag.to_string(),
        (Some(Value::Choice(index)), Kind::Choice(options)) => format!("`{}`", options()[index].0),
        _ => String::new(),
    };
    format!("| `{}.{}` | {} | {opening} | {} |\n", about.group.id(), about.key, holds(about.kind), about.help)
}

#[test]
fn the_table_of_scene_keys_has_every_key() {
    let mut rows: Vec<String> = Field::all().filter(|field| !DERIVED.contains(field)).map(row).collect();
    rows.extend(OTHERS.map(|[key, holds, means]| format!("| `{key}` | {holds} | | {means} |\n")));
    rows.sort();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/scene-keys.md");
    let page = fs::read_to_string(&path).unwrap();
    let want = format!("{}{START}{}", page.split(START).next().unwrap(), rows.concat());
    if std::env::var_os("VIEWLAB_REWRITE").is_some() {
        return fs::write(path, want).unwrap();
    }
    assert_eq!(page, want);
}

#[test]
fn every_link_of_the_manual_leads_somewhere() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages =
        fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file());
    for page in pages.chain([root.join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split('`').step_by(2).collect();
        for link in
            prose.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()).filter(|link| !link.contains("://"))
        {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let anchor = |line: &str| {
                line.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-").replace([',', '\''], "")
            };
            let has_heading = || {
                fs::read_to_string(&target)
                    .unwrap()
                    .lines()
                    .any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            assert!(target.exists() && (heading.is_empty() || has_heading()), "{page:?}: {link}");
        }
    }
}
