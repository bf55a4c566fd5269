//! Papers as a whole LaTeX document, in ASCII, which needs only the packages of a basic installation.

use crate::explain::latex::{escape, in_ascii};
use crate::lesson::Names;
use crate::lesson::problems::{Paper, Part, Quiz};
use crate::lesson::text::rewritten;

const PREAMBLE: &str = r"\documentclass[11pt,a4paper]{article}
\usepackage{amsmath}
\usepackage[margin=22mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\renewcommand{\labelenumi}{(\alph{enumi})}
\pagestyle{myheadings}
\sloppy
\begin{document}
";

pub fn write(papers: &[Paper], quiz: &Quiz, with_key: bool) -> String {
    let (names, mut tex) = (quiz.names(), PREAMBLE.to_owned());
    for is_key in [false, true].into_iter().filter(|is_key| with_key || !is_key) {
        for (index, paper) in papers.iter().enumerate() {
            // With the seed, a student could make the key. So only the key has it.
            let title = format!(
                "Paper {}{}",
                index + 1,
                if is_key { format!(": the key (seed {})", quiz.seed) } else { String::new() }
            );
            tex +=
                &format!("\n\\clearpage\n\\setcounter{{page}}{{1}}\n\\markright{{{title}}}\n\\section*{{{title}}}\n");
            if !is_key {
                tex += &format!("Name: \\hrulefill\n\n{}\n", paper.rubric());
            }
            for (index, question) in paper.questions.iter().enumerate() {
                tex += &format!("\n\\subsection*{{{}. {}}}\n", index + 1, escape(question.kind));
                if !is_key {
                    tex += &format!("{}\n", text(&question.text(), &names));
                }
                let items: String = question.parts.iter().map(|part| item(part, &names, is_key)).collect();
                tex += &format!("\\begin{{enumerate}}\n{items}\\end{{enumerate}}\n");
            }
        }
    }
    tex + "\n\\end{document}\n"
}

fn item(part: &Part, names: &Names, is_key: bool) -> String {
    let ask = format!(
        "\\item {} \\mbox{{\\small (To within ${}$.)}} \\mbox{{[{} marks]}}\n",
        text(&part.ask, names),
        part.tolerance,
        Paper::MARKS
    );
    if !is_key {
        return format!(
            "{ask}\\par\\nopagebreak\\rule{{0pt}}{{{}em}}\n",
            1 + 2 * part.working.len().max(part.answer.len())
        );
    }
    let mut tex = ask;
    for line in &part.working {
        tex += &format!("\n{} \\quad \\textit{{\\small {}}}\n", text(&line.formula, names), text(&line.reason, names));
    }
    format!("{tex}\n\\textbf{{Answer:}} {}\n", text(&part.answer_text(), names))
}

fn text(source: &str, names: &Names) -> String {
    let formula = |tex: &str, is_displayed: bool| {
        if is_displayed { format!("\\[ {} \\]", in_ascii(tex)) } else { format!("${}$", in_ascii(tex)) }
    };
    rewritten(source, names, escape, formula).join("\n\n").replace("\n\n\\[", "\n\\[")
}
