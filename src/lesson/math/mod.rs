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

/// A formula that has been laid out.
#[derive(Clone, Debug)]
pub struct Math {
    /// A line may break between two pieces, which is after a sign such as `=`.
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
    let is_relation = |node: &ParseNode| matches!(node, ParseNode::Atom { family: AtomFamily::Rel, .. });
    let fallback = Arc::new(fallback::metrics(source));
    let mut pieces = Vec::new();
    for piece in nodes.chunk_by(|before, after| !is_relation(before) || is_relation(after)) {
        // In display style even within a line, because small fractions cannot be read from the last row.
        let boxes = layout_with_fallback_metrics(piece, &LayoutOptions::default(), fallback.clone());
        let too_large = || "A formula is too large to be set.".to_owned();
        validate_layout(&boxes).map_err(|_| too_large())?;
        let list = to_display_list(&boxes);
        if ![list.width, list.height, list.depth].iter().all(|length| length.abs() <= LARGEST) {
            return Err(too_large());
        }
        pieces.push(list);
    }
    Ok(Math { pieces, spoken: spoken::row(&nodes), tex: source.into() })
}

/// In a lesson `%` is a percent sign. TeX would drop the rest of the line.
fn without_comments(source: &str) -> String {
    source.replace("\\%", "%").replace('%', "\\%")
}
