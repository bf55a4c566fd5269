//! The views, the sliders and the matrices, through the real interface.

use crate::driver::Window;
use crate::support::difference;
use crate::viewing::testing::{assert_close, assert_mentions, assert_same};
use egui::{Event, Key, Modifiers, vec2};
use viewlab::figure::handles::Handle;
use viewlab::format::presets;
use viewlab::render::picture::Picture;
use viewlab::scene::Content;
use viewlab::scene::object::{Geometry, Object};
use viewlab::scene::parameters::{Axis, Field};
use viewlab::scene::presentation::{Observer, Panel, View};
use viewlab::text::named::Named;
use viewlab::viewing::glam::dvec3;

/// The cells that differ, as in "projection 33".
fn changed_cells(before: &[String], after: &[String]) -> Vec<String> {
    let cells = after
        .iter()
        .filter(|text| (text.starts_with("projection row") || text.starts_with("view row")) && !before.contains(text));
    cells.map(|text| text.split(':').next().unwrap().replace("row ", "").replace(" column ", "")).collect()
}

#[test]
fn each_slider_changes_its_own_cells_and_all_three_views() {
    let mut window = Window::new();
    let turning = ["view 22", "view 23", "view 24", "view 32", "view 33", "view 34"];
    let sliders: [(&str, f32, &[&str]); 7] = [
        ("fovy", 0.4, &["projection 11", "projection 22"]),
        ("aspect", 0.6, &["projection 11"]),
        ("near", 0.68, &["projection 33", "projection 34"]),
        ("far", 0.43, &["projection 33", "projection 34"]),
        (
            "eye x",
            0.98,
            &[
                "view 11", "view 13", "view 21", "view 22", "view 23", "view 24", "view 31", "view 32", "view 33",
                "view 34",
            ],
        ),
        ("eye y", 0.75, &turning),
        ("eye z", 0.66, &turning),
    ];
    for (name, part, cells) in sliders {
        let (texts, views) = (window.texts(), window.views());
        window.slide(name, part);
        assert_eq!(changed_cells(&texts, &window.texts()), cells, "{name}");
        assert!(
            views.iter().zip(window.views()).all(|(before, after)| difference(before, &after, 16) > 0.005),
            "{name}"
        );
        // One drag is one undo.
        window.click("Undo");
        assert!(!window.app().session.is_edited());
    }
    window.click("Redo");
    assert!(window.app().session.is_edited());
    window.click("Reset");
    assert!(!window.app().session.is_edited());
}

#[test]
fn the_target_up_and_the_six_planes_have_sliders_too() {
    let mut window = Window::new();
    window.size = vec2(1280.0, 1500.0);
    window.settle();
    window.click("More controls");
    window.drag(window.rect("Divider 1").center(), window.rect("Divider 1").center() - vec2(0.0, 400.0));
    for name in ["at x", "at y", "at z", "up x", "up y"] {
        let before = window.texts();
        window.slide(name, 0.6);
        let changed = changed_cells(&before, &window.texts());
        assert!(!changed.is_empty() && changed.iter().all(|cell| cell.starts_with("view")), "{name}");
    }
    window.click("Choose projection > Frustum");
    for (name, part, row) in [
        ("left", 0.2, "projection 1"),
        ("right", 0.9, "projection 1"),
        ("bottom", 0.2, "projection 2"),
        ("top", 0.9, "projection 2"),
    ] {
        let before = window.texts();
        window.slide(name, part);
        assert_eq!(
            changed_cells(&before, &window.texts()),
            [format!("{row}{}", &row[11..]), format!("{row}3")],
            "{name}"
        );
    }
}

