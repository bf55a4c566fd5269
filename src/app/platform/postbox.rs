//! The way back from a thread or a callback to the window.

use crate::session::platform::Event;
use std::sync::mpsc::{Receiver, Sender, channel};

/// Posts an event from anywhere, and wakes the window for it.
#[derive(Clone)]
pub struct Postbox {
    sender: Sender<Event>,
    pub window: egui::Context,
}

impl Postbox {
    pub fn new(window: &egui::Context) -> (Self, Receiver<Event>) {
        let (sender, inbox) = channel();
        (Self { sender, window: window.clone() }, inbox)
    }

    pub fn post(&self, event: Event) {
        // If the window has gone, there is nobody to tell.
        let _ = self.sender.send(event);
        self.window.request_repaint();
    }
}
