//! The `viewlab` program.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    viewlab::cli::run()
}

/// In a browser nothing happens until the page calls [`start`].
#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub async fn start(canvas: web_sys::HtmlCanvasElement) -> Result<(), wasm_bindgen::JsValue> {
    viewlab::app::web::start(canvas).await
}
