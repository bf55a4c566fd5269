//! Scene files and links.

use super::link::{Link, Source, StepName};
use super::{presets, read_scene, write_scene};
use crate::scene::conventions::Conventions;
use crate::scene::parameters::{Axis, Field};
use crate::scene::symbols::Symbols;
use crate::testing::scenes::any_scene;
use crate::testing::{Folder, refusal, scene};
use crate::text::{NoFiles, paths};
use crate::viewing::book::Book;
use crate::viewing::testing::{assert_mentions, check};

const CLEAN: &str = "format = 1\ntitle = \"Café\"\n[camera]\nkind = \"look-at\"\neye = [4, 3, 5]\n[projection]\nfovy = 60\naspect = 1.5\ndepth = \"zero-to-one\"\n";

#[test]
fn every_encoding_and_line_end_reads_as_the_clean_file() {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{CLEAN}");
    let latin: Vec<u8> = CLEAN.chars().map(|c| c as u8).collect();
    let ends = ["\r\n", "\r"].map(|end| CLEAN.replace('\n', end).into_bytes());
    let wide = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
    ];
    for bytes in [marked.clone().into_bytes(), latin].into_iter().chain(ends).chain(wide) {
        assert_eq!(read_scene("", &bytes, &NoFiles).unwrap(), scene(CLEAN));
    }
}

#[test]
fn text_pasted_from_a_page_or_a_chat_reads_as_the_clean_file() {
    let spaced = CLEAN.replace(' ', "\u{a0}");
    for text in [
        format!("```toml\n{CLEAN}```"),
        format!("Here:\n~~~\n{spaced}~~~\nDone."),
        CLEAN.replace("fovy", "\u{200b}fovy"),
        spaced,
    ] {
        assert_eq!(scene(&text), scene(CLEAN), "{text}");
    }
    assert_mentions(&refusal(&format!("```toml\n{}```", CLEAN.replace("fovy", "fovvy"))), &["line 8, key fovvy"]);
    assert_eq!(scene("title = '''\n```\na\u{a0}b\n```'''").content.title, "```\na\u{a0}b\n```");
}

#[test]
fn a_file_on_a_share_reaches_that_share_alone() {
    let from = r"\\server\course\week1\a.toml";
    assert_eq!(paths::beside(from, "../b.obj").unwrap(), r"\\server\course\b.obj");
    for reference in ["../../../other/share/b.obj", "//other/share/b.obj", r"\\?\UNC\other\share\b.obj"] {
        assert_mentions(&paths::beside(from, reference).unwrap_err(), &["network"]);
    }
    assert_mentions(&paths::beside("/a/b.toml", "..//other/share/b.obj").unwrap_err(), &["network"]);
}

#[test]
fn every_spelling_reads_as_the_clean_file() {
    #[rustfmt::skip]
    let spellings = [
        ("[camera]", "[CAMERA]"), ("fovy", "FovY"), ("look-at", "Look_At"), ("zero-to-one", "ZERO_TO_ONE"), ("1.5", "\"1.5\""), ("1.5", "\"3:2\""),
        ("1.5", "\"900 / 600\""), ("60", "\"60°\""), ("60", "\"60 deg\""), ("60", "\"1.0471975511965979 rad\""), ("60", "6_0"), ("[4, 3", "[\"4\", 3.0"),
    ];
    for (clean, typed) in spellings {
        let got = scene(&CLEAN.replace(clean, typed)).pipeline().unwrap();
        let want = scene(CLEAN).pipeline().unwrap();
        assert!(got.clip_from_world().abs_diff_eq(want.clip_from_world(), 1e-12), "{typed}");
    }
}

#[test]
fn errors_name_the_file_the_line_the_key_and_the_cause() {
    #[rustfmt::skip]
    let faults: [(&str, &str, &[&str]); 12] = [
        ("fovy = 60", "fovvy = 60", &["test.toml, line 7, key fovvy", "“fovy”"]),
        ("fovy = 60", "fovy = 180", &["line 7, key fovy", "180"]),
        ("fovy = 60", "near = 0", &["line 7, key near", "positive"]),
        ("fovy = 60", "left = -1", &["line 7", "frustum"]),
        ("1.5", "1,5", &["line 8, key aspect", "decimal comma"]),
        ("1.5", "16:9", &["line 8", "quotes"]),
        ("1.5", "nan", &["line 8, key aspect", "finite"]),
        ("\"look-at\"", "“look-at”", &["line 4", "curly"]),
        ("look-at", "lookat", &["line 4, key kind", "“look-at”"]),
        ("[4, 3, 5]", "[0, 9, 0]", &["line 3, key up", "parallel"]),
        ("[4, 3, 5]", "[4, 3]", &["line 5, key eye", "3 values"]),
        ("format = 1", "format = 12\nnovelty = 1", &["format 12"]),
    ];
    for (clean, typed, words) in faults {
        assert_mentions(&refusal(&CLEAN.replace(clean, typed)), words);
    }
}

