//! Starts the program in a browser.

use super::platform::browser::{Browser, address};
use super::window::App;
use wasm_bindgen::JsValue;

/// Starts the program on a canvas.
pub async fn start(canvas: web_sys::HtmlCanvasElement) -> Result<(), JsValue> {
    let create = |creation: &eframe::CreationContext| -> Result<Box<dyn eframe::App>, _> {
        let mut app = App::new(&creation.egui_ctx, creation.gl.clone(), Box::new(Browser::new(&creation.egui_ctx)));
        match address().filter(|address| address.split_once('#').is_some_and(|(_, fragment)| !fragment.is_empty())) {
            Some(address) => app.session.open_link(&address),
            None => app.session.resume(),
        }
        app.session.forget_history();
        Ok(Box::new(app))
    };
    let options = eframe::WebOptions {
        dithering: false,
        webgl_context_option: eframe::WebGlContextOption::WebGl2,
        ..Default::default()
    };
    eframe::WebRunner::new().start(canvas, options, Box::new(create)).await
}
