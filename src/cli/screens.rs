//! `check --screen`: lays each step out as the window would, and measures what is painted.

use super::unseen::Unseen;
use crate::app::App;
use crate::lesson::Lesson;
use crate::render::ledger::PaintedText;
use crate::session::LessonStep;
use egui::Rect;
use serde::Serialize;
use std::sync::Arc;

/// In points. Ink may reach this far over an edge, or over other ink, unnoticed.
const SLACK: f32 = 1.5;

/// One step, at its worst over all its states.
#[derive(Serialize)]
pub struct Report {
    /// Its position, if it has no id.
    pub id: String,
    pub subject_area: f64,
    /// In pixels.
    pub smallest_type: f64,
    pub problems: Vec<String>,
}

pub fn check(lesson: &Arc<Lesson>, size: [u32; 2], is_presenting: bool) -> Vec<Report> {
    let mut window = Unseen::new(None, size, false);
    window.app.session.presenting = is_presenting;
    let mut reports = Vec::new();
    for (index, step) in lesson.steps.iter().enumerate() {
        let id = step.id.clone().unwrap_or_else(|| (index + 1).to_string());
        let mut report = Report { id, subject_area: 1.0, smallest_type: f64::INFINITY, problems: Vec::new() };
        window.app.session.go_to(LessonStep { lesson: lesson.clone(), index });
        for lines in window.app.session.screen.lines.min(step.staging.working.len())..=step.staging.working.len() {
            window.app.session.screen.lines = lines;
            measure(&mut window, &mut report);
        }
        if is_presenting {
            for _ in 0..usize::from(step.task.is_some()) + step.staging.demo.len() {
                window.app.session.next_step();
                measure(&mut window, &mut report);
            }
        } else if step.task.is_some() {
            window.app.session.show_me();
            measure(&mut window, &mut report);
        }
        reports.push(report);
    }
    reports
}

fn measure(window: &mut Unseen, report: &mut Report) {
    let session = &window.app.session;
    let cards = session.screen.composition(&session.origin, &session.editor.scene).cards().count();
    for pinned in 0..cards {
        window.app.session.screen.pinned = pinned;
        let texts = window.texts();
        let (layout, scale) = (&window.app.cards.layout, window.ctx.pixels_per_point());
        let share = layout.subject().iter().map(Rect::area).sum::<f32>() / window.ctx.content_rect().area();
        report.subject_area = report.subject_area.min(f64::from(share * 1000.0).round() / 1000.0);
        for text in &texts {
            report.smallest_type = report.smallest_type.min(f64::from(text.size * scale * 100.0).round() / 100.0);
        }
        let may_scroll = layout.lesson.filter(|_| !window.app.session.presenting);
        for problem in [text_problems(&texts, may_scroll), panel_problems(&window.app)].concat() {
            if !report.problems.contains(&problem) {
                report.problems.push(problem);
            }
        }
        // Only a phone shows its cards one at a time.
        if layout.chips.is_none() {
            break;
        }
    }
    window.app.session.screen.pinned = 0;
}

fn quoted(text: &PaintedText) -> String {
    let short: String = text.text.trim().chars().take(40).collect();
    format!("“{short}”")
}

/// Text in `may_scroll` may lie above or below what is in sight.
fn text_problems(texts: &[PaintedText], may_scroll: Option<Rect>) -> Vec<String> {
    let mut problems = Vec::new();
    for (index, text) in texts.iter().enumerate() {
        let mut room = text.clip.expand(SLACK);
        if may_scroll.is_some_and(|column| column.contains(text.clip.center())) {
            room = Rect::from_x_y_ranges(room.x_range(), egui::Rangef::EVERYTHING);
        }
        if text.is_elided || !room.contains_rect(text.rect) {
            problems.push(format!("The text {} is cut off.", quoted(text)));
        }
        for other in &texts[..index] {
            let shared = text.rect.intersect(text.clip).intersect(other.rect.intersect(other.clip));
            if shared.size().min_elem() > 2.0 * SLACK {
                problems.push(format!("The texts {} and {} overlap.", quoted(other), quoted(text)));
            }
        }
    }
    problems
}

fn panel_problems(app: &App) -> Vec<String> {
    let mut problems = Vec::new();
    for name in &app.cards.layout.overflowing {
        if name != "lesson" || app.session.presenting {
            problems.push(format!("The panel “{name}” needs scrolling."));
        }
    }
    for (index, placed) in app.cards.layout.panels.iter().enumerate() {
        let Some((_, figure)) = app.cards.panels.in_card(index).and_then(|panel| panel.drawn()) else { continue };
        let name = placed.card.name();
        problems.extend(figure.out_of_frame.iter().map(|mark| format!("In “{name}”, {mark} is out of frame.")));
        if figure.is_empty() {
            problems.push(format!("The panel “{name}” is empty."));
        }
    }
    problems
}
