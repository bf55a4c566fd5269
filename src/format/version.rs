//! The number of the format.

use crate::text::Problem;
use crate::text::document::Node;

/// The version of scene files, lesson files, links and saved progress that this program writes.
pub const FORMAT: u32 = 1;

/// Refuses a file of a newer format.
pub fn check_format(root: &Node) -> Result<(), Problem> {
    let Some(node) = root.get("format") else { return Ok(()) };
    let format = node.number()?;
    if format < 1.0 || format.fract() != 0.0 {
        return Err(node.problem(format!("There is no format {format}. Write format = {FORMAT}.")));
    }
    if format > f64::from(FORMAT) {
        let cause = format!("This is format {format}, and this viewlab reads up to format {FORMAT}. Update viewlab.");
        return Err(node.problem(cause));
    }
    Ok(())
}
