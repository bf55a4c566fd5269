//! A lesson's text: Markdown with `$formulas$`, `{{live numbers}}` and `[coloured terms]`.
//!
//! The result is only styled text. HTML stays text, and links and images keep their words and lose their
//! addresses, unless they lead to a built-in lesson. So a lesson from anyone is safe to open.

use super::built_in::FILES;
use super::glossary::{self, Entry};
use super::live::{as_formula, as_words, with_numbers};
use super::math::{self, Math};
use super::names::Names;
use super::terms::role_of;
use crate::scene::Role;
use crate::scene::symbols::Symbols;
use pulldown_cmark::{BrokenLink, CowStr, Event, LinkType, Options, Parser, Tag, TagEnd};
use std::sync::Arc;

/// In bytes. Far more than any step needs.
const LONGEST: usize = 20_000;

/// How a run of words is set.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Style {
    pub bold: bool,
    pub italic: bool,
    pub code: bool,
    pub role: Option<Role>,
    /// The words are this term of the glossary.
    pub term: Option<&'static Entry>,
    /// The words lead to the built-in lesson with this id.
    pub lesson: Option<&'static str>,
}

/// A run of words in one style, or a formula.
#[derive(Clone, Debug)]
pub enum Span {
    Text(String, Style),
    Math(Arc<Math>, Style),
}

/// Spans that are wrapped together.
#[derive(Clone, Debug, Default)]
pub struct Paragraph {
    pub spans: Vec<Span>,
    pub centred: bool,
}

/// Why a text cannot be shown at all, if it cannot.
pub fn check(source: &str, names: &Names) -> Result<(), String> {
    if source.len() > LONGEST {
        return Err(format!("The text is longer than {LONGEST} bytes."));
    }
    let mut errors = Vec::new();
    with_numbers(source, names, &mut errors);
    errors.into_iter().next().map_or(Ok(()), Err)
}

/// What is wrong with each formula that cannot be set, and so is shown as its source.
pub fn formula_faults(source: &str, names: &Names) -> Vec<String> {
    let mut faults = Vec::new();
    let source = ["<screen>", "</screen>", "<paper>", "</paper>"]
        .iter()
        .fold(source.to_owned(), |text, tag| text.replace(tag, " "));
    let paragraphs = markdown(&with_numbers(&source, names, &mut Vec::new()), names.symbols(), &mut faults);
    // Markdown leaves a formula as text if its braces do not match.
    let has = |sign: char| {
        let mut spans = paragraphs.iter().flat_map(|paragraph| &paragraph.spans);
        spans.any(|span| matches!(span, Span::Text(text, style) if !style.code && text.contains(sign)))
    };
    if has('$') && has('\\') {
        faults.push("A formula is not closed: check its $ signs and braces.".into());
    }
    faults
}

pub fn parse(source: &str, names: &Names) -> Vec<Paragraph> {
    let symbols = names.symbols();
    let source = for_medium(symbols.label(source), names.is_on_paper);
    markdown(&with_numbers(&source, names, &mut Vec::new()), symbols, &mut Vec::new())
}

