//! A student at work on some problems.

use super::paper::Quiz;
use super::question::Question;
use crate::lesson::answer::{first_wrong_field, judge_typed, read_numbers};
use crate::lesson::names::Names;
use crate::lesson::progress::Practised;
use crate::lesson::steps::Step;

/// Some problems, and what has been answered.
#[derive(Clone)]
pub struct Sitting {
    pub exercises: Vec<Exercise>,
    pub current: usize,
    /// A paper gives no verdict until it is handed in.
    pub holds_back: bool,
}

/// A question with its picture, and a try at each of its parts.
#[derive(Clone)]
pub struct Exercise {
    pub question: Question,
    pub step: Step,
    pub tries: Vec<Try>,
    /// Tells its result from that of any other.
    id: u64,
}

/// What has been done about one part.
#[derive(Clone, Default)]
pub struct Try {
    /// The text of each field, row after row.
    pub typed: Vec<String>,
    /// What is said about the last wrong answer.
    pub feedback: Option<String>,
    /// It was answered wrongly, or shown.
    pub is_missed: bool,
    /// Its answer and its working are on show.
    pub is_over: bool,
    pub is_right: bool,
}

impl Sitting {
    pub fn new(quiz: &Quiz, holds_back: bool) -> Result<Self, String> {
        let mut exercises = Vec::new();
        for (index, question) in quiz.papers()?.remove(0).questions.into_iter().enumerate() {
            let blank = |fields: usize| Try { typed: vec![String::new(); fields], ..Try::default() };
            let tries = question.parts.iter().map(|part| blank(part.answer.concat().len())).collect();
            exercises.push(Exercise {
                step: question.to_step(),
                question,
                tries,
                id: quiz.seed.wrapping_add(index as u64),
            });
        }
        Ok(Self { exercises, current: 0, holds_back })
    }

    /// Marks every part as it stands.
    pub fn hand_in(&mut self) -> Vec<Practised> {
        self.holds_back = false;
        for exercise in &mut self.exercises {
            for part in 0..exercise.tries.len() {
                if exercise.tries[part].typed.iter().any(|text| !text.trim().is_empty()) {
                    exercise.check(part);
                }
                exercise.give_up(part);
            }
        }
        self.current =
            self.exercises.iter().position(|exercise| exercise.tries.iter().any(|part| part.is_missed)).unwrap_or(0);
        self.exercises.iter().filter_map(Exercise::result).collect()
    }

    pub fn is_over(&self) -> bool {
        self.exercises.iter().all(Exercise::is_over)
    }

    /// The parts that were right at the first try, and all the parts.
    pub fn score(&self) -> (usize, usize) {
        let parts = || self.exercises.iter().flat_map(|exercise| &exercise.tries);
        (parts().filter(|part| part.is_right && !part.is_missed).count(), parts().count())
    }
}

impl Exercise {
    pub fn names(&self) -> Names {
        Names::new(&self.step.scene, &self.step.scene)
    }

    pub fn check(&mut self, index: usize) {
        let (names, part) = (self.names(), &mut self.tries[index]);
        let typed: Vec<&str> = part.typed.iter().map(String::as_str).collect();
        let verdict = judge_typed(&self.question.parts[index].to_task(), &typed, &names);
        // A field that is empty, or cannot be read, is a slip of the hand.
        part.is_missed |= verdict.is_err() && read_numbers(&typed).is_ok();
        (part.is_right, part.is_over) = (verdict.is_ok(), verdict.is_ok());
        part.feedback = verdict.err();
    }

    pub fn first_wrong_field(&self, index: usize) -> usize {
        let typed: Vec<&str> = self.tries[index].typed.iter().map(String::as_str).collect();
        first_wrong_field(&self.question.parts[index].to_task(), &typed, &self.names())
    }

    pub fn give_up(&mut self, index: usize) {
        let part = &mut self.tries[index];
        // Feedback may end in the hint, which the working is about to say.
        let hint = self.question.parts[index].hint();
        part.feedback = part.feedback.take().map(|words| words.trim_end_matches(&hint).trim().into());
        part.feedback.take_if(|words| words.is_empty());
        part.is_missed |= !part.is_right;
        part.is_over = true;
    }

    pub fn is_over(&self) -> bool {
        self.tries.iter().all(|part| part.is_over)
    }

    pub fn result(&self) -> Option<Practised> {
        let right = self.tries.iter().filter(|part| !part.is_missed).count();
        self.is_over().then(|| Practised {
            topic: self.question.topic.into(),
            id: self.id,
            right,
            parts: self.tries.len(),
        })
    }
}
