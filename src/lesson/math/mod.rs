//! Formulas. RaTeX reads and lays out their TeX; we add the colours of terms, and a form for reading aloud.

mod colors;
mod fallback;
mod lenient;
mod spoken;
#[cfg(test)]
mod tests;

pub use colors::role_of_color;

use ratex_layout::{LayoutOptions, layout_with_fallback_metrics, to_display_list, validate_layout};
use ratex_parser::ParseNode;
use ratex_parser::parse_node::AtomFamily;
use ratex_types::display_item::DisplayList;
use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

/// In ems. No page has room for more, and a formula can ask for any size.
const LARGEST: f64 = 200.0;
/// In ems: about a line on a phone.
const WIDEST_UNBROKEN: f64 = 19.0;

/// A formula that has been laid out.
#[derive(Clone, Debug)]
pub struct Math {
    /// A line may break between two pieces, which is after a sign such as `=`, or a `+` in a long sum.
    pub pieces: Vec<DisplayList>,
    /// The formula on one line.
    pub spoken: String,
    pub tex: String,
}

/// Reads TeX. A formula that only [`lenient`] accepts is rewritten first.
pub fn parse(source: &str) -> Result<Arc<Math>, String> {
    // Every frame asks for the same formulas again.
    const MOST_KEPT: usize = 2000;
    thread_local!(static KEPT: RefCell<HashMap<String, Result<Arc<Math>, String>>> = RefCell::default());
    KEPT.with_borrow_mut(|kept| {
        if let Some(known) = kept.get(source) {
            return known.clone();
        }
        if kept.len() >= MOST_KEPT {
            kept.clear();
        }
        let math = set(source).or_else(|fault| lenient::to_tex(source).and_then(|tex| set(&tex).ok()).ok_or(fault));
        kept.entry(source.into()).or_insert(math.map(Arc::new)).clone()
    })
}

fn set(source: &str) -> Result<Math, String> {
    let nodes = ratex_parser::parse(&colors::with_codes(&without_comments(source)))
        .map_err(|error| format!("A formula cannot be set: {}.", error.message.trim_end_matches('.')))?;
    let fallback = Arc::new(fallback::metrics(source));
    let lay_out = |piece: &[ParseNode]| {
        // In display style even within a line, because small fractions cannot be read from the last row.
        let boxes = layout_with_fallback_metrics(piece, &LayoutOptions::default(), fallback.clone());
        let list = validate_layout(&boxes).ok().map(|_| to_display_list(&boxes));
        list.filter(|list| [list.width, list.height, list.depth].iter().all(|length| length.abs() <= LARGEST))
            .ok_or("A formula is too large to be set.")
    };
    let mut pieces = Vec::new();
    for piece in after_relations(&nodes) {
        let whole = lay_out(piece)?;
        if whole.width <= WIDEST_UNBROKEN {
            pieces.push(whole);
            continue;
        }
        for term in after_relations(&with_breakable_sums(piece)) {
            pieces.push(lay_out(term)?);
        }
    }
    Ok(Math { pieces, spoken: spoken::row(&nodes), tex: source.into() })
}

/// Cuts a row after each sign such as `=`.
fn after_relations(nodes: &[ParseNode]) -> impl Iterator<Item = &[ParseNode]> {
    let is_relation = |node: &ParseNode| matches!(node, ParseNode::Atom { family: AtomFamily::Rel, .. });
    nodes.chunk_by(move |before, after| !is_relation(before) || is_relation(after))
}

/// Makes relations of the + and − between a sum's terms. They are spaced nearly alike, and a line may break after one.
fn with_breakable_sums(nodes: &[ParseNode]) -> Vec<ParseNode> {
    let mut nodes = nodes.to_vec();
    let (mut open_brackets, mut follows_term) = (0, false);
    for node in &mut nodes {
        let ParseNode::Atom { family, text, .. } = node else {
            follows_term = true;
            continue;
        };
        match family {
            AtomFamily::Open => open_brackets += 1,
            AtomFamily::Close => open_brackets -= 1,
            AtomFamily::Bin if open_brackets == 0 && follows_term && ["+", "-"].contains(&text.as_str()) => {
                *family = AtomFamily::Rel;
            }
            _ => {}
        }
        follows_term = *family == AtomFamily::Close;
    }
    nodes
}

/// In a lesson `%` is a percent sign. TeX would drop the rest of the line.
fn without_comments(source: &str) -> String {
    source.replace("\\%", "%").replace('%', "\\%")
}
