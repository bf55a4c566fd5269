//! Several windows on one folder of saved data, windows that are killed, and coming back to where one was.

use crate::driver::Window;
use crate::support::{read_png, run};
use crate::viewing::testing::{assert_close, assert_mentions};
use crate::work::{answer_dialog, open};
use egui::{Event, Key, Modifiers};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::rc::Rc;
use viewlab::app::App;
use viewlab::format::presets;
use viewlab::lesson::course::named;
use viewlab::session::saved::{SavedData, Snapshot, Store, Theme, Transient};

/// Each window has an OpenGL context that is current only until the next is made, so these tests never paint.
fn window(home: &Path) -> Window {
    Window::open(Some(home), 1.0)
}

fn resumed(home: &Path) -> Window {
    let mut window = window(home);
    window.app().session.resume();
    window.settle();
    window
}

fn close(mut window: Window) {
    window.app().session.remember();
}

fn solved(window: &mut Window, lesson: &str) -> usize {
    window.app().session.saved.progress().score(&named(lesson).unwrap()).0
}

fn answer(window: &mut Window, lesson: &str, step: usize, number: &str) {
    window.app().session.open_lesson(lesson, step).unwrap();
    window.settle();
    window.enter("Your answer", number);
}

fn contents(folder: &Path) -> BTreeMap<String, String> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| (path.display().to_string(), fs::read_to_string(path).unwrap())).collect()
}

#[test]
fn two_windows_lose_nothing_of_each_others() {
    let (home, files) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let mut windows = [window(home.path()), window(home.path())];
    answer(&mut windows[0], "lens", 5, "1.5");
    answer(&mut windows[1], "axonometric", 3, "45");
    windows[0].click("View > Dark");
    windows[0].key(Key::Escape);
    windows[1].app().session.saved.preferences.site = "https://example.edu/".into();
    for (window, name) in windows.iter_mut().zip(["First", "Second"]) {
        let path = files.path().join(format!("{name}.toml"));
        fs::write(&path, format!("title = '{name}'")).unwrap();
        open(window, &path);
        window.enter("fovy value", "33");
        window.click("Scene > Tower");
        window.enter("near value", if name == "First" { "1" } else { "2" });
        window.click("Lessons > Add this state as a step > Lesson page");
        window.fill("Lesson title", name);
    }
    for window in windows {
        close(window);
    }

    let mut later = window(home.path());
    assert_eq!([solved(&mut later, "lens"), solved(&mut later, "axonometric")], [1, 1]);
    let saved = &later.app().session.saved;
    assert_eq!((saved.preferences.theme, saved.preferences.site.as_str()), (Theme::Dark, "https://example.edu/"));
    assert_eq!(saved.recent().len(), 2);
    let mut unsaved: Vec<&str> = saved.unsaved_work().iter().map(|snapshot| snapshot.name.as_str()).collect();
    unsaved.sort();
    assert_eq!(unsaved, ["First", "Second", "Tower", "Tower"]);
    assert_eq!(saved.draft.title(), "Second");
    later.click("Lessons > Write a lesson… > Drafts > First, 1 step");
    assert_eq!(later.app().session.saved.draft.title(), "First");
    assert_eq!(
        later.app().session.saved.other_drafts().iter().map(|(_, draft)| draft.title()).collect::<Vec<_>>(),
        ["Second"]
    );
}

#[test]
fn a_reset_does_not_come_back_from_a_stale_window() {
    let home = tempfile::tempdir().unwrap();
    let mut stale = window(home.path());
    stale.app().session.open_lesson("three-views", 9).unwrap();
    stale.settle();
    stale.slide("fovy", 0.6);
    let mut other = window(home.path());
    answer(&mut other, "lens", 5, "1.5");
    assert_eq!(solved(&mut other, "three-views"), 1);
    other.click("Lessons > Reset progress… > Forget my progress");
    close(other);
    // It still shows its goal reached, and is resumed so.
    close(stale);
    let mut later = resumed(home.path());
    assert_eq!([solved(&mut later, "three-views"), solved(&mut later, "lens")], [0, 0]);
    answer(&mut later, "lens", 5, "1.5");
    assert_eq!(solved(&mut window(home.path()), "lens"), 1);
}

