//! Papers as a Moodle question bank. Each problem is a Cloze question with a numerical field for each cell, and each
//! kind of problem has a category, from which Moodle can draw at random.

use crate::lesson::Names;
use crate::lesson::problems::{Paper, Part, Question, Quiz};
use crate::lesson::text::{self, rewritten};
use crate::render::markup::escape;

pub fn write(papers: &[Paper], quiz: &Quiz) -> String {
    let (names, mut xml) = (quiz.names(), String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n"));
    for position in 0..quiz.topics.len() {
        let Question { topic, kind, .. } = papers[0].questions[position];
        let category = escape(&format!("$course$/top/viewlab/{topic}/{kind}"));
        xml += &format!("<question type=\"category\">\n<category><text>{category}</text></category>\n</question>\n");
        for (index, paper) in papers.iter().enumerate() {
            let name = format!("{kind} (seed {}, paper {}, question {})", quiz.seed, index + 1, position + 1);
            xml += &cloze(&name, &paper.questions[position], &names);
        }
    }
    xml + "</quiz>\n"
}

fn cloze(name: &str, question: &Question, names: &Names) -> String {
    let (mut body, mut working) = (html(&question.text(), names), String::new());
    for (index, part) in question.parts.iter().enumerate() {
        let letter = Part::letter(index);
        body += &html(&format!("{letter} {} Give decimals, to within ${}$.", part.ask, part.tolerance), names);
        body += &fields(part, names);
        working += &html(&format!("{letter} The answer is {}.", part.answer_text()), names);
        for line in &part.working {
            working += &html(&format!("{} ({})", line.formula, line.reason), names);
        }
    }
    format!(
        "<question type=\"cloze\">\n<name><text>{}</text></name>\n<questiontext format=\"html\"><text>{}</text></questiontext>\n\
         <generalfeedback format=\"html\"><text>{}</text></generalfeedback>\n<penalty>0.3333333</penalty>\n<hidden>0</hidden>\n</question>\n",
        escape(name),
        escape(&body),
        escape(&working)
    )
}

/// The fields of a part share twelve marks, or have one each if they are more, so that a matrix does not outweigh the rest.
fn fields(part: &Part, names: &Names) -> String {
    let weight = (12 / part.answer.concat().len()).max(1);
    let value = |number: f64| format!("{}:{}", (number * 1e6).round() / 1e6 + 0.0, part.tolerance);
    let mut table = String::from("<table>");
    for (row, cells) in part.answer.iter().enumerate() {
        table += "<tr>";
        for (column, &right) in cells.iter().enumerate() {
            let mut field = format!("{{{weight}:NUMERICAL:={}#Right.", value(right));
            let foreseen = part.wrong.iter().map(|(answer, why)| (answer[row][column], *why));
            for (wrong, why) in foreseen.chain([(-right, "The size is right. Check the sign.")]) {
                if (wrong - right).abs() > 2.0 * part.tolerance {
                    field += &format!("~%0%{}#{}", value(wrong), feedback(why, names));
                }
            }
            table += &format!("<td>{field}}}</td>");
        }
        table += "</tr>";
    }
    table + "</table>"
}

/// In words, without the signs that would end a field.
fn feedback(source: &str, names: &Names) -> String {
    escape(&text::spoken(&text::parse(source, names)).replace(['{', '}', '#', '~', '\\'], " "))
}

/// With formulas as Moodle's MathJax filter reads them.
fn html(source: &str, names: &Names) -> String {
    let formula = |tex: &str, is_displayed: bool| {
        if is_displayed { format!("\\[{}\\]", escape(tex)) } else { format!("\\({}\\)", escape(tex)) }
    };
    rewritten(source, names, escape, formula).iter().map(|paragraph| format!("<p>{paragraph}</p>")).collect()
}
