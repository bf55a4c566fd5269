//! A phone's row of chips, which choose the card at the top.

use super::context::Context;
use crate::lesson::composition::Card;
use crate::scene::presentation::{Panel, View};
use crate::session::Command;
use crate::text::named::Named;
use egui::{Button, Ui};

/// In characters. A card with a longer title is named by its kind.
const LONGEST_NAME: usize = 13;

/// The step's own cards. The workbench has its row, and then every tab.
pub fn offered(cx: &Context) -> Vec<Card> {
    let composition = cx.composition();
    if cx.shows_step() {
        let mut cards: Vec<Card> = composition.cards().cloned().collect();
        // A step that names one panel has drawn only that, and the usual views might give its answer away.
        if cards.len() == 1 && !cx.notes().is_composed() {
            cards.extend(
                View::USUAL.into_iter().filter(|view| composition.subject[0].view() != Some(*view)).map(Card::from),
            );
        }
        return cards;
    }
    composition.subject.into_iter().chain(Panel::TABS.map(Card::from)).collect()
}

pub fn pinned(cx: &Context) -> Card {
    let mut cards = offered(cx);
    cards.swap_remove(cx.screen.pinned.min(cards.len() - 1))
}

fn short_name(card: &Card) -> String {
    let mut own = card.title.trim_start_matches("The ").chars();
    let name = match card.panel() {
        _ if (1..=LONGEST_NAME).contains(&own.clone().count()) => {
            return own.next().into_iter().flat_map(char::to_uppercase).chain(own).collect();
        }
        Some(Panel::View(View::World)) => "World",
        // Under a title of its own, that view may stand at any stage.
        Some(Panel::View(View::Canonical)) if !card.title.is_empty() => "Picture",
        Some(Panel::View(View::Canonical)) => "Cube",
        Some(Panel::View(View::Side)) => "Side",
        Some(Panel::View(View::Mistake)) => "Mistake",
        Some(Panel::View(View::Sheet)) => "Sheet",
        Some(Panel::View(View::Top | View::Above)) => "Above",
        Some(panel) => panel.label(),
        None => "Formula",
    };
    name.into()
}

/// Returns whether a step's chips need scrolling. The workbench has more than any phone has room for.
pub fn show(cx: &mut Context, ui: &mut Ui) -> bool {
    let cards = offered(cx);
    let share = (ui.available_width() / cards.len() as f32 - 2.0).floor();
    let area =
        egui::ScrollArea::horizontal().scroll_bar_visibility(egui::scroll_area::ScrollBarVisibility::AlwaysHidden);
    let output = area.show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            for (index, card) in cards.iter().enumerate() {
                let chip = Button::selectable(
                    index == cx.screen.pinned,
                    (egui::Atom::grow(), short_name(card), egui::Atom::grow()),
                );
                let chip = ui
                    .add(chip.min_size(egui::vec2(share.max(56.0), 0.0)))
                    .accessible_name(format!("Show {}", card.name()));
                if chip.on_hover_text("Puts this panel at the top").clicked() {
                    cx.send(Command::Pin(index));
                    if let Some(tab) = card.panel().filter(|panel| Panel::TABS.contains(panel) && !cx.shows_step()) {
                        cx.editor.scene.presentation.tab = tab;
                    }
                }
            }
        })
    });
    cx.shows_step() && output.content_size.x > output.inner_rect.width() + 0.5
}
