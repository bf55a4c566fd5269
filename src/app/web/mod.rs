//! Starts the program in a browser.

mod mirror;

use super::platform::browser::{Browser, address};
use super::window::App;
use crate::session::Session;
use eframe::WebRunner;
use js_sys::Function;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local!(static RUNNING: RefCell<Option<WebRunner>> = RefCell::default());

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    fn error(text: &str);
}

/// eframe does this for the page, but not for a worker.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| error(&panic.to_string())));
}

/// Starts the program on a canvas. If it is running on another, which has lost its context, its session moves over.
///
/// `on_change` is given the accessible elements, and `worker` reads a model. `shares_touch` lets the page around an
/// embedded figure scroll.
#[wasm_bindgen]
pub async fn start(
    canvas: web_sys::HtmlCanvasElement,
    on_change: Function,
    worker: Function,
    shares_touch: bool,
) -> Result<(), JsValue> {
    let earlier = RUNNING.take().and_then(|runner| stop(&runner, &worker));
    let create = move |creation: &eframe::CreationContext| -> Result<Box<dyn eframe::App>, _> {
        let ctx = &creation.egui_ctx;
        let mut app = App::new(ctx, creation.gl.clone(), Box::new(Browser::new(ctx, worker)));
        mirror::install(ctx, on_change);
        match earlier {
            Some(mut session) => {
                std::mem::swap(&mut session.platform, &mut app.session.platform);
                app.session = session;
            }
            None => begin(&mut app.session),
        }
        Ok(Box::new(app))
    };
    let is_touch = |event: &egui::Event| {
        matches!(event, egui::Event::Touch { .. } | egui::Event::PointerMoved(_) | egui::Event::PointerButton { .. })
    };
    let options = eframe::WebOptions {
        dithering: false,
        webgl_context_option: eframe::WebGlContextOption::WebGl2,
        should_prevent_default: Box::new(move |event| !(shares_touch && is_touch(event))),
        ..Default::default()
    };
    let runner = WebRunner::new();
    runner.start(canvas, options, Box::new(create)).await?;
    RUNNING.set(Some(runner));
    Ok(())
}

fn begin(session: &mut Session) {
    let query = web_sys::window().and_then(|window| window.match_media("(prefers-reduced-motion: reduce)").ok()?);
    if query.is_some_and(|query| query.matches()) {
        session.saved.reduce_motion();
    }
    match address().filter(|address| address.split_once('#').is_some_and(|(_, fragment)| !fragment.is_empty())) {
        Some(address) => session.open_link(&address),
        None => session.resume(),
    }
    session.forget_history();
    if !Browser::has_storage() && session.embed.is_none() {
        session.notices.warn(&[
            "This browser will not keep your progress here. Before you leave, save it with Lessons > Progress files."
                .into(),
        ]);
    }
}

fn stop(runner: &WebRunner, worker: &Function) -> Option<Session> {
    let mut stand_in = Session::new(Box::new(Browser::new(&egui::Context::default(), worker.clone())));
    // So that it saves nothing as it closes.
    stand_in.embed = Some(Vec::new());
    let session = runner.app_mut::<App>().map(|mut app| std::mem::replace(&mut app.session, stand_in));
    runner.destroy();
    session
}
