//! The list from which topics are chosen, to practise or to examine.

use crate::app::widgets::{self, button};
use crate::lesson::problems::{TOPICS, Topic};
use egui::Ui;

/// In ems.
const COLUMN: f32 = 22.0;

/// Keeps `chosen` in the order of the course. `remark` is what stands after a topic's name.
pub fn show(ui: &mut Ui, chosen: &mut Vec<&'static Topic>, remark: &dyn Fn(&mut Ui, &Topic)) {
    let count = ((ui.available_width() / (COLUMN * widgets::body_size(ui))) as usize).clamp(1, 3);
    ui.columns(count, |columns| {
        for (index, topic) in TOPICS.iter().enumerate() {
            columns[index / TOPICS.len().div_ceil(count)].horizontal(|ui| {
                let mut is_chosen = chosen.contains(&topic);
                if ui.checkbox(&mut is_chosen, topic.title()).on_hover_text("Problems on this lesson").changed() {
                    *chosen = TOPICS
                        .iter()
                        .filter(|other| if *other == topic { is_chosen } else { chosen.contains(other) })
                        .collect();
                }
                remark(ui, topic);
            });
        }
    });
}

pub fn all_or_none(ui: &mut Ui, chosen: &mut Vec<&'static Topic>) {
    if button(ui, "All", "Chooses every topic") {
        *chosen = TOPICS.iter().collect();
    }
    if button(ui, "None", "Chooses no topic") {
        chosen.clear();
    }
}
