//! The real binary, with no display.

use crate::support::{decode_png, outcome, program, run};
use crate::viewing::testing::{assert_close, assert_mentions};
use serde_json::{Value, json};
use std::fs;

fn folder() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("a.toml"),
        "title = 'A'\nviewport = { width = 64, height = 48 }\n[[point]]\nat = [0, 0.5, 0]\n[[point]]\nat = [0, 2, 6]",
    )
    .unwrap();
    fs::write(folder.path().join("bad.toml"), "\n[projection]\nnear = 0").unwrap();
    fs::write(folder.path().join("a.obj"), "v 0 0 0\nv 2 0 0\nv 0 3 0\nf 1 2 3").unwrap();
    fs::write(folder.path().join("matrix.txt"), "1 0 0 0\n0 1 0 0\n0 0 -5/3 -8/3\n0 0 -1 0").unwrap();
    folder
}

#[test]
fn json_has_its_promised_keys() {
    let folder = folder();
    let json = |arguments: &str| {
        serde_json::from_str::<Value>(&run(folder.path(), &format!("{arguments} --format json")).1).unwrap()
    };
    let explained = json("explain a.toml");
    assert_eq!(
        [&explained["title"], &explained["classification"], &explained["points"][0]["window"][0]],
        [&json!("A"), &json!("two-point"), &json!(32.0)]
    );
    assert!(explained["points"][1]["window"].is_null() && explained["vanishing_points"]["x"].is_null());
    assert_eq!(json("lessons").as_array().unwrap().len(), 27);
    let checked = json("check a.obj bad.toml");
    assert_eq!(
        [&checked[0]["area"], &checked[0]["max"], &checked[1]["line"]],
        [&json!(3.0), &json!([2.0, 3.0, 0.0]), &json!(3)]
    );
    assert_eq!(json("decode matrix.txt")["readings"][0]["kind"], "perspective");
    let piped = program(folder.path())
        .args(["decode", "--point", "0,0,2"])
        .stdin(fs::File::open(folder.path().join("matrix.txt")).unwrap())
        .output();
    assert_mentions(&outcome(piped.unwrap()).1, &["fovy 90°", "near 1, far 4", "2 behind the eye"]);
}

#[test]
fn every_view_renders_at_its_size() {
    let folder = folder();
    for (arguments, size) in [
        ("a.toml", (64, 48)),
        ("a.toml --view depth --backend cpu", (64, 48)),
        ("a.obj --view world --size 90x70", (90, 70)),
        ("--lesson lens --step 2 --view canonical --size 80x60", (80, 60)),
        ("a.toml --view all --size 300x100", (300, 100)),
        ("a.toml --view app --dark", (1280, 720)),
    ] {
        assert_eq!(run(folder.path(), &format!("render {arguments} -o out.png")), (0, String::new(), String::new()));
        let (info, samples) = decode_png(&fs::read(folder.path().join("out.png")).unwrap());
        assert_eq!(
            ((info.width, info.height), info.bit_depth == png::BitDepth::Sixteen),
            (size, arguments.contains("depth"))
        );
        assert!(samples.iter().collect::<std::collections::HashSet<_>>().len() > 20, "{arguments} is blank");
    }
}

#[test]
fn bad_input_is_1_and_bad_usage_is_2() {
    let folder = folder();
    for (arguments, status, words) in [
        ("explain bad.toml", 1, "bad.toml, line 3, key near"),
        ("bad.toml", 1, "line 3"),
        ("explain gone.toml", 1, "no such file"),
        ("check a.toml bad.toml", 1, "1 of 2"),
        ("render --lesson lense -o a.png", 1, "“lens”"),
        ("render --lesson lens --step 99 -o a.png", 1, "no step 99"),
        ("render a.toml --size 99999x99999 -o a.png", 1, "limits"),
        ("render a.toml -o gone/a.png", 1, "Cannot be written"),
        ("render a.toml --view world --backend cpu -o a.png", 1, "the image, the depth view"),
        ("render a.toml -o a.jpg", 2, ".png"),
        ("render a.toml --size big -o a.png", 2, "800x600"),
        ("explain", 2, "scene"),
    ] {
        let (got, output, errors) = run(folder.path(), arguments);
        assert_eq!((got, output.contains("viewlab:")), (status, false), "{arguments}");
        assert_mentions(&errors, &[words]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn no_display_and_old_opengl_are_explained() {
    let folder = folder();
    let (status, _, errors) = run(folder.path(), "");
    assert_eq!(status, 1);
    assert_mentions(&errors, &["no display", "viewlab render"]);
    let mut old = program(folder.path());
    old.args(["render", "a.toml", "-o", "a.png"]).env("MESA_GL_VERSION_OVERRIDE", "2.1");
    let (status, _, errors) = outcome(old.output().unwrap());
    assert_eq!(status, 1);
    assert_mentions(&errors, &["OpenGL 3.3", "driver"]);
}

#[test]
fn a_step_is_named_by_its_id_or_by_todays_position() {
    let folder = tempfile::tempdir().unwrap();
    let lesson =
        "[[step]]\nid = 'wide'\nwas = 2\nprojection.fovy = 90\n[[step]]\nid = 'narrow'\nwas = 1\nprojection.fovy = 60";
    std::fs::write(folder.path().join("a.toml"), lesson).unwrap();
    for (step, cotangent) in [("wide", 1.0), ("1", 1.0), ("Narrow", 3.0_f64.sqrt()), ("2", 3.0_f64.sqrt())] {
        let (_, output, _) = run(folder.path(), &format!("explain a.toml --format json --step {step}"));
        let json: serde_json::Value = serde_json::from_str(&output).unwrap();
        assert_close(json["projection"][1][1].as_f64().unwrap(), cotangent, 1e-9);
    }
    let (status, _, errors) = run(folder.path(), "explain a.toml --step narow");
    assert!(status == 1 && errors.contains("Did you mean “narrow”?"), "{errors}");
}