fn markdown<'a>(source: &'a str, symbols: &Symbols, errors: &mut Vec<String>) -> Vec<Paragraph> {
    let as_term = |link: BrokenLink<'a>| {
        let is_term = role_of(&link.reference).is_some() || glossary::find(&link.reference).is_some();
        is_term.then(|| (link.reference, CowStr::from("")))
    };
    let mut paragraphs = vec![Paragraph::default()];
    let (mut style, mut number) = (Style::default(), None::<u64>);
    for event in Parser::new_with_broken_link_callback(source, Options::ENABLE_MATH, Some(as_term)) {
        let mut formula = |source: &str| {
            math::parse(&symbols.in_tex(&as_formula(source)))
                .map_err(|error| errors.push(error))
                .map_or_else(|()| Span::Text(as_words(source), style), |math| Span::Math(math, style))
        };
        let span = match event {
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                Span::Text(as_words(&text).replace('\n', " "), style)
            }
            Event::Code(text) => Span::Text(as_words(&text), Style { code: true, ..style }),
            Event::SoftBreak => Span::Text(" ".into(), style),
            Event::Start(Tag::List(first)) => {
                number = first;
                continue;
            }
            Event::Start(Tag::Item) => {
                let marker = number.map_or("•".into(), |number| format!("{number}."));
                number = number.map(|number| number + 1);
                Span::Text(marker + " ", style)
            }
            Event::InlineMath(source) => formula(&source),
            Event::DisplayMath(source) => {
                paragraphs.extend([Paragraph { spans: vec![formula(&source)], centred: true }, Paragraph::default()]);
                continue;
            }
            other => {
                style = restyled(style, &other);
                let ends_block = matches!(
                    other,
                    Event::HardBreak
                        | Event::End(TagEnd::Paragraph | TagEnd::Item | TagEnd::Heading(_) | TagEnd::CodeBlock)
                );
                if ends_block {
                    paragraphs.push(Paragraph::default());
                }
                continue;
            }
        };
        if let Some(paragraph) = paragraphs.last_mut() {
            paragraph.spans.push(span);
        }
    }
    paragraphs.retain(|paragraph| {
        paragraph.spans.iter().any(|span| !matches!(span, Span::Text(text, _) if text.trim().is_empty()))
    });
    paragraphs
}

fn restyled(style: Style, event: &Event) -> Style {
    match event {
        Event::Start(Tag::Strong | Tag::Heading { .. }) => Style { bold: true, ..style },
        Event::End(TagEnd::Strong | TagEnd::Heading(_)) => Style { bold: false, ..style },
        Event::Start(Tag::Emphasis) => Style { italic: true, ..style },
        Event::End(TagEnd::Emphasis) => Style { italic: false, ..style },
        Event::Start(Tag::CodeBlock(_)) => Style { code: true, ..style },
        Event::End(TagEnd::CodeBlock) => Style { code: false, ..style },
        Event::Start(Tag::Link { dest_url, .. }) if dest_url.starts_with("lesson:") => {
            let lesson = FILES.iter().map(|(id, _)| *id).find(|id| dest_url.strip_prefix("lesson:") == Some(id));
            Style { lesson, ..style }
        }
        Event::Start(Tag::Link { link_type, dest_url, .. }) if !dest_url.contains('/') => {
            // In [any words](near) the name only lends its colour. In [any words][near] it is the term.
            let term = if *link_type == LinkType::Inline { None } else { glossary::find(dest_url) };
            Style { role: role_of(dest_url), term, ..style }
        }
        Event::End(TagEnd::Link) => Style { role: None, term: None, lesson: None, ..style },
        _ => style,
    }
}

/// The words alone, for a screen reader.
pub fn spoken(paragraphs: &[Paragraph]) -> String {
    let words = |span: &Span| match span {
        Span::Text(text, _) => text.clone(),
        Span::Math(math, _) => math.spoken.clone(),
    };
    paragraphs
        .iter()
        .map(|paragraph| paragraph.spans.iter().map(words).collect::<String>())
        .collect::<Vec<_>>()
        .join(" ")
}

/// Each paragraph in another markup, which `words` and `formula` write. The latter is told if it has a line of its own.
pub fn rewritten(
    source: &str,
    names: &Names,
    words: fn(&str) -> String,
    formula: fn(&str, bool) -> String,
) -> Vec<String> {
    let write = |paragraph: &Paragraph| {
        let span = |span: &Span| match span {
            Span::Text(text, _) => words(text),
            Span::Math(math, _) => formula(&math.tex, paragraph.centred),
        };
        paragraph.spans.iter().map(span).collect::<String>().trim().to_owned()
    };
    parse(source, names).iter().map(write).collect()
}

/// Drops what is between `<screen>` and `</screen>` on paper, and what is between `<paper>` and `</paper>` on a screen.
fn for_medium(source: &str, is_on_paper: bool) -> String {
    let mut text = source.to_owned();
    for (tag, is_kept) in [("screen", !is_on_paper), ("paper", is_on_paper)] {
        let (start, end) = (format!("<{tag}>"), format!("</{tag}>"));
        while let Some((before, rest)) = text.split_once(&start)
            && let Some((within, after)) = rest.split_once(&end)
        {
            text = [before, if is_kept { within } else { "" }, after].concat();
        }
    }
    text
}
