//! The menu bar.

use super::context::{Context, Mode};
use super::panels::matrix_options;
use super::widgets::{self, button, colored, commands, controls, quiet, staying_open};
use crate::format::presets;
use crate::lesson::{Lesson, course};
use crate::scene::overlays::Switch;
use crate::scene::parameters::Field;
use crate::scene::presentation::{Panel, View};
use crate::session::saved::Theme;
use crate::session::{Command, LessonStep};
use crate::text::named::Named;
use crate::text::paths;
use egui::containers::menu::{MenuButton, SubMenuButton};
use egui::{Button, Ui};
use std::sync::Arc;

type Menu = fn(&mut Context, &mut Ui);

/// Each menu, and whether it stays open while its settings are changed.
const MENUS: [(&str, Menu, bool); 6] = [
    ("File", file, false),
    ("Lessons", lessons, false),
    ("Scene", scene, false),
    ("Overlays", overlays, true),
    ("View", view, true),
    ("Help", help, false),
];

pub fn show(cx: &mut Context, ui: &mut Ui) {
    let width = ui.available_width();
    egui::MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = if width > 520.0 { 8.0 } else { 7.0 };
        if width < 420.0 {
            ui.spacing_mut().item_spacing.x = 0.0;
        };
        if width > 700.0 {
            ui.heading("viewlab");
        }
        for (name, contents, stays_open) in MENUS {
            let config = if stays_open { staying_open() } else { Default::default() };
            let least = if cx.mode == Mode::Phone { ui.spacing().interact_size } else { egui::Vec2::ZERO };
            MenuButton::from_button(Button::new(name).min_size(least)).config(config).ui(ui, |ui| contents(cx, ui));
        }
        widgets::right_aligned(ui, |ui| {
            if width > 760.0 {
                let about = Command::Present.about();
                commands::attach(
                    cx,
                    ui.add(quiet(format!("{}  {}", about.label, about.shortcuts[0].text(false)))),
                    Command::Present,
                );
            }
            if width > 840.0 && cx.origin.lesson_step.is_some() {
                let name = colored(workbench_label(cx), cx.palette.eye);
                commands::attach(cx, ui.add(Button::new(name).frame_when_inactive(false)), Command::Workbench);
            }
            if width > 840.0 && cx.screen.is_trial(cx.origin) {
                commands::attach(cx, ui.add(widgets::primary("← Back to the editor", cx.palette)), Command::EditLesson);
            }
            if width > 620.0 && ui.available_width() > 120.0 {
                commands::quiet(cx, ui, true, Command::Reset);
            }
            if width > 1000.0 || width > 540.0 && cx.origin.lesson_step.is_none() {
                commands::quiet(cx, ui, cx.can_redo, Command::Redo);
            }
            if width > 480.0 {
                commands::quiet(cx, ui, cx.can_undo, Command::Undo);
            }
            let title = &cx.editor.scene.content.title;
            if ui.available_width() > 200.0 && cx.origin.lesson_step.is_none() && !title.is_empty() {
                ui.centered_and_justified(|ui| ui.add(egui::Label::new(egui::RichText::new(title).weak()).truncate()));
            }
        });
    });
}

fn workbench_label(cx: &Context) -> &'static str {
    if cx.screen.in_workbench { "← Back to the lesson" } else { Command::Workbench.about().label }
}

fn items(cx: &mut Context, ui: &mut Ui, list: impl IntoIterator<Item = Command>) {
    for command in list {
        commands::item(cx, ui, command);
    }
}

fn file(cx: &mut Context, ui: &mut Ui) {
    commands::item(cx, ui, Command::Open);
    let (recent, unsaved) = (cx.saved.recent(), cx.saved.unsaved_work());
    ui.add_enabled_ui(!recent.is_empty(), |ui| {
        ui.menu_button("Open recent", |ui| {
            for path in recent {
                if button(ui, paths::file_name(path), path) {
                    cx.send(Command::OpenPath(path.into()));
                }
            }
        });
    });
    ui.add_enabled_ui(!unsaved.is_empty(), |ui| {
        ui.menu_button("Unsaved work", |ui| {
            widgets::long_list(ui, |ui| {
                for (index, snapshot) in unsaved.into_iter().enumerate() {
                    let name = format!("{}. {}", index + 1, snapshot.name);
                    if button(ui, &name, "An edited scene that something else replaced") {
                        cx.send(Command::OpenSnapshot(snapshot.clone().into()));
                    }
                }
            });
        });
    });
    items(cx, ui, [Command::Save, Command::SaveAs]);
    ui.separator();
    items(cx, ui, [Command::PasteMatrix, Command::CopyLink, Command::Links]);
    ui.separator();
    commands::item(cx, ui, Command::ExportPicture);
    matrix_options::copying(cx, ui);
    ui.separator();
    ui.add_enabled_ui(cx.origin.lesson_step.is_some(), |ui| {
        items(
            cx,
            ui,
            [Command::Handout, Command::HandoutWithAnswers, Command::ChapterHandout, Command::ChapterWithAnswers],
        )
    });
}

