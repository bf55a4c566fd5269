//! Papers for other programs. Their texts are plain, with TeX between `$` signs.

use crate::lesson::problems::{Paper, Part, Question, Quiz};
use crate::lesson::text::rewritten;
use crate::text::named::Named;
use serde_json::json;

pub fn write(papers: &[Paper], quiz: &Quiz) -> String {
    let names = quiz.names();
    let formula = |tex: &str, is_displayed: bool| if is_displayed { format!("$${tex}$$") } else { format!("${tex}$") };
    let text = |source: &str| rewritten(source, &names, str::to_owned, formula).join("\n\n");
    let part = |part: &Part| {
        let answer = match &part.answer[..] {
            [row] if row.len() == 1 => json!(row[0]),
            [row] => json!(row),
            rows => json!(rows),
        };
        let working: Vec<String> =
            part.working.iter().map(|line| format!("{} ({})", text(&line.formula), text(&line.reason))).collect();
        json!({ "ask": text(&part.ask), "answer": answer, "tolerance": part.tolerance, "working": working })
    };
    let question = |question: &Question| {
        let parts: Vec<_> = question.parts.iter().map(part).collect();
        json!({ "topic": question.topic, "kind": question.kind, "text": text(&question.text()), "scene": question.scene, "parts": parts })
    };
    let papers: Vec<_> = papers
        .iter()
        .map(|paper| json!({ "questions": paper.questions.iter().map(question).collect::<Vec<_>>() }))
        .collect();
    format!(
        "{:#}\n",
        json!({ "seed": quiz.seed, "book": quiz.conventions.book.unwrap_or_default().id(), "papers": papers })
    )
}
