//! Other books' conventions, and a lecturer's own symbols, through the whole window.

use crate::driver::Window;
use crate::testing::scene;
use crate::testing::scenes::any_camera;
use crate::viewing::testing::{assert_close, assert_mentions, assert_same, check};
use egui::Key;
use viewlab::explain::formulas;
use viewlab::explain::values::Values;
use viewlab::lesson::{Names, course, text};
use viewlab::scene::symbols::Symbols;
use viewlab::text::expression::evaluate;
use viewlab::text::named::Named;
use viewlab::viewing::book::Book;

const CAMERA: &str = "camera = { eye = [0, 0, 5], at = [0, 0, 0] }
    projection = { fovy = 90, aspect = 1, near = 1, far = 3 }
    point = [{ at = [1, 1, 3] }]";

#[test]
fn each_cells_formula_gives_its_number_in_every_book() {
    check(120, any_camera(), |scene| {
        for book in Book::members() {
            let scene = scene.in_book(book);
            let (values, written) = (Values::of(&scene), scene.written(&scene.pipeline().unwrap()));
            for (cells, matrix) in [
                (formulas::view(&scene), written.view_from_world),
                (formulas::projection(&scene), written.clip_from_view),
            ] {
                for (index, formula) in cells.iter().flatten().flatten().enumerate() {
                    let want = matrix.row(index / 4)[index % 4];
                    assert_close(
                        evaluate(formula, &|name| values.in_book(name)).unwrap(),
                        want,
                        1e-7 * (1.0 + want.abs()),
                    );
                }
            }
        }
    });
}

#[test]
fn the_numbers_follow_the_book_and_the_picture_stays() {
    let mut window = Window::new();
    window.begin(scene(CAMERA));
    let image = window.views().remove(2);
    // P is 2 ahead, so OpenGL's clip coordinates are (1, 1, 1, 2).
    for (book, cell, near, clip) in [
        ("Marschner and Shirley", "row 4 column 3: 1.00", "near, z = +1", "clip: −1.00, −1.00, 1.00, −2.00"),
        ("Gortler", "row 3 column 3: 2.00", "near, z = +1", "clip: 1.00, 1.00, −1.00, 2.00"),
        ("Direct3D", "row 3 column 3: 1.50", "near, z = 0", "clip: 1.00, 1.00, 1.50, 2.00"),
        ("Vulkan", "row 2 column 2: −1.00", "near, z = 0", "clip: 1.00, −1.00, 1.50, 2.00"),
    ] {
        window.click(&format!("View > Book and symbols… > {book}"));
        window.key(Key::Escape);
        window.click("Matrices tab");
        assert_mentions(&window.text(), &[&format!("projection {cell}"), &format!("As in {book}")]);
        assert!(window.labels(1).contains(&near.to_owned()), "{book}: {:?}", window.labels(1));
        window.click("Point tab");
        assert_mentions(&window.text(), &[clip]);
        window.click("Depth tab");
        assert_mentions(&window.text(), &["As in OpenGL"]);
        window.click("Code tab > Copy");
        assert_mentions(&window.clipboard, &[book]);
        assert!(window.views()[2] == image && !window.app().session.is_edited(), "{book}");
    }
}

#[test]
fn a_typed_cell_is_taken_in_the_book_on_show() {
    let mut window = Window::new();
    window.begin(scene(&format!("book = 'vulkan'\n{CAMERA}")));
    window.click("projection row 2 column 2");
    window.enter("Cell value", "-3");
    let want = scene("projection = { fovy = '2 * atan(1/3)', aspect = 3, near = 1, far = 3 }");
    assert_same(window.scene().pipeline().unwrap().clip_from_view, want.pipeline().unwrap().clip_from_view, 1e-9);
}

#[test]
fn a_step_says_whose_convention_it_has_and_shows_its_result_in_the_readers() {
    let mut window = Window::at_step("perspective-matrix", 5);
    window.click("View > Book and symbols… > Gortler");
    window.key(Key::Escape);
    assert_mentions(&window.text(), &["Worked as in OpenGL. In Gortler"]);
    assert!(window.app().session.editor.shown.book() == Book::OpenGl && !window.cards().contains(&"In Gortler".into()));
    window.key(Key::M);
    assert!(window.cards().contains(&"In Gortler".into()));
    assert_mentions(&window.text(), &["(f + n)/(f − n)"]);
}

#[test]
fn a_link_carries_the_book_and_the_symbols_to_a_whole_course() {
    let mut lecturer = Window::at_step("look-at", 3);
    lecturer.click("View > Book and symbols… > Vulkan");
    for (what, name) in [("the axis n", "w"), ("the distance to near", "N"), ("the eye", "E")] {
        lecturer.fill(&format!("Symbol for {what}"), name);
    }
    lecturer.click("Copy link");
    let link = lecturer.clipboard.clone();
    assert_mentions(&link, &["&book=vulkan&symbols=n:w,near:N,eye:E"]);
    drop(lecturer);

    let home = tempfile::tempdir().unwrap();
    let mut student = Window::open(Some(home.path()), 1.0);
    student.app().session.open_link(&link);
    student.settle();
    assert_mentions(&student.text(), &["made square to w", "v = w × u"]);
    student.app().session.remember();
    drop(student);

    let mut later = Window::open(Some(home.path()), 1.0);
    assert!(later.labels(0).contains(&"E".to_owned()) && later.text().contains("As in Vulkan"));
    later.app().session.open_lesson("perspective-matrix", 3).unwrap();
    later.app().session.screen.lines = usize::MAX;
    later.settle();
    later.enter("Your answer", "2N/(r-l)");
    assert_mentions(&later.text(), &["✓ Right.", "(2N)/(r − ℓ)"]);
}

#[test]
fn every_formula_of_the_course_can_be_set_with_other_symbols() {
    for step in course::all().unwrap().iter().flat_map(|lesson| &lesson.steps) {
        let mut scene = step.scene.clone();
        scene.content.conventions.symbols = Symbols::parse("u:U,v:V,n:w,near:N,far:zfar,eye:P0,at:C,up:Ω").unwrap();
        for source in step.texts() {
            assert_eq!(text::formula_faults(source, &Names::new(&scene, &step.scene)), [""; 0], "{source}");
        }
    }
}
