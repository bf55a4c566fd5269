//! eframe drops the accessibility tree in a browser. This hands it to the page as a list of elements, and takes back what
//! is done to them. `web/mirror.js` is the other half.

use crate::text::number::{parse, parse_angle};
use egui::accesskit::{Action, ActionData, ActionRequest, Node, NodeId, Role, Toggled, TreeId, TreeUpdate};
use egui::{Event, FullOutput, Key, Modifiers, RawInput};
use js_sys::Function;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use wasm_bindgen::prelude::*;

/// What passes between the program and the page.
struct Bridge {
    window: egui::Context,
    on_change: Function,
    /// One is taken a frame, so that each finds the controls that the last has led to.
    waiting: VecDeque<Vec<Event>>,
    has_focus: bool,
    last_sent: String,
}

thread_local!(static BRIDGE: RefCell<Option<Bridge>> = RefCell::default());

struct Mirror;

pub fn install(ctx: &egui::Context, on_change: Function) {
    ctx.enable_accesskit();
    ctx.add_plugin(Mirror);
    BRIDGE.set(Some(Bridge {
        window: ctx.clone(),
        on_change,
        waiting: VecDeque::new(),
        has_focus: false,
        last_sent: String::new(),
    }));
}

impl egui::Plugin for Mirror {
    fn debug_name(&self) -> &'static str {
        "mirror"
    }

    fn input_hook(&mut self, ctx: &egui::Context, input: &mut RawInput) {
        let Some((has_focus, events)) = BRIDGE
            .with_borrow_mut(|bridge| bridge.as_mut().map(|bridge| (bridge.has_focus, bridge.waiting.pop_front())))
        else {
            return;
        };
        // eframe knows only whether the canvas has the focus.
        if has_focus {
            input.focused = true;
            input.events.retain(|event| *event != Event::WindowFocused(false));
        }
        if let Some(events) = events {
            input.events.extend(events);
            ctx.request_repaint();
        }
    }

    fn output_hook(&mut self, ctx: &egui::Context, output: &mut FullOutput) {
        // A drag is described when it is over.
        let Some(tree) =
            output.platform_output.accesskit_update.take().filter(|_| !ctx.input(|input| input.pointer.any_down()))
        else {
            return;
        };
        let news = BRIDGE.with_borrow_mut(|bridge| {
            let bridge = bridge.as_mut()?;
            let (focus, is_busy) = (tree.focus.0.to_string(), !bridge.waiting.is_empty());
            let text =
                json!({ "elements": elements(&tree, ctx.zoom_factor().into()), "focus": focus, "busy": is_busy })
                    .to_string();
            (std::mem::replace(&mut bridge.last_sent, text.clone()) != text).then(|| (bridge.on_change.clone(), text))
        });
        if let Some((on_change, text)) = news {
            let _ = on_change.call1(&JsValue::NULL, &text.into());
        }
    }
}

/// In the order of reading. Each says which window, menu or other layer it is in.
fn elements(tree: &TreeUpdate, zoom: f64) -> Vec<Value> {
    let nodes: HashMap<NodeId, &Node> = tree.nodes.iter().map(|(id, node)| (*id, node)).collect();
    let root = tree.tree.as_ref().and_then(|tree| nodes.get(&tree.root));
    let mut waiting: Vec<(NodeId, NodeId)> =
        root.iter().flat_map(|root| root.children()).rev().map(|id| (*id, *id)).collect();
    let mut elements = Vec::new();
    while let Some((id, layer)) = waiting.pop() {
        let Some(node) = nodes.get(&id) else { continue };
        waiting.extend(node.children().iter().rev().map(|child| (*child, layer)));
        let labelled = || node.labelled_by().iter().find_map(|label| nodes.get(label)?.value());
        let name = if node.role() == Role::Label { node.value() } else { node.label().or_else(labelled) };
        let (Some(role), Some(name), Some(rect)) =
            (role(node.role()), name.filter(|name| !name.trim().is_empty()), node.bounds())
        else {
            continue;
        };
        elements.push(json!({
            "id": id.0.to_string(), "layer": layer.0.to_string(), "role": role, "name": name,
            "place": ([rect.x0, rect.y0, rect.width(), rect.height()].map(|length| (length * zoom).round())),
            "description": node.description(), "text": node.value(), "live": node.live().is_some(), "disabled": node.is_disabled(),
            "on": node.toggled().map(|toggled| toggled == Toggled::True).or(node.is_selected()),
            "value": node.numeric_value(), "least": node.min_numeric_value(), "most": node.max_numeric_value(),
        }));
    }
    elements
}

fn role(role: Role) -> Option<&'static str> {
    Some(match role {
        Role::Label | Role::Cell | Role::ProgressIndicator => "text",
        Role::Heading | Role::Window => "heading",
        Role::Button | Role::ColorWell | Role::ComboBox | Role::DisclosureTriangle | Role::Term => "button",
        Role::Link => "link",
        Role::CheckBox => "checkbox",
        Role::RadioButton => "radio",
        Role::Slider => "slider",
        Role::SpinButton => "number",
        Role::TextInput => "field",
        Role::MultilineTextInput => "area",
        Role::Image => "image",
        _ => return None,
    })
}

/// Does something to the element with an id. For a key, `id` is the letters of what is held, and `text` is the key's name.
#[wasm_bindgen]
pub fn act(what: &str, id: &str, text: &str) {
    let request = |action: Action, data: Option<ActionData>| {
        let target_node = NodeId(id.parse().unwrap_or_default());
        Event::AccessKitActionRequest(ActionRequest { action, target_tree: TreeId::ROOT, target_node, data })
    };
    let number = || parse(text).or_else(|_| parse_angle(text)).ok();
    let events = match what {
        "focus" => vec![request(Action::Focus, None), request(Action::ScrollIntoView, None)],
        "click" => vec![request(Action::Click, None)],
        "type" => vec![request(Action::SetValue, Some(ActionData::Value(text.into())))],
        "set" => {
            number().map(|value| request(Action::SetValue, Some(ActionData::NumericValue(value)))).into_iter().collect()
        }
        // One of egui's steps is one point of the rail.
        "more" => vec![request(Action::Increment, None); 4],
        "less" => vec![request(Action::Decrement, None); 4],
        "paste" => vec![Event::Paste(text.into())],
        "down" | "up" => {
            let command = id.contains('c');
            let modifiers =
                Modifiers { alt: id.contains('a'), shift: id.contains('s'), ctrl: command, command, mac_cmd: false };
            let key =
                |key: Key| Event::Key { key, physical_key: None, pressed: what == "down", repeat: false, modifiers };
            Key::from_name(text).map(key).into_iter().collect()
        }
        _ => Vec::new(),
    };
    let window = BRIDGE.with_borrow_mut(|bridge| {
        let bridge = bridge.as_mut()?;
        bridge.has_focus = what != "leave";
        bridge.waiting.push_back(events);
        Some(bridge.window.clone())
    });
    if let Some(window) = window {
        window.request_repaint();
    }
}
