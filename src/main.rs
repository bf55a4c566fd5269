//! The `viewlab` program. In a browser the page calls `app::platform::web::start` instead.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    viewlab::cli::run()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
