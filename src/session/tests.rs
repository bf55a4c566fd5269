//! Commands, applied with no window.

use super::dialogs::Dialog;
use super::platform::{Arrival, Event, Platform, Purpose, Wanted};
use super::saved::{Store, Transient};
use super::{Command, LessonStep, Session};
use crate::format::link::StepName;
use crate::lesson::{Home, Lesson, file};
use crate::scene::parameters::Field;
use crate::scene::presentation::Panel;
use crate::testing::scene;
use crate::text::{Files, NoFiles, Problem};
use crate::viewing::testing::assert_mentions;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

/// What the session has done to the world outside.
#[derive(Default)]
struct Outside {
    clipboard: String,
    is_full_screen: bool,
    /// Paths and texts.
    written: Vec<(String, String)>,
    events: Vec<Event>,
}

/// A platform whose user takes every name that is suggested.
struct Agreeable(Rc<RefCell<Outside>>);

impl Platform for Agreeable {
    fn has_disk(&self) -> bool {
        true
    }
    fn site(&self) -> Option<String> {
        Some("https://example.org/".into())
    }
    fn is_in_frame(&self) -> bool {
        false
    }
    fn files(&self) -> Box<dyn Files> {
        Box::new(NoFiles)
    }
    fn store(&self) -> Box<dyn Store> {
        Box::new(Transient::default())
    }
    fn exists(&self, _: &str) -> bool {
        false
    }
    fn write(&self, path: &str, bytes: &[u8]) -> Result<(), String> {
        self.0.borrow_mut().written.push((path.into(), String::from_utf8_lossy(bytes).into()));
        Ok(())
    }
    fn ask(&self, purpose: Purpose) {
        if let Purpose::Save(name, _) = &purpose {
            self.choose(purpose.clone(), name);
        }
    }
    fn choose(&self, purpose: Purpose, path: &str) {
        self.0.borrow_mut().events.push(Event::Chosen(purpose, path.into()));
    }
    fn load(&mut self, _: Wanted, _: Arrival) {}
    fn loading(&self) -> Option<(&str, f32)> {
        None
    }
    fn cancel(&mut self) {}
    fn watch(&mut self, _: Option<&str>) {}
    fn events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.0.borrow_mut().events)
    }
    fn copy(&self, text: String) {
        self.0.borrow_mut().clipboard = text;
    }
    fn set_full_screen(&self, on: bool) {
        self.0.borrow_mut().is_full_screen = on;
    }
}

fn start(text: &str) -> (Session, Rc<RefCell<Outside>>) {
    let outside = Rc::new(RefCell::new(Outside::default()));
    let mut session = Session::new(Box::new(Agreeable(outside.clone())));
    run(&mut session, [Command::Begin(scene(text).into())]);
    (session, outside)
}

/// One frame for each.
fn run(session: &mut Session, commands: impl IntoIterator<Item = Command>) {
    for command in commands {
        command.apply(session);
        session.attend_to_files();
        session.editor.advance(0.0, false);
        session.commit();
    }
}

fn fovy(session: &Session) -> f64 {
    session.editor.scene.value(Field::Fovy).unwrap()
}

#[test]
fn only_content_is_an_edit_and_undo_leaves_the_presentation_alone() {
    let (mut session, _) = start("projection.fovy = 50");
    session.forget_history();
    session.editor.scene.selection.choose_object(2);
    run(&mut session, [Command::Maximise(1)]);
    assert!(!session.is_edited() && !session.can_undo());

    session.editor.scene.set(Field::Fovy, 70.0);
    session.commit();
    session.editor.scene.presentation.tab = Panel::Code;
    assert!(session.is_edited());
    run(&mut session, [Command::Undo]);
    let presentation = &session.editor.scene.presentation;
    assert_eq!((fovy(&session), presentation.tab, session.screen.maximised.is_some()), (50.0, Panel::Code, true));
    run(&mut session, [Command::Redo]);
    assert_eq!(fovy(&session), 70.0);
    run(&mut session, [Command::Reset]);
    assert_eq!(fovy(&session), 50.0);
}

#[test]
fn a_scene_is_saved_under_its_title_and_comes_back_by_a_copied_link() {
    let (mut session, outside) = start("title = 'Wide lens'");
    session.editor.scene.set(Field::Fovy, 100.0);
    run(&mut session, [Command::Save, Command::CopyLink]);
    let (path, text) = outside.borrow().written[0].clone();
    assert_eq!((path.as_str(), scene(&text).value(Field::Fovy)), ("wide-lens.toml", Some(100.0)));
    assert!(!session.is_edited());

    let link = outside.borrow().clipboard.clone();
    assert!(link.starts_with("https://example.org/#"));
    run(&mut session, [Command::Begin(scene("").into()), Command::Paste(link)]);
    assert_eq!(fovy(&session), 100.0);
    run(&mut session, [Command::Paste("1 0 0 0".into())]);
    assert_eq!((session.dialogs.open, session.dialogs.pasted.as_str()), (Some(Dialog::Paste), "1 0 0 0"));
}