/// A store whose process is killed after some changes.
struct Doomed(Rc<Transient>, Cell<usize>);

impl Doomed {
    fn is_alive(&self) -> bool {
        self.1.replace(self.1.get().saturating_sub(1)) > 0
    }
}

impl Store for Doomed {
    fn keys(&self) -> Vec<String> {
        self.0.keys()
    }

    fn read(&self, key: &str) -> Option<Vec<u8>> {
        self.0.read(key)
    }

    fn write(&self, key: &str, text: &str) -> Result<(), String> {
        if self.is_alive() { self.0.write(key, text) } else { Ok(()) }
    }

    fn remove(&self, key: &str) {
        if self.is_alive() {
            self.0.remove(key)
        }
    }

    fn set_aside(&self, key: &str) -> String {
        self.remove(key);
        String::new()
    }

    fn now(&self) -> u64 {
        1000
    }
}

#[test]
fn a_kill_after_any_change_of_the_store_leaves_what_was_saved() {
    let mut titles = Vec::new();
    for changes in 0..30 {
        let store = Rc::new(Transient::default());
        store.write("memory", include_str!("../saved/format-1/memory.json")).unwrap();
        let mut doomed = SavedData::open(Box::new(Doomed(store.clone(), changes.into())));
        doomed.save();
        doomed.draft.source = doomed.draft.source.replace("Zooming", "Renamed");
        doomed.note_on_show(Snapshot { name: "Later".into(), ..Snapshot::default() });
        doomed.save();

        let after = SavedData::open(Box::new(Doomed(store, usize::MAX.into())));
        assert!(after.progress().has(&named("three-views").unwrap(), 8));
        assert_eq!(
            (after.draft.source.matches("[[step]]").count(), after.unsaved_work().len(), after.recent().len()),
            (3, 1, 2)
        );
        assert!(["House", "Later"].contains(&after.left_off().unwrap().name.as_str()));
        titles.push(after.draft.title());
    }
    titles.dedup();
    assert_eq!(titles, ["Zooming", "Renamed"]);
}

#[test]
fn an_embed_writes_nothing_and_a_pasted_one_has_a_way_back() {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("memory.json"), include_str!("../saved/format-1/memory.json")).unwrap();
    let before = contents(home.path());
    let link = "#lesson=lens&embed=fovy";
    let mut embed = Window::start(Some(home.path()), 1.0, move |app: &mut App| app.session.open_link(link));
    embed.slide("fovy", 0.6);
    close(embed);
    assert_eq!(contents(home.path()), before);

    let mut whole = window(home.path());
    whole.begin(presets::named("tower").unwrap());
    whole.enter("fovy value", "33");
    for leave in
        [|window: &mut Window| window.click("← The whole program"), |window: &mut Window| window.key(Key::Escape)]
    {
        whole.frame([Event::Paste(format!("`{link}`"))]);
        whole.settle();
        assert!(!whole.text().contains("Lessons"));
        assert_eq!(window(home.path()).app().session.saved.unsaved_work()[0].name, "Tower");
        whole.screenshot("embed-pasted");
        leave(&mut whole);
        assert_mentions(&whole.text(), &["Lessons", "Choose step"]);
    }
}

#[test]
fn each_save_dialog_saves_what_it_was_opened_for() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.begin(presets::named("tower").unwrap());
    window.click("File > Save as… > Scene > House > File > Export picture… > Export…");
    answer_dialog(&mut window, &folder.path().join("a.png"));
    answer_dialog(&mut window, &folder.path().join("a.toml"));
    assert_eq!(read_png(&fs::read(folder.path().join("a.png")).unwrap()).width, 1800);
    assert_mentions(&fs::read_to_string(folder.path().join("a.toml")).unwrap(), &["title = \"Tower\""]);
    assert_eq!(window.app().session.origin.path, None, "the house is not in that file");
}

