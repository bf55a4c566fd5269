//! Everything that can be done to a session, other than editing its scene, in one table.
//!
//! Menus, buttons, the keyboard and the list of keys all read this table. A new command is one more line in it.

use super::dialogs::Dialog;
use super::origin::LessonStep;
use super::platform::Saving;
use super::saved::{Preferences, Snapshot};
use super::shortcut::{Held, Key, Shortcut, ctrl, ctrl_shift, letter, plain, unfocused};
use super::state::Session;
use crate::explain::Audience;
use crate::lesson::Lesson;
use crate::lesson::composition::Card;
use crate::lesson::draft::Draft;
use crate::lesson::marks::Shape;
use crate::lesson::problems::Topic;
use crate::lesson::progress::Practised;
use crate::scene::Scene;
use crate::scene::parameters::Parameter;
use crate::scene::presentation::{Panel, View};
use crate::viewing::book::Book;

/// How a command is offered to the user.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct About {
    pub label: &'static str,
    pub help: &'static str,
    /// A menu shows the first.
    pub shortcuts: Vec<Shortcut>,
}

/// Makes [`Command`] from the table. After each `=>` stands what the command does to the session.
macro_rules! commands {
    (
        $session:ident;
        named { $($name:ident $label:literal, $help:literal, $keys:expr => $run:expr;)+ }
        numbered {
            $($family:ident($index:ident < $count:literal) $title:literal, $hint:literal, $held:expr => $each:expr;)+
        }
        unnamed { $($(#[$doc:meta])* $other:ident $(($($field:ident: $kind:ty),+))? => $effect:expr;)+ }
    ) => {
        /// Something to be done to a session. Panels send these, and they are applied at the end of the frame.
        pub enum Command {
            $(#[doc = $help] $name,)+
            $(#[doc = $hint] $family(usize),)+
            $($(#[$doc])* $other $(($($kind),+))?,)+
        }

        impl Command {
            /// Those that have a label, in the order of the list of keys.
            pub fn offered() -> Vec<Self> {
                let mut all = vec![$(Self::$name),+];
                $(all.extend((0..$count).map(Self::$family));)+
                all
            }

            /// Empty for a command that only code sends.
            pub fn about(&self) -> About {
                match self {
                    $(Self::$name => About { label: $label, help: $help, shortcuts: $keys.into() },)+
                    $(Self::$family(index) => About { label: $title, help: $hint, shortcuts: digit($held, *index) },)+
                    _ => About::default(),
                }
            }

            pub fn apply(self, $session: &mut Session) {
                match self {
                    $(Self::$name => $run,)+
                    $(Self::$family($index) => $each,)+
                    $(Self::$other $(($($field),+))? => $effect,)+
                }
            }
        }
    };
}

commands! {
    session;
    named {
        NextStep "Next step", "Shows the next line of working, or goes on. While presenting, it shows the answer in between",
            [plain(Key::PageDown).always(), unfocused(Key::Right), unfocused(Key::Down)] => session.next_step();
        PreviousStep "Previous step", "The step before. While presenting, it first takes back the answer and the working",
            [plain(Key::PageUp).always(), unfocused(Key::Left), unfocused(Key::Up)] => session.previous_step();
        Skip "Skip", "Goes on without an answer", [] => session.skip();
        FocusAnswer "Type an answer", "Goes to the task's field", [unfocused(Key::Enter)] => session.focus_answer();
        CheckAnswer "Check", "Checks your answer", [] => session.check_answer();
        Hint "Hint", "A nudge", [letter('H')] => session.hint();
        ShowMe "Show me", "Shows the answer, and how to get it", [letter('M')] => session.show_me();
        Again "New numbers", "Sets the task again", [letter('N')] => session.set_task_again();
        Play "Play or pause", "Plays the warp", [unfocused(Key::Space)] => session.editor.toggle_playing();
        PreviousStage "Previous stage", "Moves the stage bar back", [letter('[')] => session.editor.step_stage(false);
        NextStage "Next stage", "Moves the stage bar on", [letter(']')] => session.editor.step_stage(true);
        Reset "Reset", "Back to how this step or scene began", [letter('R')] => session.reset();
        Undo "Undo", "Takes back the last change", [ctrl('Z')] => session.undo();
        Redo "Redo", "Makes that change again", [ctrl('Y'), ctrl_shift('Z')] => session.redo();
        Open "Open…", "A scene, a lesson or a model. You can also drop one on the window", [ctrl('O').always()]
            => session.choose_file(false);
        AddModel "Model file…", "OBJ, STL, PLY, glTF or GLB", [] => session.choose_file(true);
        Save "Save", "Saves the scene as a TOML file", [ctrl('S').always()] => session.save_scene();
        SaveAs "Save as…", "Saves the scene under another name", [ctrl_shift('S').always()] => session.save_scene_as();
        PasteMatrix "Paste a matrix…", "Finds the camera in a matrix that your own program printed",
            [ctrl('V').only_listed()] => session.open_dialog(Dialog::Paste);
        CopyLink "Copy link", "A web address that opens this exact state", [] => session.copy_link(None);
        Links "Links and embedding…", "Set the site's address, embed the views in a page, or open a link", []
            => session.open_dialog(Dialog::Link);
        LeaveEmbed "← The whole program", "This link shows only a figure. Esc leaves it too", [] => session.embed = None;
        ExportPicture "Export picture…", "PNG, SVG or an animation", [] => session.open_dialog(Dialog::Export);
        CopyMatrices "Copy matrices as text", "Puts it on the clipboard", [] => session.copy_matrices(Audience::Programs);
        CopyMatricesLatex "Copy matrices as LaTeX", "Puts it on the clipboard", []
            => session.copy_matrices(Audience::People);
        CopyCalculation "Copy calculation as text", "Puts it on the clipboard", []
            => session.copy_calculation(Audience::Programs);
        CopyCalculationLatex "Copy calculation as LaTeX", "Puts it on the clipboard", []
            => session.copy_calculation(Audience::People);
        Handout "Export handout…", "This lesson as one HTML file", [] => session.export_handout(false, false);
        HandoutWithAnswers "Export handout with answers…", "This lesson as one HTML file", []
            => session.export_handout(false, true);
        ChapterHandout "Export the chapter…", "The handouts of this lesson's whole chapter, as one file", []
            => session.export_handout(true, false);
        ChapterWithAnswers "Export the chapter with answers…", "The handouts of this lesson's whole chapter, as one file", []
            => session.export_handout(true, true);
        Practise "Practise…", "New problems of exam size, part by part or as a paper", [letter('P')]
            => session.open_dialog(Dialog::Practice);
        SetExam "Set an exam…", "Different papers of equal difficulty, for print, LaTeX or Moodle", []
            => session.open_dialog(Dialog::Exam);
        ProgressFiles "Progress files…", "Hand in your progress, carry it to another machine, or tabulate a class's", []
            => session.open_dialog(Dialog::Progress);
        SaveProgress "Save my progress…", "Writes what you have solved and practised to a file", [] => session.save_progress();
        LoadProgress "Load progress…", "Adds a file's progress to what is here", [] => session.choose_file(false);
        TabulateClass "Make a table of a class…", "Turns students' progress files into one CSV, with a row for each", []
            => session.choose_class();
        AddStep "Add this state as a step", "Starts or continues a lesson of your own", [] => session.add_step();
        WriteLesson "Write a lesson…", "Edit your steps, try them, and save them as a lesson", []
            => session.open_dialog(Dialog::Author);
        EditLesson "Edit this lesson…", "Opens a copy of the lesson on show in the editor", [] => session.edit_lesson();
        NewDraft "New lesson", "Puts this draft aside, and starts another", [] => session.start_draft(Ok(Draft::default()), 0);
        OpenDraft "Edit a lesson file…", "Opens it in the editor, even if it has faults", [] => session.choose_draft();
        ResetProgress "Reset progress…", "Forgets which tasks you have solved", []
            => session.open_dialog(Dialog::ResetProgress);
        ForgetProgress "Forget my progress", "This cannot be undone", [] => session.saved.reset_progress();
        Gallery "Projection gallery…", "The family tree of projections, on your scene", []
            => session.open_dialog(Dialog::Gallery);
        Pairs "Map from five point pairs…", "Solves for the projective map of the chosen object", []
            => session.open_dialog(Dialog::Pairs);
        Larger "Larger", "Zooms the whole interface", [ctrl('+').always(), ctrl('=').always()] => session.zoom(1.0);
        Smaller "Smaller", "Zooms the whole interface", [ctrl('-').always()] => session.zoom(-1.0);
        UsualSize "Usual size", "Zooms the whole interface", [ctrl('0').always()] => session.saved.preferences.zoom = 1.0;
        Workbench "Open the workbench", "This step's scene with all views, sliders and matrices; and back", [letter('O')]
            => session.toggle_workbench();
        Find "Find…", "A lesson, a step, a term, a formula, a slider, a panel or a command", [letter('/'), ctrl('K')] => session.open_dialog(Dialog::Find);
        CourseMap "Course map…", "Where you are, what is solved and what to revisit", [letter('C')]
            => session.open_dialog(Dialog::CourseMap);
        Glossary "Glossary…", "Every term, and the step that teaches it", [letter('G')]
            => session.open_dialog(Dialog::Glossary);
        Formulas "Formula sheet…", "Every result, and the step that derives it", [letter('F')]
            => session.open_dialog(Dialog::Formulas);
        OwnCamera "Use my own camera…", "Puts your numbers, your printed matrix or your model into this step", []
            => session.ask_for_own_camera();
        Notation "Book and symbols…", "Whose conventions the matrices are written in, and letters of your own", []
            => session.open_dialog(Dialog::Notation);
        Welcome "Welcome", "Shows the workbench's welcome again", [] => session.saved.preferences.welcome = true;
        Prose "Show the text", "While presenting, shows or folds the step's text", [letter('T')]
            => session.screen.shows_prose ^= session.presenting;
        Spotlight "Spotlight", "While presenting, darkens all but what is at the pointer", [letter('L')]
            => session.screen.has_spotlight ^= session.presenting;
        Blank "Blank the screen", "While presenting, hides everything", [letter('B'), letter('.')]
            => session.screen.is_blank ^= session.presenting;
        BackToScript "Back to the script", "While presenting, returns to where you were before Find",
            [plain(Key::Backspace)] => session.back_to_script();
        Present "Present", "Full screen, with large type and no prose", [plain(Key::F5).always()]
            => session.present(!session.presenting);
        Close "Close, or stop presenting", "Closes one thing at a time", [unfocused(Key::Escape)] => session.close_one();
        CancelLoading "Cancel", "Stops loading, and keeps the scene that is open", [] => session.platform.cancel();
        Keys "Keys", "Everything that the keyboard and the mouse do", [letter('?'), plain(Key::F1)]
            => session.open_dialog(Dialog::Keys);
        Conventions "Conventions", "Handedness, vectors, depth and colours", [] => session.open_dialog(Dialog::About);
    }
    numbered {
        Choose(index < 9) "Choose an answer", "Choose this", Held::Nothing => session.choose(index);
        Maximise(index < 5) "Maximise or restore a panel", "Gives it the whole window", Held::Alt => session.maximise(index);
    }
    unnamed {
        GoTo(step: LessonStep) => session.go_to(step);
        /// Starts afresh on a scene, with no lesson.
        Begin(scene: Box<Scene>) => session.begin(*scene, None, None);
        /// With whether the verdicts are held back.
        StartPractice(topics: Vec<&'static Topic>, holds_back: bool) => session.start_practice(topics, holds_back);
        NotePractised(result: Practised) => session.saved.note_practised(result);
        ShowProblem(scene: Box<Scene>) => session.show_problem(*scene);
        CloseDialog => session.dialogs.close();
        OpenPath(path: String) => session.open_path(&path, 1);
        OpenLink(address: String) => session.open_link(&address);
        OpenSnapshot(snapshot: Box<Snapshot>) => session.load_snapshot(*snapshot);
        /// With the name to suggest.
        SaveFile(saving: Saving, name: String) => session.save_as(saving, name);
        Paste(text: String) => session.paste(text);
        /// With what it is, for the notice.
        Copy(what: &'static str, text: String) => session.copy(what, text);
        CopyLessonLink(lesson: Box<Lesson>) => session.copy_link(Some(&lesson));
        /// With the index of the field.
        TypeAnswer(field: usize, text: String) => session.attempt.set_field(field, text);
        PlaceFactor(index: usize) => session.place_factor(index);
        Pick(name: String) => session.pick(name);
        /// Goes to a step in such a way that a lecturer can come back.
        Visit(step: LessonStep) => session.visit(step);
        CallUp(parameter: Parameter) => session.call_up(parameter);
        DismissSliders => session.screen.called_up.clear();
        ShowPanel(panel: Panel) => session.show_panel(panel);
        SetMaximised(card: Option<Card>) => session.screen.maximised = card;
        Pin(index: usize) => session.screen.pinned = index;
        SetPreferences(preferences: Preferences) => session.saved.preferences = preferences;
        ChooseBook(book: Book) => session.choose_book(book);
        TryDraft(step: LessonStep) => session.try_draft(step);
        EditStep(index: usize) => session.dialogs.draft_step = index;
        SetDraft(draft: Draft) => session.saved.draft = draft;
        /// Makes the next clicks in a view place a mark of this shape.
        StartMark(shape: Option<Shape>) => session.screen.placing = shape.map(|shape| (shape, Vec::new()));
        PlaceMark(place: String, view: View) => session.place_mark(place, view);
        /// Goes on with a draft that was put aside, or is from another window.
        SwitchDraft(key: String, draft: Draft) => session.saved.switch_draft(key, draft);
        Warn(warnings: Vec<String>) => session.notices.warn(&warnings);
        Fail(cause: String) => session.notices.fail(cause);
    }
}

/// The digit key for an index from 0, if there is one.
fn digit(held: Held, index: usize) -> Vec<Shortcut> {
    match char::from_digit(index as u32 + 1, 10) {
        Some(digit) => vec![Shortcut { held, ..letter(digit) }],
        None => Vec::new(),
    }
}

impl About {
    /// The help, with the first shortcut after it.
    pub fn tooltip(&self, is_mac: bool) -> String {
        match self.shortcuts.first() {
            Some(shortcut) => format!("{} ({})", self.help, shortcut.text(is_mac)),
            None => self.help.into(),
        }
    }
}
