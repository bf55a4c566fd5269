//! The pieces of a printed page. It loads nothing and runs nothing: its figures and formulas are SVG.

use crate::figure::Notes;
use crate::figure::page::Page;
use crate::figure::palette::LIGHT;
use crate::format::hex;
use crate::lesson::Names;
use crate::lesson::composition::Card;
use crate::lesson::task::WorkingLine;
use crate::lesson::text::{self, Span};
use crate::render::formula;
use crate::render::markup::escape;
use crate::render::svg::to_svg;
use crate::scene::Scene;
use std::collections::HashMap;

const STYLE: &str = include_str!("../../assets/print.css");

/// `body` has been through [`Glyphs::share`].
pub fn document(title: &str, glyphs: &Glyphs, body: &[String]) -> String {
    let mut html = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n\
         <title>{}</title>\n<style>\n{STYLE}</style>\n<svg class=\"glyphs\" aria-hidden=\"true\"><defs>\n{}</defs></svg>\n",
        escape(title),
        glyphs.shapes
    );
    for piece in body {
        html += piece;
    }
    html + "</html>\n"
}

/// Each glyph's outline, once. A set of papers would otherwise repeat its digits by the hundred thousand.
#[derive(Default)]
pub struct Glyphs {
    numbers: HashMap<String, usize>,
    shapes: String,
}

impl Glyphs {
    /// The same HTML, with each glyph referring to its outline here.
    pub fn share(&mut self, body: &str) -> String {
        let mut pieces = body.split("<path ");
        let mut html = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let parts = piece.split_once("/>").and_then(|(tag, rest)| Some((tag.split_once(")\" d=")?, rest)));
            let Some(((start, outline), rest)) = parts.filter(|((start, _), _)| start.contains("transform=\"matrix("))
            else {
                html += &format!("<path {piece}");
                continue;
            };
            let next = self.numbers.len();
            let number = *self.numbers.entry(outline.into()).or_insert(next);
            if number == next {
                self.shapes += &format!("<path id=\"glyph{number}\" d={outline}/>\n");
            }
            html += &format!("<use {start})\" href=\"#glyph{number}\"/>{rest}");
        }
        html
    }
}

pub fn figure(scene: &Scene, notes: &Notes, cards: &[Card], size: [u32; 2]) -> Result<String, String> {
    let page = Page::of(scene, notes, cards, size, &LIGHT, false).map_err(|undefined| undefined.reason)?;
    // Several cards have their headings within the picture.
    let title = if let [card] = cards { card.title.as_str() } else { "" };
    let caption =
        if title.is_empty() { String::new() } else { format!("<figcaption>{}</figcaption>\n", escape(title)) };
    Ok(format!("<figure>\n{caption}{}</figure>\n", to_svg(&page, size)?))
}

pub fn working(lines: &[WorkingLine], names: &Names) -> String {
    let row = |line: &WorkingLine| format!("<tr><td>{}<td>{}", prose(&line.formula, names), prose(&line.reason, names));
    if lines.is_empty() {
        String::new()
    } else {
        format!("<table class=\"working\">\n{}</table>\n", lines.iter().map(row).collect::<String>())
    }
}

pub fn prose(source: &str, names: &Names) -> String {
    let span = |span: &Span| match span {
        Span::Math(math, _) => formula::to_html(math, &LIGHT),
        Span::Text(text, style) => {
            let tags = [("b", style.bold), ("i", style.italic), ("code", style.code)];
            let mut styled = escape(text);
            for (tag, is_on) in tags {
                if is_on {
                    styled = format!("<{tag}>{styled}</{tag}>");
                }
            }
            style
                .role
                .map_or(styled.clone(), |role| format!("<span style=\"color:{}\">{styled}</span>", hex(LIGHT.of(role))))
        }
    };
    let paragraph = |paragraph: &text::Paragraph| {
        let class = if paragraph.centred { " class=\"formula\"" } else { "" };
        format!("<p{class}>{}</p>\n", paragraph.spans.iter().map(span).collect::<String>())
    };
    text::parse(source, names).iter().map(paragraph).collect()
}