fn lessons(cx: &mut Context, ui: &mut Ui) {
    widgets::long_list(ui, |ui| {
        items(cx, ui, [Command::CourseMap, Command::Practise, Command::Glossary, Command::Formulas, Command::Find]);
        if cx.origin.lesson_step.is_some() && cx.mode == Mode::Phone {
            commands::attach(cx, ui.button(workbench_label(cx)), Command::Workbench);
        }
        ui.separator();
        for list in [&cx.course.lessons, &course::all().unwrap_or_default()] {
            let mut number = 1;
            for chapter in list.chunk_by(|a, b| a.chapter == b.chapter) {
                let name = if chapter[0].chapter.is_empty() { "Your lessons" } else { &chapter[0].chapter };
                ui.menu_button(name, |ui| widgets::long_list(ui, |ui| lessons_of_chapter(cx, ui, chapter, number)));
                number += chapter.len();
            }
        }
        ui.separator();
        items(
            cx,
            ui,
            [
                Command::AddStep,
                Command::WriteLesson,
                Command::EditLesson,
                Command::SetExam,
                Command::ProgressFiles,
                Command::ResetProgress,
            ],
        );
    });
}

/// `first` is the number of the first.
fn lessons_of_chapter(cx: &mut Context, ui: &mut Ui, chapter: &[Arc<Lesson>], first: usize) {
    let progress = cx.saved.progress();
    for (index, lesson) in chapter.iter().enumerate() {
        let score = match progress.score(lesson) {
            (0, _) => String::new(),
            (solved, all) if solved == all => "✓".into(),
            (solved, all) => format!("{solved}/{all}"),
        };
        let name = Button::new(format!("{}. {}", first + index, lesson.title)).shortcut_text(score);
        let help = if lesson.summary.is_empty() { "Opens this lesson" } else { &lesson.summary };
        if ui.add(name).on_hover_text(help).clicked() {
            cx.send(Command::GoTo(LessonStep { lesson: lesson.clone(), index: 0 }));
        }
    }
}

fn scene(cx: &mut Context, ui: &mut Ui) {
    commands::item(cx, ui, Command::Gallery);
    ui.menu_button("Mistakes", |ui| widgets::long_list(ui, |ui| controls::choices(cx, ui, Field::Mistake)));
    commands::item(cx, ui, Command::Pairs);
    ui.separator();
    widgets::long_list(ui, |ui| {
        for scene in presets::ALL.iter().filter_map(|(id, _)| presets::named(id)) {
            if button(ui, &scene.content.title, "Opens this arrangement") {
                cx.send(Command::Begin(scene.clone().into()));
            }
        }
    });
}

fn overlays(cx: &mut Context, ui: &mut Ui) {
    widgets::long_list(ui, |ui| {
        for switch in Switch::members() {
            controls::show(cx, ui, Field::Overlay(switch));
        }
    });
}

fn view(cx: &mut Context, ui: &mut Ui) {
    let arrangements = [
        ("World, cube, image", View::USUAL),
        ("Side and top sections", [View::Side, View::Top, View::Image]),
        ("Multiview sheet", [View::World, View::Sheet, View::Image]),
        ("Depth buffer", [View::World, View::Depth, View::Image]),
    ];
    for (name, views) in arrangements {
        let is_free = !cx.shows_step();
        let (presentation, row) = (&mut cx.editor.scene.presentation, views.map(Panel::View));
        let choice = ui.add_enabled(is_free, egui::RadioButton::new(presentation.row == row, name));
        let choice = choice.on_disabled_hover_text("A step has its own views. Open the workbench to choose");
        if choice.on_hover_text("Each card's title chooses its view too").clicked() {
            presentation.row = row.into();
            presentation.maximised = None;
        }
    }
    ui.separator();
    commands::item(cx, ui, Command::Notation);
    SubMenuButton::new("Matrices").config(staying_open()).ui(ui, |ui| matrix_options::show(cx, ui));
    ui.separator();
    let mut preferences = cx.saved.preferences.clone();
    for (theme, name) in [(Theme::System, "System theme"), (Theme::Light, "Light"), (Theme::Dark, "Dark")] {
        if ui.radio_value(&mut preferences.theme, theme, name).on_hover_text("The colours of the window").clicked() {
            ui.close();
        }
    }
    ui.checkbox(&mut preferences.motion, "Motion")
        .on_hover_text("Turn off to make every change at once, without gliding");
    if preferences != cx.saved.preferences {
        cx.send(Command::SetPreferences(preferences));
    }
    ui.separator();
    if cx.mode == Mode::Phone {
        items(cx, ui, [Command::Undo, Command::Redo, Command::Reset]);
    }
    items(cx, ui, [Command::Larger, Command::Smaller, Command::UsualSize, Command::Present]);
}

fn help(cx: &mut Context, ui: &mut Ui) {
    items(cx, ui, [Command::Keys, Command::Conventions, Command::Welcome]);
}
