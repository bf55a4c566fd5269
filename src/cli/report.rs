//! The commands that print: `explain`, `lessons`, `check` and `decode`.

use super::screens::{self, Report};
use super::{Failure, Format, Source, print, render, warn};
use crate::app::platform::disk::Disk;
use crate::explain::latex::to_latex;
use crate::explain::{self, pasted};
use crate::lesson::{Lesson, course};
use crate::session::opening::{self, Opened};
use crate::text::named::Named;
use crate::text::number::{self, short, triple};
use crate::text::{Problem, encoding};
use glam::DVec3;
use serde_json::{Value, json};
use std::io::Read;
use std::sync::Arc;

fn print_json(value: &Value) -> Result<(), Failure> {
    print(&serde_json::to_string_pretty(value)?);
    Ok(())
}

pub fn explain(source: &Source, format: &str) -> Result<(), Failure> {
    let (scene, _) = source.load()?;
    let pipeline = scene.pipeline()?;
    match format {
        "json" => print_json(&explain::to_json(&scene, &pipeline))?,
        "latex" => print(&to_latex(&explain::worked(&scene, &pipeline))),
        _ => print(&explain::to_text(&explain::worked(&scene, &pipeline))),
    }
    Ok(())
}

pub fn lessons(format: Format) -> Result<(), Failure> {
    let lessons = course::all()?;
    if format == Format::Json {
        let entries = lessons.iter().map(|l| json!({ "id": l.id, "title": l.title, "steps": l.steps.len(), "chapter": l.chapter, "summary": l.summary }));
        return print_json(&entries.collect());
    }
    for chapter in lessons.chunk_by(|a, b| a.chapter == b.chapter) {
        print(&chapter[0].chapter);
        for lesson in chapter.iter() {
            print(&format!("  {:<20}{} ({} steps)", lesson.id, lesson.title, lesson.steps.len()));
        }
    }
    Ok(())
}

/// The size of a window, within what a screen can be.
pub fn screen(text: &str) -> Result<[u32; 2], String> {
    let size = render::size(text)?;
    if size.iter().all(|side| (200..=8192).contains(side)) {
        Ok(size)
    } else {
        Err("each side must be from 200 to 8192".into())
    }
}

/// Adds each step's measures to the entry of some lessons. Returns them as lines of text.
fn add_screens(entry: &mut Value, lessons: &[Arc<Lesson>], (size, is_presenting): ([u32; 2], bool)) -> String {
    let reports: Vec<Report> = lessons.iter().flat_map(|lesson| screens::check(lesson, size, is_presenting)).collect();
    entry["screens"] = json!(reports);
    let mut lines = String::new();
    for Report { id, subject_area, smallest_type, problems } in reports {
        lines += &format!(
            "\n  {id}: the subject has {:.0}%, and the smallest type {smallest_type} pixels",
            100.0 * subject_area
        );
        lines.extend(problems.iter().map(|problem| format!("\n    {problem}")));
    }
    lines
}

/// `screen` is a size, and whether to lay it out for the hall.
pub fn check(
    files: &[String],
    lesson: Option<&str>,
    screen: Option<([u32; 2], bool)>,
    format: Format,
) -> Result<(), Failure> {
    let mut entries = Vec::new();
    let built_in = lesson.map(|id| (id, course::named(id).map(|lesson| Opened::lessons(vec![lesson]))));
    for (file, opened) in
        built_in.into_iter().chain(files.iter().map(|file| (file.as_str(), Disk::for_user().open(file))))
    {
        let (mut entry, line) = match opened {
            Ok(opened) => {
                let (mut entry, mut line) = summary(&opened);
                if let (Opened::Lessons(lessons, _), Some(screen)) = (&opened, screen) {
                    line += &add_screens(&mut entry, lessons, screen);
                }
                (entry, line)
            }
            Err(problem) => {
                warn(&problem.to_string());
                (json!({ "ok": false, "error": problem.to_string(), "line": problem.line }), String::new())
            }
        };
        entry["file"] = json!(file);
        for warning in entry["warnings"].as_array().into_iter().flatten().filter_map(Value::as_str) {
            warn(&format!("warning: {file}: {warning}"));
        }
        if format == Format::Text && !line.is_empty() {
            print(&format!("{file}: {line}"));
        }
        entries.push(entry);
    }
    let count = entries.len();
    let failed = entries.iter().filter(|entry| entry["ok"] == false).count();
    if format == Format::Json {
        print_json(&entries.into())?;
    }
    if failed > 0 { Err(format!("{failed} of {count} cannot be opened.").into()) } else { Ok(()) }
}