#[test]
fn the_first_screen_fits_at_both_sizes_and_on_a_dense_display() {
    for (size, density) in [
        (vec2(1280.0, 720.0), 1.0),
        (vec2(1920.0, 1080.0), 1.0),
        (vec2(1280.0, 720.0), 2.0),
        (vec2(1024.0, 768.0), 1.0),
    ] {
        let mut window = Window::open(None, density);
        window.size = size;
        window.settle();
        window.settle();
        assert_eq!(window.app().cards.layout.overflowing, [""; 0], "{size}");
        assert!(window.app().cards.layout.welcome.unwrap().bottom() <= window.harness.ctx.content_rect().bottom());
        // The orange crate's front is where the matrices say, in real pixels.
        let at = window.place_of(2, dvec3(-0.9, 0.5, 2.1)) * window.harness.ctx.pixels_per_point();
        let [red, green, blue] = window.picture().at(at.x as usize, at.y as usize);
        assert!(red > 180 && green < 150 && blue < 70, "{size} at {density}");
    }
}

#[test]
fn a_card_that_needs_scrolling_is_noticed() {
    let mut window = Window::new();
    window.click("More controls");
    assert_eq!(window.app().cards.layout.overflowing, ["camera"]);
}

#[test]
fn a_cell_shows_its_formula_and_a_slider_lights_its_cells() {
    let mut window = Window::new();
    let cell = window.rect("projection row 3 column 3");
    window.hover(cell.center());
    assert_mentions(&window.text(), &["−(far+near)/(far−near) = −(9+3)/(9−3) = −2"]);
    let mut is_lit = |slider: &str| {
        window.hover(window.rect(slider).center());
        window.picture().at(cell.left() as usize + 3, cell.top() as usize + 3) != window.picture().at(2, 2)
    };
    assert_eq!([is_lit("near"), is_lit("fovy")], [true, false]);
}

#[test]
fn an_undefined_camera_keeps_the_last_picture_and_explains_itself() {
    let mut window = Window::new();
    let good = window.app().session.editor.pipeline;
    for (name, typed, words) in [
        ("near value", "9", "far equals near"),
        ("fovy value", "180°", "between 0° and 180°"),
        ("near value", "-1e300", "near must be positive"),
    ] {
        window.enter(name, typed);
        assert_mentions(&window.text(), &["This camera has no matrix", words]);
        assert_eq!(window.app().session.editor.pipeline, good);
        window.chord(Modifiers::COMMAND, Key::Z);
    }
    window.enter("far value", "1,500");
    assert_mentions(&window.text(), &["The comma in “1,500”", "unchanged"]);
    assert_eq!(window.app().session.editor.pipeline, good);
    window.enter("aspect value", "16:9");
    window.enter("far value", "inf");
    assert_eq!(window.app().session.editor.pipeline.clip_from_view.row(2).to_array(), [0.0, 0.0, -1.0, -6.0]);
    assert_close(window.scene().aspect(), 16.0 / 9.0, 1e-12);
}

#[test]
fn handles_follow_the_pointer() {
    let mut window = Window::new();
    for (handle, parameter, offset) in [
        (Handle::Eye, Field::Eye.along(Axis::Y), vec2(0.0, -20.0)),
        (Handle::Target, Field::At.along(Axis::Y), vec2(0.0, -20.0)),
        (Handle::Near, Field::Near.into(), vec2(16.0, -6.0)),
        (Handle::Far, Field::Far.into(), vec2(16.0, -6.0)),
        (Handle::Fov, Field::Fovy.into(), vec2(-8.0, -12.0)),
        (Handle::Point, Field::PointAt.along(Axis::Y), vec2(0.0, -20.0)),
    ] {
        let before = window.scene().value(parameter).unwrap();
        let position = handle.position(window.scene()).unwrap();
        let from = window.place_of(0, position);
        window.drag(from, from + offset);
        assert!(window.scene().value(parameter).unwrap() > before + 0.2, "{handle:?}");
        assert_eq!(window.scene().presentation.world_observer, Observer::WORLD);
        window.key(Key::R);
    }
}

