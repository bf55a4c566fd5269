//! Papers of equal difficulty: each has the same kinds of problem in the same order, with other numbers.

use super::dice::Dice;
use super::question::Question;
use super::topics::Topic;
use crate::lesson::names::Names;
use crate::scene::Scene;
use crate::scene::conventions::Conventions;
use std::collections::HashSet;

/// Every kind of problem has more variants than this.
pub const MOST_PAPERS: usize = 300;
pub const MOST_QUESTIONS: usize = 40;
/// Far more draws than it takes to find a variant that is not yet used.
const MOST_DRAWS: usize = 5000;

/// What a set of papers is made from.
#[derive(Clone, Debug, PartialEq)]
pub struct Quiz {
    /// One question for each. A topic that comes again gets its next kind of problem.
    pub topics: Vec<&'static Topic>,
    pub papers: usize,
    pub seed: u64,
    pub conventions: Conventions,
}

/// The questions that one student gets.
#[derive(Clone, Debug, PartialEq)]
pub struct Paper {
    pub questions: Vec<Question>,
}

impl Paper {
    /// For each part. All parts count alike, so that a matrix does not outweigh the rest.
    pub const MARKS: usize = 2;

    pub fn marks(&self) -> usize {
        Self::MARKS * self.questions.iter().map(|question| question.parts.len()).sum::<usize>()
    }

    pub fn rubric(&self) -> String {
        let marks = self.marks();
        format!(
            "Show your working. Fractions and decimals are both accepted. Angles are in degrees. You may use a calculator. \
             Each part has a mark for the method and a mark for the result: {marks} marks in all."
        )
    }
}

impl Quiz {
    /// For its texts, which have no live numbers, but may have symbols to rename.
    pub fn names(&self) -> Names {
        let scene = Scene::default().under(&self.conventions);
        Names::new(&scene, &scene)
    }

    /// No question occurs twice. Asking for more papers leaves the earlier ones as they were.
    pub fn papers(&self) -> Result<Vec<Paper>, String> {
        if !(1..=MOST_PAPERS).contains(&self.papers) {
            return Err(format!("The number of papers must be from 1 to {MOST_PAPERS}."));
        }
        if !(1..=MOST_QUESTIONS).contains(&self.topics.len()) {
            return Err(format!("A paper has from 1 to {MOST_QUESTIONS} topics."));
        }
        let (mut dice, mut used, mut papers) = (Dice::new(self.seed), HashSet::new(), Vec::new());
        let first_kind = dice.whole(0..=59) as usize;
        while papers.len() < self.papers {
            let mut questions = Vec::new();
            for (index, topic) in self.topics.iter().enumerate() {
                let kind = first_kind + self.topics[..index].iter().filter(|earlier| *earlier == topic).count();
                let mut drawn = (0..MOST_DRAWS).filter_map(|_| topic.draw(kind, &mut dice, &self.conventions));
                let question = drawn.find(|question| used.insert(question.text()));
                questions.push(question.ok_or_else(|| {
                    format!(
                        "“{}” has no more different problems. Ask for fewer papers, or repeat it less often.",
                        topic.id
                    )
                })?);
            }
            papers.push(Paper { questions });
        }
        Ok(papers)
    }
}
