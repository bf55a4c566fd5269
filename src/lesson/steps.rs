//! A lesson and its steps.

use super::composition::{Card, Contents};
use super::marks::Mark;
use super::secret::Secret;
use super::task::{Kind, Task, WorkingLine};
use crate::format::link::StepName;
use crate::scene::Scene;
use crate::scene::parameters::Parameter;
use crate::text::Problem;
use crate::text::named::{named_enum, plain, suggestion};
use crate::text::typefaces::Typeface;

/// A lesson as it was read. It never changes, and is shared.
#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    /// The file's name without its extension, unless the file gives another.
    pub id: String,
    pub home: Home,
    pub title: String,
    pub chapter: String,
    /// What a student can do afterwards.
    pub summary: String,
    /// The font that it brings, for a script that the built-in ones lack.
    pub font: Option<Typeface>,
    /// Never empty.
    pub steps: Vec<Step>,
    /// The warnings that only its file shows. `warnings::of` has all of them.
    pub file_warnings: Vec<String>,
}

/// Where a lesson came from.
#[derive(Clone, Debug, PartialEq)]
pub enum Home {
    BuiltIn,
    File(String),
    /// It came in a link, or is a draft that is being tried.
    Nowhere,
}

/// One screen of a lesson.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// How links and progress know it. No other step of the lesson has it, and it is not a number.
    pub id: Option<String>,
    /// The numbers by which links and progress knew it, before the lesson was rearranged.
    pub was: Vec<usize>,
    pub title: String,
    /// Markdown, with formulas and live numbers.
    pub text: String,
    /// The controls on offer; a whole vector stands for three. `None` offers the camera's usual ones.
    pub controls: Option<Vec<Parameter>>,
    /// Complete, so the step looks the same however it was reached.
    pub scene: Scene,
    pub task: Option<Task>,
    pub staging: Staging,
}

/// What a step has besides its text, its scene and its task.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Staging {
    /// Where these four are left out, they follow from the scene's views and tab.
    pub subject: Vec<Card>,
    pub support: Option<Vec<Card>>,
    pub is_beside: bool,
    pub has_stage_bar: Option<bool>,
    /// The first and the last position on the stage bar, if the step uses only a stretch of it.
    pub stages: Option<[f64; 2]>,
    pub marks: Vec<Mark>,
    /// A view that has marks frames them alone.
    pub frames_marks: bool,
    pub working: Vec<WorkingLine>,
    /// The scenes that a clicker plays in the hall, in turn, and how many of them come before the answer.
    pub demo: Vec<Scene>,
    pub lead_in: usize,
    /// A title, and the lesson text that is folded under it.
    pub aside: Option<[String; 2]>,
    pub secrets: Vec<Secret>,
    /// Its marks and working hold for any values of its camera, so a student may bring their own.
    pub takes_own_camera: bool,
    /// What its derivation comes to in another book.
    pub book_result: Option<BookResult>,
    /// The keys and TOML values that all this was read from, for writing it again.
    pub as_written: Vec<(String, String)>,
}

named_enum!(
    /// A matrix that differs from book to book.
    BookResult { Projection = "projection" "projection matrix", View = "view" "view matrix", }
);

impl Step {
    /// All its words, as lesson text.
    pub fn texts(&self) -> Vec<&str> {
        let mut texts = vec![self.text.as_str()];
        texts.extend(self.staging.aside.iter().flatten().map(String::as_str));
        texts.extend(self.staging.marks.iter().map(|mark| mark.label.as_str()));
        let answer_lines = self.task.iter().flat_map(|task| &task.working);
        for line in self.staging.working.iter().chain(answer_lines) {
            texts.extend([line.formula.as_str(), &line.reason]);
        }
        for card in self.staging.subject.iter().chain(self.staging.support.iter().flatten()) {
            if let Contents::Text { text, solved } = &card.contents {
                texts.extend([text.as_str(), solved]);
            }
        }
        if let Some(task) = &self.task {
            texts.extend([task.ask.as_str(), &task.hint, &task.why, &task.label]);
            texts.extend(task.wrong.iter().map(|wrong| wrong.why.as_str()));
            if let Kind::Order(factors) = &task.kind {
                texts.extend(factors.iter().map(String::as_str));
            }
            if let Kind::Choice { choices, .. } = &task.kind {
                texts.extend(choices.iter().flat_map(|choice| [choice.text.as_str(), &choice.why]));
            }
        }
        texts
    }

    pub fn solution(&self) -> Option<&Scene> {
        self.task.as_ref()?.solution.as_ref()
    }
}

impl Lesson {
    pub fn path(&self) -> Option<&str> {
        if let Home::File(path) = &self.home { Some(path) } else { None }
    }

    /// Whether the two are one lesson, though perhaps in two versions.
    pub fn is_same(&self, other: &Self) -> bool {
        self.id == other.id && self.home == other.home
    }

    /// What to call a step so that it is found again. One without an id has only its position.
    pub fn name_of(&self, index: usize) -> StepName {
        self.steps[index].id.clone().map_or(StepName::Position(index + 1), StepName::Id)
    }

    pub fn find(&self, name: &StepName) -> Option<usize> {
        let at = |position: usize| position.checked_sub(1).filter(|index| *index < self.steps.len());
        match name {
            StepName::Id(id) => {
                let id = plain(id);
                self.steps.iter().position(|step| step.id.as_ref() == Some(&id))
            }
            StepName::Number(number) => self.steps.iter().position(|step| step.was.contains(number)).or(at(*number)),
            StepName::Position(position) => at(*position),
        }
    }

    /// The index of a step, or a message that says which there are.
    pub fn index_of(&self, name: &StepName) -> Result<usize, Problem> {
        self.find(name).ok_or_else(|| {
            let ids: Vec<&str> = self.steps.iter().filter_map(|step| step.id.as_deref()).collect();
            let range = format!("this lesson has steps 1 to {}.", self.steps.len());
            let cause = match name {
                StepName::Id(id) if ids.is_empty() => format!("There is no step “{id}”: {range}"),
                StepName::Id(id) => format!("There is no step “{id}”. {}", suggestion(&plain(id), &ids)),
                StepName::Number(number) | StepName::Position(number) => format!("There is no step {number}: {range}"),
            };
            Problem::new(&self.id, cause)
        })
    }
}
