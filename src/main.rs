//! The `viewlab` program.

// On Windows a double click must open no console.
#![windows_subsystem = "windows"]

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    viewlab::cli::run(find_console())
}

/// Whether anyone will see what is printed. A program without a console of its own must ask for its parent's.
#[cfg(windows)]
fn find_console() -> bool {
    use std::os::windows::io::AsRawHandle;
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn AttachConsole(process: u32) -> i32;
    }
    const PARENT: u32 = u32::MAX;
    AttachConsole(PARENT) != 0 || !std::io::stderr().as_raw_handle().is_null()
}

#[cfg(not(any(windows, target_arch = "wasm32")))]
fn find_console() -> bool {
    true
}

/// In a browser nothing happens until the page calls what `app::web` exports.
#[cfg(target_arch = "wasm32")]
fn main() {
    viewlab::app::web::report_panics();
}