/// On Linux a path that starts with two slashes is an ordinary one, so it can stand in for a share.
#[test]
fn a_model_that_the_user_chose_on_a_share_reopens_and_a_strangers_does_not() {
    let (folder, server) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let home = folder.path().join("home");
    let [chosen, other] = ["a.obj", "b.obj"].map(|name| format!("/{}", server.path().join(name).display()));
    for path in [&chosen, &other] {
        fs::write(path, "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3").unwrap();
    }
    let mut first = window(&home);
    open(&mut first, Path::new(&chosen));
    first.click("Lessons > Add this state as a step > Try it > Undo");
    assert!(!first.text().contains("network"));
    let scene = first.scene().clone();
    close(first);

    let mut second = resumed(&home);
    assert_eq!(*second.scene(), scene);
    second.chord(Modifiers::COMMAND, Key::S);
    answer_dialog(&mut second, &folder.path().join("mine.toml"));
    assert_eq!(run(folder.path(), "check mine.toml").0, 0);
    for reference in [other.clone(), format!("./{other}")] {
        fs::write(folder.path().join("theirs.toml"), format!("[[object]]\nmodel = '{reference}'")).unwrap();
        assert_mentions(&run(folder.path(), "check theirs.toml").2, &["network"]);
    }
}

#[test]
fn lessons_of_one_name_keep_their_own_ticks() {
    let folder = tempfile::tempdir().unwrap();
    let home = folder.path().join("home");
    let lesson_in = |place: &str, ask: &str| {
        let path = folder.path().join(place).join("clipping.toml");
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(
            &path,
            format!("[[step]]\ntask = {{ ask = 'A', answer = 1 }}\n[[step]]\ntask = {{ ask = '{ask}', answer = 1 }}"),
        )
        .unwrap();
        path
    };
    fs::create_dir(&home).unwrap();
    fs::write(home.join("memory.json"), r#"{"format": 1, "progress": {"clipping": [1]}}"#).unwrap();
    let mut window = window(&home);
    let score_of = |window: &mut Window, path: &Path| {
        open(window, path);
        let lesson = window.app().session.origin.lesson_step.as_ref().unwrap().lesson.clone();
        window.app().session.saved.progress().score(&lesson).0
    };
    assert_eq!(score_of(&mut window, &lesson_in("week1", "B")), 1, "the tick that was there");
    window.key(Key::PageDown);
    window.enter("Your answer", "1");
    let built_in = [0, 1].map(|index| window.app().session.saved.progress().has(&named("clipping").unwrap(), index));
    assert_eq!(built_in, [true, false]);
    assert_eq!(score_of(&mut window, &lesson_in("week2", "Another")), 1);
    assert_eq!(score_of(&mut window, &lesson_in("moved", "B")), 2);
    assert_eq!(score_of(&mut window, &lesson_in("week1", "Reworded")), 2);
}

#[test]
fn a_question_is_never_asked_over_its_solution() {
    let home = tempfile::tempdir().unwrap();
    let lesson = "[[step]]\ntask = { ask = 'Well?', choices = [['Grow', ''], ['Shrink', '']], answer = 2, solution.set.fovy = 70 }\n[[step]]";
    fs::write(home.path().join("mine.toml"), lesson).unwrap();
    let is_answered = |window: &mut Window| {
        window.settle();
        assert_close(window.scene().fovy(), 70.0, 1e-9);
        window.text().contains("Well?") && !window.text().contains("Grow")
    };
    let mut first = window(home.path());
    open(&mut first, &home.path().join("mine.toml"));
    first.key(Key::Num2);
    first.click("Next → > Undo");
    assert!(is_answered(&mut first), "after undo");
    first.click("Reset > Undo");
    assert!(is_answered(&mut first), "after a reset is undone");
    first.click("File > Copy link");
    let link = first.clipboard.clone();
    close(first);

    let mut second = resumed(home.path());
    assert!(is_answered(&mut second) && second.text().contains("✓ Right."), "after a restart");
    second.app().session.open_link(&link);
    assert!(is_answered(&mut second) && !second.text().contains("✓ Right."), "from a link");
    close(second);
    assert!(is_answered(&mut resumed(home.path())), "a lesson from a link is resumed too");
}