#[test]
fn close_takes_one_thing_at_a_time() {
    let (mut session, outside) = start("");
    run(&mut session, [Command::Present, Command::Keys, Command::Fail("No.".into())]);
    for expected in [(false, true, true), (false, false, true), (false, false, false)] {
        run(&mut session, [Command::Close]);
        let has_error = session.notices.list.iter().any(|notice| notice.is_error);
        assert_eq!((session.dialogs.open.is_some(), has_error, outside.borrow().is_full_screen), expected);
    }
}

#[test]
fn an_answer_earns_progress_unless_it_was_shown() {
    let step = "[[step]]\ntext = 'a'\ntask = { ask = 'Twice near?', answer = '2 * near' }\n";
    let text = format!("title = 'Two'\n{step}{step}");
    let lesson = Arc::new(file::read_text("two.toml", &text, Home::Nowhere, &NoFiles).unwrap());
    let (mut session, _) = start("");
    run(&mut session, [Command::GoTo(LessonStep { lesson: lesson.clone(), index: 0 })]);
    run(&mut session, [Command::TypeAnswer(0, "-6".into()), Command::CheckAnswer]);
    assert_mentions(session.attempt.feedback.as_ref().unwrap(), &["sign"]);
    run(&mut session, [Command::TypeAnswer(0, "12/2".into()), Command::CheckAnswer, Command::NextStep]);
    // While presenting, the first press answers.
    run(&mut session, [Command::Present, Command::NextStep]);
    assert!(session.attempt.is_solved);
    assert_eq!([0, 1].map(|index| session.saved.progress().has(&lesson, index)), [true, false]);
}

fn lesson(steps: &[&str]) -> Result<Lesson, Problem> {
    let steps: Vec<String> =
        steps.iter().map(|keys| format!("[[step]]\n{keys}\ntask = {{ ask = 'One?', answer = 1 }}\n")).collect();
    file::read_text("own.toml", &steps.concat(), Home::Nowhere, &NoFiles)
}

#[test]
fn progress_and_the_open_step_follow_a_step_that_moves() {
    let rearranged = Arc::new(lesson(&["id = 'new'", "id = 'b'\nwas = 2", "id = 'a'\nwas = [1]"]).unwrap());
    assert_eq!(
        file::read_text("own.toml", &file::write(&rearranged, ""), Home::Nowhere, &NoFiles).unwrap(),
        *rearranged
    );
    // First with ids, and then as it was saved before it had any.
    for before in [["id = 'A'", "id = 'b'"], ["", ""]] {
        let (mut session, _) = start("");
        let first = LessonStep { lesson: lesson(&before).unwrap().into(), index: 0 };
        run(&mut session, [Command::GoTo(first), Command::TypeAnswer(0, "1".into()), Command::CheckAnswer]);
        assert_eq!([0, 1, 2].map(|index| session.saved.progress().has(&rearranged, index)), [false, false, true]);
        session.restore(scene(""), session.snapshot(), Some(rearranged.clone()));
        assert_eq!(session.origin.lesson_step.unwrap().index, 2);
    }
    assert_eq!([StepName::Number(1), StepName::Position(1)].map(|name| rearranged.find(&name)), [Some(2), Some(0)]);
}

#[test]
fn a_link_names_its_step_by_id_and_a_wrong_id_is_explained() {
    let (mut session, outside) = start("");
    run(&mut session, [Command::OpenLink("#lesson=three-views&step=1".into()), Command::CopyLink]);
    assert_mentions(&outside.borrow().clipboard, &["step=one-scene-three-views"]);
    run(&mut session, [Command::OpenLink("#lesson=three-views&step=one-scene-three".into())]);
    assert_mentions(&session.notices.list.last().unwrap().text, &["no step", "Did you mean “one-scene-three-views”"]);
    for (steps, cause) in [
        (["id = 'a'", "id = 'A'"], "Step 1 has the id"),
        (["id = '12'", ""], "needs a letter"),
        (["was = 2", "was = [3, 2]"], "was step 2 too"),
    ] {
        assert_mentions(&lesson(&steps).unwrap_err().cause, &[cause]);
    }
}
