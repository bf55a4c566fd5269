//! The menu bar.

use super::App;
use super::dialogs::Dialog;
use super::platform::Saving;
use super::platform::{Arrival, Wanted};
use super::saved::Theme;
use super::session::Place;
use super::tabs::{matrix_blocks, matrix_options};
use super::widgets::{self, button, button_if, knob, quiet, staying_open};
use crate::lesson::{Lesson, course};
use crate::render::handout;
use crate::scene::explain::{self, Audience, latex::to_latex, to_text};
use crate::scene::file::paths;
use crate::scene::presets;
use crate::scene::settings::{Overlays, View};
use egui::containers::menu::{MenuButton, SubMenuButton};
use egui::{Button, Ui};
use std::sync::Arc;

type Menu = fn(&mut App, &mut Ui);

const MENUS: [(&str, Menu); 6] =
    [("File", file), ("Lessons", lessons), ("Scene", scene), ("Overlays", overlays), ("View", view), ("Help", help)];

pub fn show(app: &mut App, ui: &mut Ui) {
    let width = ui.available_width();
    egui::MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = if width > 520.0 { 8.0 } else { 2.0 };
        if width > 700.0 {
            ui.heading("viewlab");
        }
        for (name, contents) in MENUS {
            let config = if matches!(name, "Overlays" | "View") { staying_open() } else { Default::default() };
            MenuButton::new(name).config(config).ui(ui, |ui| contents(app, ui));
        }
        widgets::right_aligned(ui, |ui| {
            if width > 700.0
                && ui
                    .add(quiet("Present  F5"))
                    .on_hover_text("Full screen, with large type and only the step's controls")
                    .clicked()
            {
                app.present(ui.ctx(), true);
            }
            if width > 560.0
                && ui.add(quiet("Reset")).on_hover_text("Back to how this step or scene began (R)").clicked()
            {
                app.session.reset();
            }
            if width > 420.0 {
                if ui.add_enabled(app.session.can_redo(), quiet("Redo")).on_hover_text("Ctrl + Y").clicked() {
                    app.session.redo();
                }
                if ui.add_enabled(app.session.can_undo(), quiet("Undo")).on_hover_text("Ctrl + Z").clicked() {
                    app.session.undo();
                }
            }
        });
    });
}

fn item(ui: &mut Ui, text: &str, keys: &str, help: &str) -> bool {
    ui.add(Button::new(text).shortcut_text(keys)).on_hover_text(help).clicked()
}

/// A list that scrolls in a low window.
fn long(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let height = (ui.ctx().content_rect().height() - 70.0).max(60.0);
    egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, contents);
}

fn file(app: &mut App, ui: &mut Ui) {
    if item(ui, "Open…", "Ctrl+O", "A scene, a lesson or a model. You can also drop one on the window") {
        app.choose_file(false);
    }
    ui.add_enabled_ui(!app.saved.recent().is_empty(), |ui| {
        ui.menu_button("Open recent", |ui| {
            for path in app.saved.recent().into_iter().map(String::from).collect::<Vec<_>>() {
                if button(ui, paths::file_name(&path), &path) {
                    app.open_path(&path, 1);
                }
            }
        });
    });
    ui.add_enabled_ui(!app.saved.unsaved_work().is_empty(), |ui| {
        ui.menu_button("Unsaved work", |ui| {
            long(ui, |ui| {
                for (index, snapshot) in app.saved.unsaved_work().into_iter().enumerate() {
                    if button(
                        ui,
                        &format!("{}. {}", index + 1, snapshot.name),
                        "An edited scene that something else replaced",
                    ) {
                        app.platform.load(Wanted::Snapshot(snapshot.clone().into()), Arrival::default());
                    }
                }
            });
        });
    });
    if item(ui, "Save", "Ctrl+S", "Saves the scene as a TOML file") {
        app.save_scene();
    }
    if item(ui, "Save as…", "", "Saves the scene under another name") {
        app.save_scene_as();
    }
    ui.separator();
    if item(ui, "Paste a matrix…", "Ctrl+V", "Finds the camera in a matrix that your own program printed") {
        app.dialogs.open = Some(Dialog::Paste);
    }
    if item(ui, "Copy link", "", "A web address that opens this exact state") {
        app.copy_link(ui.ctx(), None);
    }
    if item(ui, "Links and embedding…", "", "Set the site's address, embed the views in a page, or open a link") {
        app.dialogs.open = Some(Dialog::Link);
    }
    ui.separator();
    if item(ui, "Export picture…", "", "PNG, SVG or an animation") {
        app.dialogs.open = Some(Dialog::Export);
    }
    copying(app, ui);
    ui.separator();
    handouts(app, ui);
}

fn handouts(app: &mut App, ui: &mut Ui) {
    for (name, with_answers) in [("Export handout…", false), ("Export handout with answers…", true)] {
        let lesson = app.session.place().map(|place| place.lesson.clone());
        if let (true, Some(lesson)) = (button_if(ui, lesson.is_some(), name, "This lesson as one HTML file"), lesson) {
            match handout::to_html(&lesson, with_answers) {
                Ok(html) => app.save_as(
                    Saving::Bytes(html.into()),
                    format!("{}{}.html", lesson.id, if with_answers { "-answers" } else { "" }),
                ),
                Err(cause) => app.fail(cause),
            }
        }
    }
}

