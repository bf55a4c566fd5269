//! The time from starting a process to its first picture, against an empty eframe window. It needs a display;
//! `scripts/bench-window` provides one.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::Instant;
use viewlab::app::App;
use viewlab::app::platform::desktop::Desktop;
use viewlab::cli::window_options;

const RUNS: usize = 15;

/// viewlab, or an empty panel. When its second frame begins, the first is on the screen.
struct FirstPicture(Option<App>);

impl eframe::App for FirstPicture {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        if ui.ctx().cumulative_frame_nr() > 0 {
            println!("shown");
            std::process::exit(0);
        }
        match &mut self.0 {
            Some(app) => app.show(ui),
            None => _ = egui::CentralPanel::default().show(ui, |_| ()),
        }
        ui.ctx().request_repaint();
    }
}

fn milliseconds(kind: &str) -> std::io::Result<f64> {
    let start = Instant::now();
    let mut child = Command::new(std::env::current_exe()?).arg(kind).stdout(Stdio::piped()).spawn()?;
    let line = child.stdout.take().and_then(|output| BufReader::new(output).lines().next());
    let elapsed = start.elapsed();
    child.wait()?;
    line.ok_or_else(|| std::io::Error::other("the window did not open"))?.map(|_| elapsed.as_secs_f64() * 1000.0)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    if let Some(kind) = std::env::args().nth(1).filter(|kind| kind == "viewlab" || kind == "empty") {
        let create = |creation: &eframe::CreationContext| -> Result<Box<dyn eframe::App>, _> {
            let ctx = &creation.egui_ctx;
            Ok(Box::new(FirstPicture(
                (kind == "viewlab").then(|| App::new(ctx, creation.gl.clone(), Box::new(Desktop::for_user(ctx)))),
            )))
        };
        return Ok(eframe::run_native("viewlab", window_options()?, Box::new(create))?);
    }
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..RUNS {
        for (kind, times) in ["viewlab", "empty"].into_iter().zip(&mut times) {
            times.push(milliseconds(kind)?);
        }
    }
    for times in times.iter_mut() {
        times.sort_by(f64::total_cmp);
    }
    let [ours, empty] = [0, 1].map(|kind| times[kind][RUNS / 2]);
    println!(
        "start to first picture: {ours:.0} ms (slowest {:.0}), empty window {empty:.0} ms, {:.2}×",
        times[0][RUNS - 1],
        ours / empty
    );
    Ok(())
}