fn summary(opened: &Opened) -> (Value, String) {
    match opened {
        Opened::Scene(scene) | Opened::Snapshot(scene, ..) => {
            let entry = json!({ "ok": true, "kind": "scene", "title": scene.content.title, "objects": scene.content.objects.len(), "warnings": opening::warnings(scene) });
            (entry, format!("a scene with {} object(s)", scene.content.objects.len()))
        }
        Opened::Lessons(lessons, warnings) => {
            let steps = || lessons.iter().flat_map(|lesson| &lesson.steps);
            let count = steps().count();
            let tasks = steps().filter(|step| step.task.is_some()).count();
            let entry = json!({ "ok": true, "kind": "lesson", "lessons": lessons.len(), "steps": count, "tasks": tasks, "warnings": warnings });
            (entry, format!("{} lesson(s) with {count} step(s) and {tasks} task(s)", lessons.len()))
        }
        Opened::Progress(report) => {
            let entry = json!({ "ok": true, "kind": "progress", "name": report.name, "solved": report.solved.len() });
            (entry, format!("a student's progress, with {} solved task(s)", report.solved.len()))
        }
        Opened::Class(class) => (json!({ "ok": true, "kind": "class" }), format!("{} student(s)", class.students)),
        Opened::Model(model) => {
            let (mesh, area) = (&model.mesh, model.mesh.area());
            let (min, max) = (mesh.origin + mesh.min, mesh.origin + mesh.max);
            let entry = json!({
                "ok": true, "kind": "model", "triangles": mesh.count(), "min": min.to_array(), "max": max.to_array(),
                "area": area, "cameras": model.cameras.len(), "warnings": model.warnings,
            });
            (
                entry,
                format!(
                    "a model of {} triangles, from {} to {}, with area {}",
                    mesh.count(),
                    triple(min),
                    triple(max),
                    short(area)
                ),
            )
        }
    }
}

pub fn point(text: &str) -> Result<DVec3, String> {
    let read = |text: &str| {
        let separators: &[char] = if text.matches(',').count() == 2 { &[','] } else { &[',', ' '] };
        text.split(separators).filter(|part| !part.is_empty()).map(number::parse).collect::<Result<Vec<f64>, _>>()
    };
    let unbracketed = text.trim().strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
    let parts = read(text).or_else(|_| read(unbracketed.unwrap_or(text.trim_matches(['(', ')', '[', ']']))))?;
    <[f64; 3]>::try_from(parts)
        .ok()
        .map(DVec3::from_array)
        .filter(|point| point.is_finite())
        .ok_or_else(|| "write three numbers, as in 1,2,-5".into())
}

pub fn decode(file: Option<&str>, point: Option<DVec3>, format: Format) -> Result<(), Failure> {
    let (name, mut bytes) = (file.filter(|file| *file != "-"), Vec::new());
    match name {
        Some(path) => bytes = opening::read(path, &Disk::for_user())?,
        None => _ = std::io::stdin().take(encoding::LONGEST as u64).read_to_end(&mut bytes)?,
    }
    let readings = match pasted::decode(&encoding::decode(&bytes)) {
        Ok(readings) => readings,
        Err(refusal) => {
            if let Some(cause) = refusal.cause.filter(|_| format == Format::Json) {
                print_json(&json!({ "readings": [], "warnings": [refusal.words], "findings": [cause.id()] }))?;
            }
            return Err(Problem::new(name.unwrap_or("standard input"), refusal.words).into());
        }
    };
    let verdict = |decoded: &pasted::Decoded| point.map(|point| decoded.verdict(point).words);
    if format == Format::Json {
        let entry = |decoded| {
            let mut entry = pasted::to_json(decoded);
            if let Some(verdict) = verdict(decoded) {
                entry["point"] = json!(verdict);
            }
            entry
        };
        return print_json(&json!({ "readings": readings.iter().map(entry).collect::<Value>() }));
    }
    for (index, decoded) in readings.iter().enumerate() {
        let warnings = decoded.findings.iter().map(|finding| format!("warning: {}", finding.words));
        let mut lines: Vec<String> =
            pasted::describe(&decoded.reading).into_iter().chain(warnings).chain(verdict(decoded)).collect();
        if let Some((heading, rows)) = pasted::inverted(decoded) {
            lines.push(heading);
            lines.extend(rows);
        }
        print(&format!("{}. {}", index + 1, lines.join("\n   ")));
    }
    Ok(())
}
