//! Reads the texts and expressions of a step, and checks them against its scene.

use crate::lesson::names::Names;
use crate::lesson::task::WorkingLine;
use crate::lesson::text;
use crate::scene::Scene;
use crate::text::Problem;
use crate::text::document::Node;

const MOST_LINES: usize = 30;

pub fn checked_prose(node: &Node, scene: &Scene) -> Result<String, Problem> {
    let source = node.text()?.trim();
    text::check(source, &Names::new(scene, scene)).map(|()| source.to_owned()).map_err(|cause| node.problem(cause))
}

pub fn prose(table: &Node, key: &str, scene: &Scene) -> Result<String, Problem> {
    table.get(key).map_or(Ok(String::new()), |node| checked_prose(node, scene))
}

pub fn checked_expression(source: String, node: &Node, scene: &Scene) -> Result<String, Problem> {
    Names::new(scene, scene).evaluate(&source).map(|_| source).map_err(|cause| node.problem(cause))
}

/// Each line is a pair: a formula, without its dollar signs, and its reason.
pub fn working(table: &Node, scene: &Scene) -> Result<Vec<WorkingLine>, Problem> {
    let Some(list) = table.get("working") else { return Ok(Vec::new()) };
    if list.items().len() > MOST_LINES {
        return Err(list.problem(format!("Working has at most {MOST_LINES} lines.")));
    }
    let mut lines = Vec::new();
    for item in list.items() {
        if item.items().len() != 2 {
            return Err(item.problem("A line of working is a pair: ['the formula', 'its reason']."));
        }
        let [formula, reason] = item.array(|part| checked_prose(part, scene))?;
        lines.push(WorkingLine { formula: format!("${}$", formula.trim_matches('$').trim()), reason });
    }
    Ok(lines)
}
