//! Which panels a step puts on the screen.

use crate::scene::Scene;
use crate::scene::presentation::{Panel, View};
use crate::text::named::Named;

/// What a card holds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Contents {
    Panel(Panel),
    /// Lesson text, set large. `solved` takes its place once the task is solved, unless it is empty.
    Text {
        text: String,
        solved: String,
    },
}

/// A panel under its heading.
#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    /// Empty for the panel's own.
    pub title: String,
    pub contents: Contents,
    /// Its room, against that of the cards beside it.
    pub share: f64,
}

impl From<Panel> for Card {
    fn from(panel: Panel) -> Self {
        Self { title: String::new(), contents: Contents::Panel(panel), share: 1.0 }
    }
}

impl From<View> for Card {
    fn from(view: View) -> Self {
        Panel::View(view).into()
    }
}

impl Card {
    pub fn panel(&self) -> Option<Panel> {
        if let Contents::Panel(panel) = self.contents { Some(panel) } else { None }
    }

    pub fn view(&self) -> Option<View> {
        self.panel()?.view()
    }

    /// What menus call it.
    pub fn name(&self) -> &str {
        match self.panel() {
            _ if !self.title.is_empty() => &self.title,
            Some(panel) => panel.label(),
            None => "Formula",
        }
    }
}

/// The cards on the screen.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Composition {
    /// One to three.
    pub subject: Vec<Card>,
    /// At most two.
    pub support: Vec<Card>,
    /// The support stands beside the subject, and not under it.
    pub is_beside: bool,
    pub has_stage_bar: bool,
}

impl Composition {
    /// The scene's own row of panels, its open tab and the stage bar.
    pub fn workbench(scene: &Scene) -> Self {
        Self {
            subject: scene.row_on_show().into_iter().map(Card::from).collect(),
            support: vec![scene.presentation.tab.into()],
            is_beside: false,
            has_stage_bar: true,
        }
    }

    /// The subject's, then the support's.
    pub fn cards(&self) -> impl Iterator<Item = &Card> {
        self.subject.iter().chain(&self.support)
    }
}