#[test]
fn undefined_cameras_of_every_form_are_explained() {
    let window = "\nprojection = { kind = 'window', front = -9, back = 1 }";
    for (text, words) in [
        ("camera = { kind = 'direction-angles', angles = [10, 10, 10] }", ["angles", "squared cosines"]),
        ("camera = { kind = 'vrp', vup = [0, 0, 2] }", ["vup", "parallel"]),
        ("camera = { kind = 'vrp', eye = [1, 0, 0] }", ["eye", "view plane"]),
        (&format!("camera = {{ kind = 'vrp', eye = [0, 0, -2] }}{window}"), ["front", "behind the eye"]),
        (window, ["kind", "vrp"]),
        ("projection = { kind = 'oblique', theta = 0 }", ["theta", "never meet"]),
        ("[[object]]\nvertices = [[0, 0, 0]]\nfaces = [[0, 0, 4]]", ["faces", "no vertex 4"]),
        ("[[object]]\nmodel = 'https://example.org/a.obj'", ["model", "network"]),
        ("[[object]]\nmodel = '\\\\host\\share\\a.obj'", ["model", "network"]),
    ] {
        assert_mentions(&refusal(text), &words);
    }
}

#[test]
fn a_scene_has_the_opening_objects_unless_it_names_its_own() {
    assert_eq!(scene("").content.objects, presets::opening().content.objects);
    assert_eq!(scene("[[object]]\nshape = 'cone'").content.objects.len(), 1);
    assert_eq!(presets::ALL.iter().filter_map(|(id, _)| presets::named(id)).count(), presets::ALL.len());
}

#[test]
fn saving_and_loading_is_the_identity_and_so_is_a_link() {
    check(150, any_scene(), |original| {
        assert_eq!(scene(&write_scene(&original, "")), original);
        let link = Link {
            conventions: Conventions {
                book: Some(Book::Vulkan), symbols: Symbols::parse("n:w,eye:P0,far:ζ").unwrap()
            },
            lesson: Some(Source::Carried("é & #".into())),
            step: Some(StepName::Id("é & #".into())),
            scene: Some(original),
            embed: Some(vec![Field::Eye.along(Axis::X)]),
        };
        assert_eq!(Link::parse(&format!("https://example.org/a/{}", link.fragment().unwrap())).unwrap(), link);
    });
}

#[test]
fn a_saved_scene_finds_its_model_by_a_relative_path() {
    let files = Folder::default().with("/course/models/a.obj", "v 0 0 0\nv 50 0 0\nv 0 50 0\nf 1 2 3");
    let original = read_scene("/course/week1/a.toml", b"[[object]]\nmodel = '../models/a.obj'", &files).unwrap();
    assert!(
        original.content.objects[0].corners().all(|corner| original.pipeline().unwrap().trace(corner).inside),
        "it is fitted into the volume"
    );
    let text = write_scene(&original, "/course/b.toml");
    assert_mentions(&text, &["model = \"models/a.obj\""]);
    assert_eq!(read_scene("/course/b.toml", text.as_bytes(), &files).unwrap(), original);
    assert_eq!(paths::relative("/a/b/c.toml", "/a/d/e.obj"), "../d/e.obj");
}

#[test]
fn a_bad_link_is_refused_with_its_cause() {
    let whole = Link { scene: Some(presets::opening()), ..Link::default() }.fragment().unwrap();
    for cut in whole.find("scene=").unwrap() + 1..whole.len() {
        assert_mentions(&Link::parse(&whole[..cut]).unwrap_err().cause, &["cut off"]);
    }
    let bomb = Link { lesson: Some(Source::Carried(" ".repeat(5 << 20))), ..Link::default() }.fragment().unwrap();
    for (link, word) in [
        (bomb, "unpacks to more"),
        ("#v=2&novel=1".into(), "format 2"),
        (format!("#lesson={}", "a".repeat(300_000)), "longer"),
    ] {
        assert_mentions(&Link::parse(&link).unwrap_err().cause, &[word]);
    }
    for path in
        ["//example.org/a.toml", "https://example.org/a.toml", "../a.toml", "/a.toml", "%2e%2e/a", "a%5Cb", "data:x"]
    {
        assert_mentions(&Link::parse(&format!("#file={path}")).unwrap_err().cause, &["beside the site"]);
    }
    assert_eq!(
        Link::parse("x#lesson=lens&step=2").unwrap(),
        Link { lesson: Some(Source::BuiltIn("lens".into())), step: Some(StepName::Number(2)), ..Link::default() }
    );
}