pub fn copying(app: &mut App, ui: &mut Ui) {
    for (what, is_whole) in [("matrices", false), ("calculation", true)] {
        for (format, write, audience) in [
            ("text", to_text as fn(&[explain::Block]) -> String, Audience::Programs),
            ("LaTeX", to_latex, Audience::People),
        ] {
            if item(ui, &format!("Copy {what} as {format}"), "", "Puts it on the clipboard") {
                let (scene, pipeline) = (&app.session.seen, &app.session.pipeline);
                ui.ctx().copy_text(write(&if is_whole {
                    explain::worked(scene, pipeline)
                } else {
                    matrix_blocks(scene, pipeline, audience)
                }));
                app.tell(format!("Copied the {what} as {format}."));
                ui.close();
            }
        }
    }
}

fn lessons(app: &mut App, ui: &mut Ui) {
    let built_in = course::all().unwrap_or_default();
    let own = app.files.course.clone();
    long(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().interact_size.y = 19.0;
        for list in [own, built_in].iter() {
            chapters(app, ui, list);
        }
        ui.separator();
        if item(ui, "Add this state as a step", "", "Starts or continues a lesson of your own") {
            app.add_step();
        }
        if item(ui, "Write a lesson…", "", "Edit your steps, try them, and save them as a lesson") {
            app.dialogs.open = Some(Dialog::Author);
        }
        if item(ui, "Reset progress…", "", "Forgets which tasks you have solved") {
            app.dialogs.open = Some(Dialog::ResetProgress);
        }
    });
}

fn chapters(app: &mut App, ui: &mut Ui, list: &[Arc<Lesson>]) {
    let progress = app.saved.progress();
    for (index, lesson) in list.iter().enumerate() {
        if index == 0 || list[index - 1].chapter != lesson.chapter {
            ui.add_space(3.0);
            ui.label(
                egui::RichText::new(if lesson.chapter.is_empty() { "Your lessons" } else { &lesson.chapter })
                    .heading()
                    .size(12.0)
                    .weak(),
            );
        }
        let score = match progress.score(lesson) {
            (0, _) => String::new(),
            (solved, all) if solved == all => "✓".into(),
            (solved, all) => format!("{solved}/{all}"),
        };
        if item(
            ui,
            &format!("{}. {}", index + 1, lesson.title),
            &score,
            if lesson.summary.is_empty() { "Opens this lesson" } else { &lesson.summary },
        ) {
            app.go_to(Place { lesson: lesson.clone(), index: 0 });
        }
    }
}

fn scene(app: &mut App, ui: &mut Ui) {
    if item(ui, "Projection gallery…", "", "The family tree of projections, on your scene") {
        app.dialogs.open = Some(Dialog::Gallery);
    }
    ui.menu_button("Mistakes", |ui| long(ui, |ui| knob::choices(app, ui, "display.mistake")));
    if item(ui, "Map from five point pairs…", "", "Solves for the projective map of the chosen object") {
        app.dialogs.open = Some(Dialog::Pairs);
    }
    ui.separator();
    long(ui, |ui| {
        for scene in presets::ALL.iter().filter_map(|(id, _)| presets::named(id)) {
            if button(ui, &scene.title, "Opens this arrangement") {
                app.begin(scene.clone(), None, None);
            }
        }
    });
}

fn overlays(app: &mut App, ui: &mut Ui) {
    long(ui, |ui| {
        for [key, ..] in Overlays::ALL {
            knob::show(app, ui, &format!("overlays.{key}"));
        }
    });
}

fn view(app: &mut App, ui: &mut Ui) {
    let arrangements: [(&str, &[View]); 4] = [
        ("World, cube, image", &[View::World, View::Canonical, View::Image]),
        ("Side and top sections", &[View::Side, View::Top, View::Image]),
        ("Multiview sheet", &[View::World, View::Sheet, View::Image]),
        ("Depth buffer", &[View::World, View::Depth, View::Image]),
    ];
    for (name, views) in arrangements {
        let show = &mut app.session.scene.show;
        if ui.radio(show.views == views, name).on_hover_text("Each card's title chooses its view too").clicked() {
            show.views = views.into();
            show.maximised = 0;
        }
    }
    ui.separator();
    SubMenuButton::new("Matrices").config(staying_open()).ui(ui, |ui| matrix_options(app, ui));
    ui.separator();
    for (theme, name) in [(Theme::System, "System theme"), (Theme::Light, "Light"), (Theme::Dark, "Dark")] {
        if ui
            .radio_value(&mut app.saved.preferences.theme, theme, name)
            .on_hover_text("The colours of the window")
            .clicked()
        {
            super::theme::choose(ui.ctx(), theme);
        }
    }
    ui.checkbox(&mut app.saved.preferences.motion, "Motion")
        .on_hover_text("Turn off to make every change at once, without gliding");
    ui.separator();
    for (name, keys, steps) in [("Larger", "Ctrl +", 1.0), ("Smaller", "Ctrl −", -1.0), ("Usual size", "Ctrl 0", 0.0)]
    {
        if item(ui, name, keys, "Zooms the whole interface") {
            app.zoom_interface(steps);
        }
    }
    if item(ui, "Present", "F5", "Full screen, with large type and only the step's controls") {
        app.present(ui.ctx(), true);
    }
}

fn help(app: &mut App, ui: &mut Ui) {
    if item(ui, "Keys", "?", "Everything that the keyboard and the mouse do") {
        app.dialogs.open = Some(Dialog::Keys);
    }
    if item(ui, "Conventions", "", "Handedness, vectors, depth and colours") {
        app.dialogs.open = Some(Dialog::About);
    }
}