#[test]
fn views_orbit_zoom_pick_and_maximise() {
    let mut window = Window::new();
    let empty = window.app().cards.layout.subject()[0].min + vec2(30.0, 60.0);
    window.drag(empty, empty + vec2(40.0, 0.0));
    window.frame([Event::Zoom(1.5)]);
    assert!(
        window.scene().presentation.world_observer.azimuth < Observer::WORLD.azimuth - 5.0
            && window.scene().presentation.world_observer.zoom > 1.4
    );
    assert!(!window.app().session.is_edited());
    window.click("World space: fit > Canonical volume: near face");
    assert_eq!(
        (window.scene().presentation.world_observer.zoom, window.scene().presentation.cube_observer),
        (1.0, Observer::FRONT)
    );

    let corner = dvec3(-0.4, 1.0, 2.1);
    let at = window.place_of(2, corner) + vec2(-3.0, 3.0);
    window.click_at(at);
    assert_eq!(window.scene().chosen_point(), Some(corner));
    for slot in 0..3 {
        let wanted = window.place_of(slot, corner);
        let (rect, figure) = window.drawn(slot);
        assert!(
            figure
                .markers
                .iter()
                .any(|marker| (rect.min + vec2(marker.at.x as f32, marker.at.y as f32)).distance(wanted) < 0.1)
        );
    }

    window.drag(at, at - vec2(60.0, 0.0));
    assert!(window.scene().content.camera.frame().unwrap().eye.x > 1.0);
    assert_close(window.scene().focus_distance(), 38.25_f64.sqrt(), 0.03);
    let eye = window.scene().content.camera.frame().unwrap().eye;
    window.key(Key::E);
    assert!(window.scene().content.camera.frame().unwrap().eye.y > eye.y);
    window.click("Maximise view 2");
    assert_eq!(window.app().cards.layout.subject().len(), 1);
}

#[test]
fn a_held_key_moves_the_camera_unless_it_came_with_a_shortcut() {
    let mut window = Window::new();
    let press = |key, pressed, modifiers| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
    let start = window.scene().content.camera;
    for (key, modifiers, moves) in [(Key::A, Modifiers::COMMAND, false), (Key::S, Modifiers::NONE, true)] {
        window.frame([press(key, true, modifiers)]);
        let pressed = window.scene().content.camera;
        // Ctrl is up by now, and the keyboard repeats the letter.
        window.frame([]);
        window.frame([press(key, true, Modifiers::NONE)]);
        window.frame([press(key, false, Modifiers::NONE)]);
        assert_eq!((pressed != start, window.scene().content.camera != pressed), (moves, moves));
    }
}

#[test]
fn only_the_view_that_changes_is_redrawn_and_a_still_window_sleeps() {
    let mut window = Window::new();
    let redraws = |window: &mut Window| {
        window.paint();
        std::mem::take(&mut window.app().canvas.gpu().redraws)
    };
    assert_eq!(redraws(&mut window), 3);
    window.frame([Event::PointerMoved(window.rect("Point tab").center())]);
    assert_eq!(redraws(&mut window), 0);
    window.scene().presentation.cube_observer.azimuth += 10.0;
    window.frame([Event::PointerGone]);
    assert_eq!(redraws(&mut window), 1);
    for _ in 0..40 {
        window.frame([]);
    }
    assert!(!window.harness.ctx.has_requested_repaint(), "{:?}", window.harness.ctx.repaint_causes());
}

#[test]
fn the_stage_bar_plays_and_names_each_factor() {
    let mut window = Window::new();
    window.app().session.saved.preferences.motion = true;
    window.click("Choose route > Five-step");
    window.app().session.editor.toggle_playing();
    let mut titles: Vec<String> = Vec::new();
    while window.app().session.editor.is_playing() {
        window.frame([]);
        titles.push(window.drawn(1).1.title.clone());
    }
    titles.dedup();
    let factors = ["shear", "scale", "perspective", "translate", "scale z"].map(|name| format!("Factor: {name}"));
    assert_eq!(
        titles,
        [&["View space".to_owned()][..], &factors, &["Canonical volume".into(), "Window space".into()]].concat()
    );
    for _ in 0..6 {
        window.click("Previous stage");
    }
    assert_mentions(&window.text(), &["Here it is the identity", "(r+l)/(2·n)", "shear · view row 1"]);
}

