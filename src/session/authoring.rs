//! The lesson editor: its draft, the preview of the step that is being edited, and marks that are placed by clicking.

use super::dialogs::Dialog;
use super::origin::LessonStep;
use super::platform::{Arrival, Purpose};
use super::state::Session;
use crate::figure::marks;
use crate::lesson::attempt::Attempt;
use crate::lesson::draft::Draft;
use crate::lesson::marks::Shape;
use crate::render::fonts::has_glyph;
use crate::scene::presentation::View;
use crate::text::Problem;
use crate::text::named::Named;
use serde_json::json;

impl Session {
    /// Adds the state on show to the user's own lesson, and opens that for editing.
    pub fn add_step(&mut self) {
        let after = if self.is_authoring() { self.dialogs.draft_step } else { usize::MAX };
        let like = self.origin.step().filter(|_| self.screen.shows_step(&self.origin));
        match self.saved.draft.add_step(after, &self.editor.defined(), like, &*self.platform.files()) {
            Ok(index) => self.dialogs.draft_step = index,
            Err(problem) => self.notices.fail(problem),
        }
        self.open_dialog(Dialog::Author);
    }

    pub fn is_authoring(&self) -> bool {
        self.dialogs.open == Some(Dialog::Author)
    }

    pub fn edit_lesson(&mut self) {
        let Some(LessonStep { lesson, index }) = self.origin.lesson_step.clone() else {
            return self.notices.tell("Open a lesson first, or choose Lessons > Write a lesson.");
        };
        // A draft that is previewed or tried is already in the editor.
        let is_tried = self.saved.draft.finish(&*self.platform.files()).is_ok_and(|draft| draft == *lesson);
        if is_tried || self.dialogs.shows_draft == Some(self.origin.generation) {
            self.dialogs.draft_step = if is_tried { index } else { self.dialogs.draft_step };
            return self.open_dialog(Dialog::Author);
        }
        self.start_draft(Draft::of(&lesson, &*self.platform.files()), index);
    }

    pub fn try_draft(&mut self, step: LessonStep) {
        self.dialogs.close();
        self.screen.tried = Some(step.lesson.clone());
        self.go_to(step);
    }

    pub fn choose_draft(&mut self) {
        self.platform.ask(Purpose::Open(Arrival { is_for_editor: true, ..Arrival::default() }));
    }

    /// The present draft is kept, among the others.
    pub fn start_draft(&mut self, draft: Result<Draft, Problem>, index: usize) {
        match draft {
            Ok(draft) => self.saved.start_draft(draft),
            Err(problem) => return self.notices.fail(problem),
        }
        self.dialogs.draft_step = index;
        self.open_dialog(Dialog::Author);
    }

    /// While the editor is open, the window shows the step that is being edited. It is read again only if it has changed.
    pub(super) fn preview_draft(&mut self) {
        if !self.is_authoring() {
            // Once the editor is closed, the step stands among the others, if they are all sound.
            if let Some([index, _]) = self.screen.previewed.take()
                && let Ok(lesson) = self.saved.draft.finish(&*self.platform.files())
                && lesson.steps.get(index).is_some_and(|step| step.scene == self.origin.scene)
            {
                self.origin.lesson_step = Some(LessonStep { lesson: lesson.into(), index });
            }
            (self.dialogs.previewed, self.screen.placing) = (None, None);
            return;
        }
        let (draft, index) = (&self.saved.draft, self.dialogs.draft_step);
        let is_same_step = self.dialogs.previewed.as_ref().is_some_and(|(_, last)| *last == index);
        if is_same_step && self.dialogs.previewed.as_ref().is_some_and(|(last, _)| last == draft) {
            return;
        }
        self.dialogs.previewed = Some((draft.clone(), index));
        let data = draft.data().ok().filter(|data| data["step"].get(index).is_some());
        let count = data.as_ref().and_then(|data| data["step"].as_array()).map_or(0, Vec::len);
        let preview =
            data.map(|data| draft.preview(&data, index, &*self.platform.files(), &has_glyph)).unwrap_or_default();
        self.dialogs.findings = preview.findings;
        let place = (count > 0).then_some([index, count]);
        let Some(lesson) = preview.lesson else {
            self.screen.previewed = self.screen.previewed.and(place);
            return;
        };
        let step = LessonStep { lesson: lesson.into(), index: 0 };
        // Typing must not take away a scene that the author is still setting up.
        if is_same_step
            && self.dialogs.shows_draft == Some(self.origin.generation)
            && step.step().scene == self.origin.scene
        {
            self.origin.lesson_step = Some(step);
            self.attempt = Attempt::default();
        } else {
            self.go_to(step);
        }
        self.dialogs.shows_draft = Some(self.origin.generation);
        (self.screen.lines, self.screen.previewed) = (usize::MAX, place);
    }

    /// Takes one click's place, as an expression. The last of a shape's clicks adds its mark to the step.
    pub fn place_mark(&mut self, place: String, view: View) {
        let Some((shape, places)) = &mut self.screen.placing else { return };
        places.push(place);
        let from_vertex = |end: &String| {
            if places[0].contains(" - ") {
                format!("{end} - ({})", places[0])
            } else {
                format!("{end} - {}", places[0])
            }
        };
        let vectors = match (*shape, &places[..]) {
            (Shape::Point | Shape::Label, [place]) => json!(place),
            (Shape::Vector | Shape::Line | Shape::Length | Shape::Grid, [_, _]) | (Shape::Plane, [_, _, _]) => {
                json!(places)
            }
            (Shape::Circle, [centre, tip]) => json!([centre, from_vertex(tip)]),
            (Shape::Angle | Shape::RightAngle, [vertex, first, second]) => {
                json!([vertex, from_vertex(first), from_vertex(second)])
            }
            _ => return,
        };
        let mut mark = if *shape == Shape::Label {
            json!({ shape.id(): vectors, "label": "label" })
        } else {
            json!({ shape.id(): vectors, "color": "selection" })
        };
        self.screen.placing = None;
        // A mark is seen where it was placed.
        if self.origin.step().is_some_and(|step| !marks::is_usual_view(view, step, &self.editor.scene)) {
            mark["in"] = json!([view.id()]);
        }
        let Ok(mut data) = self.saved.draft.data() else { return };
        let Some(step) = data.pointer_mut(&format!("/step/{}", self.dialogs.draft_step)) else { return };
        let mut marks = match step["marks"].take() {
            serde_json::Value::Array(marks) => marks,
            serde_json::Value::Null => Vec::new(),
            one => vec![one],
        };
        marks.push(mark);
        step["marks"] = marks.into();
        self.saved.draft.change(&data);
    }
}
