//! Papers to print, each from a new page, with figures and room to write. The keys follow the last of them.

use crate::export::html::{Glyphs, document, figure, prose, working};
use crate::figure::Notes;
use crate::lesson::Names;
use crate::lesson::problems::{Paper, Part, Question};
use crate::render::markup::escape;

/// In ems: the room for a part, and for each line of its working.
const ROOM: [f64; 2] = [2.0, 1.8];

/// The papers so far. Each shares its glyphs as it is added, or a large exam would take gigabytes.
#[derive(Default)]
pub struct Printed {
    papers: Vec<String>,
    keys: Vec<String>,
    glyphs: Glyphs,
}

impl Printed {
    pub fn count(&self) -> usize {
        self.papers.len()
    }

    pub fn add(&mut self, paper: &Paper, seed: u64, with_key: bool) -> Result<(), String> {
        let name = format!("Paper {}", self.count() + 1);
        let mut html =
            format!("<h1>{name}</h1>\n<p class=\"name\">Name:</p>\n<p class=\"summary\">{}</p>\n", paper.rubric());
        // With the seed, a student could make the key. So only the key has it.
        let mut key = format!("<h1>{name}: the key (seed {seed})</h1>\n");
        for (index, question) in paper.questions.iter().enumerate() {
            let (heading, step) = (format!("<h2>{}. {}</h2>\n", index + 1, escape(question.kind)), question.to_step());
            let names = Names::new(&step.scene, &step.scene);
            let picture = figure(&step.scene, &Notes::of_step(Some(&step), false), &step.staging.subject, [340, 270])?;
            let givens = prose(&question.text(), &names);
            html += &format!(
                "<div class=\"together\">\n{heading}<div class=\"givens\"><div>\n{givens}</div>\n{picture}</div></div>\n"
            );
            html += &parts(question, &|part| prose(&part.ask, &names) + &boxes(part));
            if with_key {
                let answer = |part: &Part| {
                    prose(&format!("**Answer:** {}, to within ${}$", part.answer_text(), part.tolerance), &names)
                };
                key += &(heading
                    + &parts(question, &|part| {
                        prose(&part.ask, &names) + &working(&part.working, &names) + &answer(part)
                    }));
            }
        }
        self.papers.push(self.glyphs.share(&html));
        if with_key {
            self.keys.push(self.glyphs.share(&key));
        }
        Ok(())
    }

    pub fn into_html(mut self) -> String {
        self.papers.append(&mut self.keys);
        document("3D viewing", &self.glyphs, &self.papers)
    }
}

fn parts(question: &Question, write: &dyn Fn(&Part) -> String) -> String {
    let part = |(index, part)| {
        format!("<div class=\"part\"><b>{}</b><div>\n{}</div></div>\n", Part::letter(index), write(part))
    };
    question.parts.iter().enumerate().map(part).collect()
}

fn boxes(part: &Part) -> String {
    let rows: String = part.answer.iter().map(|row| format!("<tr>{}", "<td>".repeat(row.len()))).collect();
    let room = ROOM[0] + ROOM[1] * part.working.len() as f64;
    format!(
        "<div class=\"writing\" style=\"min-height:{room:.1}em\"><span class=\"tolerance\">{} marks; to within {}</span><table class=\"boxes\">{rows}</table></div>\n",
        Paper::MARKS,
        part.tolerance
    )
}