#[test]
fn the_stage_bar_lands_exactly_on_a_stop() {
    let mut window = Window::new();
    window.app().session.saved.preferences.motion = true;
    window.click("Choose route > Five-step");
    for name in [["Previous stage"; 8], ["Next stage"; 8]].concat() {
        window.click(name);
        let stage = window.scene().presentation.stage;
        assert!(window.app().session.editor.stages().stops.iter().any(|stop| stop.position == stage), "{stage}");
    }
}

#[test]
fn the_view_menu_gets_out_of_the_way_of_a_new_theme() {
    let mut window = Window::new();
    window.click("View > Motion > Motion > Dark");
    assert_eq!(window.harness.ctx.theme(), egui::Theme::Dark);
    assert!(!egui::Popup::is_any_open(&window.harness.ctx));
}

#[test]
fn any_cell_can_be_typed_into() {
    let mut window = Window::new();
    let mut expected = window.app().session.editor.pipeline.clip_from_view;
    window.enter("projection row 1 column 2", "1/2");
    expected.y_axis.x = 0.5;
    assert_same(window.app().session.editor.pipeline.clip_from_view, expected, 1e-12);
    window.enter("view row 1 column 1", "0");
    assert_mentions(&window.text(), &["view matrix is singular: it flattens the scene"]);
    window.paint();
    window.click("Reset > Matrix options > model matrix");
    window.key(Key::Escape);
    window.enter("model row 4 column 1", "0.5");
    assert_mentions(&window.text(), &["is projective: it keeps lines"]);
}

#[test]
fn forms_gallery_notation_and_code_are_in_the_window() {
    let mut window = Window::new();
    let before = window.app().session.editor.pipeline.clip_from_world();
    for form in ["Yaw, pitch, roll", "Orbit", "Direction angles", "VRP, VPN, VUP", "View matrix", "Look-at"] {
        window.click(&format!("Choose camera > {form}"));
        assert_same(window.app().session.editor.pipeline.clip_from_world(), before, 1e-7);
        window.screenshot(&format!("form-{form}"));
    }
    window.click("Matrix options > row vectors > fractions");
    assert!(window.rect("view row 1 column 1").left() < window.rect("projection row 1 column 1").left());
    assert!(window.rect("projection row 3 column 4").top() > window.rect("projection row 4 column 3").top());
    window.click("Copy matrices as LaTeX");
    assert_mentions(&window.clipboard, &["0 & 0 & -2 & -1", "0 & 0 & -9 & 0"]);

    window.click("Code tab > glm");
    window.enter("fovy argument", "50");
    window.click("Copy");
    assert_mentions(&window.clipboard, &["glm::radians(50.0f)"]);

    window.begin(presets::named("house").unwrap());
    for entry in viewlab::scene::gallery::ENTRIES {
        window.click("Scene > Projection gallery…");
        assert_mentions(&window.text(), &[entry.condition]);
        window.click(entry.name);
        window.screenshot(&format!("gallery-{}", entry.name));
    }
    window.click("Scene > Projection gallery… > cabinet");
    assert_mentions(&window.text(), &["cabinet oblique"]);
}

#[test]
fn the_point_is_dragged_in_a_section() {
    let mut window = Window::new();
    window.click("Choose view 1 > Side section");
    assert_eq!(window.scene().presentation.row[0], Panel::View(View::Side));
    let from = window.place_of(0, dvec3(1.5, 1.0, 0.5));
    window.drag(from, from - vec2(0.0, 30.0));
    let point = window.scene().chosen_point().unwrap();
    assert!(point.x == 1.5 && point.y > 1.5);
}

#[test]
fn a_large_model_is_coarse_while_it_is_dragged_and_whole_at_rest() {
    // A sheet of 45,000 triangles with ripples too fine for the stand-in.
    let vertex =
        |i: u32| dvec3(f64::from(i % 151) / 50.0 - 1.5, f64::from(i / 151) / 50.0 - 1.0, 0.02 * f64::from(i % 151 % 2));
    let corners = (0..151 * 150).filter(|i| i % 151 != 150);
    let sheet = Geometry::inline(
        (0..151 * 151).map(vertex).collect(),
        corners.map(|i| vec![i, i + 1, i + 152, i + 151]).collect(),
    );
    let object = Object::new(sheet);
    let coarse = object.mesh().coarse().unwrap();
    assert!(coarse.count() < 5000);
    // 3 by 3, less half a cell on each side.
    assert_close(coarse.area(), 9.0, 0.6);

    let mut window = Window::new();
    window.begin(Content { objects: vec![object], ..Content::default() }.into());
    let rail = window.rect("fovy");
    window.press_at(rail.center(), true);
    for _ in 0..10 {
        window.frame([]);
    }
    let held = window.views().remove(2);
    window.press_at(rail.center(), false);
    for _ in 0..8 {
        window.frame([]);
        window.paint();
    }
    let released = window.views().remove(2);
    let shades = |picture: &Picture| {
        let row = (0..20).map(|x| picture.at(picture.width / 2 + x, picture.height / 2)[0]);
        row.clone().max().unwrap() - row.min().unwrap()
    };
    assert!(difference(&held, &released, 90) < 0.01, "the same shape");
    assert!(shades(&held) < shades(&released), "the ripples are back: {} {}", shades(&held), shades(&released));
}

#[test]
fn every_menu_dialog_and_tab_opens_in_the_dark_and_on_a_phone() {
    let mut window = Window::new();
    window.click("View > Dark");
    for (clicks, words) in [
        ("File", "Export picture…"),
        ("Scene", "Projection gallery…"),
        ("Overlays", "Glass box"),
        ("View", "Motion"),
        ("Help > Keys", "Page Down"),
        ("Help > Conventions", "right-handed"),
        ("Lessons > Reset progress…", "Forget which"),
        ("Lessons > Write a lesson…", "add it as a step"),
        ("File > Paste a matrix…", "The printed matrix"),
        ("File > Open…", "Open it"),
        ("Point tab", "normalised"),
        ("Objects tab", "orange crate"),
        ("Code tab", "gluLookAt"),
        ("More controls", "at x"),
    ] {
        for _ in 0..3 {
            window.key(Key::Escape);
        }
        window.click(clicks);
        assert_mentions(&window.text(), &[words]);
        window.screenshot(&format!("dark-{}", clicks.replace(" > ", "-")));
    }
    for size in [vec2(390.0, 780.0), vec2(820.0, 1180.0)] {
        window.size = size;
        window.settle();
        assert_mentions(&window.text(), &["World space", "fovy"]);
        window.screenshot(&format!("narrow-{}", size.x));
    }
}

#[test]
fn any_panel_stands_in_any_place() {
    let mut window = Window::new();
    window.click("Choose view 1 > Numbers > Code");
    window.click("Point tab");
    assert_mentions(&window.text(), &["gluPerspective", "P in world"]);
    window.screenshot("code-in-the-row");
    for panel in Panel::members() {
        let (in_row, as_tab) = (panel.id_in_row(), panel.id());
        let other = if panel == Panel::Objects { "code" } else { "objects" };
        // What a panel says is what the window says with it, and not with another in its place.
        let mut words = |views: &str, tab: &str| {
            window.begin(crate::testing::scene(&format!("show = {{ views = ['{views}'], tab = '{tab}' }}")));
            window.paint();
            window.texts()
        };
        let without = words(other, other);
        let [in_the_row, under_it] = [words(in_row, other), words(other, as_tab)].map(|mut texts| {
            texts.retain(|text| !without.contains(text));
            texts
        });
        assert!(in_the_row.iter().any(|text| under_it.contains(text)), "{panel:?}: {in_the_row:?} and {under_it:?}");
    }
    window.begin(crate::testing::scene("show = { views = ['matrices', 'z-buffer'], tab = 'image' }"));
    window.screenshot("numbers-over-a-view");
}
