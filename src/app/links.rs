//! Following a link, and making one to what is on show.

use super::App;
use super::opening;
use super::platform::{Arrival, Wanted};
use super::session::Place;
use crate::lesson::{self, Home, Lesson};
use crate::scene::file::Problem;
use crate::scene::file::link::{Link, Source, standalone};
use std::sync::Arc;

impl App {
    pub fn open_link(&mut self, address: &str) {
        if let Err(problem) = opening::open_link(address).and_then(|(link, lesson)| self.follow(link, lesson)) {
            self.fail(problem);
        }
    }

    fn follow(&mut self, link: Link, lesson: Option<Arc<Lesson>>) -> Result<(), Problem> {
        if let Some(Source::Hosted(path)) = link.lesson {
            let arrival = Arrival { index: link.step.max(1) - 1, scene: link.scene.map(Box::new), adds_model: false };
            self.platform.load(Wanted::Hosted(path), arrival);
        } else if let Some(lesson) = lesson {
            self.go_to(Place { index: lesson.index_of(link.step.max(1))?, lesson });
            if let Some(scene) = link.scene {
                self.session.take_up(scene, None);
            }
        } else if let Some(scene) = link.scene {
            self.begin(scene, None, None);
        }
        // What this window was showing has just been put with the unsaved work, and an embed will not write that.
        if self.has_shown_a_frame() {
            self.write_saved_data();
        }
        self.embed = link.embed;
        Ok(())
    }

    /// Whether an embedded figure fills a window of its own, and not a frame in somebody's page.
    pub(super) fn can_leave_embed(&self) -> bool {
        self.embed.is_some() && !self.platform.is_in_frame()
    }

    /// A link to the state on show, or to the start of a lesson.
    pub fn link(&self, lesson: Option<&Lesson>, embed: Option<Vec<String>>) -> Result<String, String> {
        let carried = |lesson: &Lesson| {
            let mut lesson = lesson.clone();
            for step in &mut lesson.steps {
                for scene in
                    [&mut step.scene].into_iter().chain(step.task.as_mut().and_then(|task| task.solution.as_mut()))
                {
                    *scene = standalone(scene)?;
                }
            }
            Ok::<_, String>(Source::Carried(lesson::file::write(&lesson, "")))
        };
        let scene = self.session.defined();
        let link = match (lesson, self.session.place()) {
            (Some(lesson), _) => Link { lesson: Some(carried(lesson)?), embed, ..Link::default() },
            (None, Some(place)) => Link {
                lesson: Some(if place.lesson.home == Home::BuiltIn {
                    Source::BuiltIn(place.lesson.id.clone())
                } else {
                    carried(&place.lesson)?
                }),
                step: place.index + 1,
                scene: (scene != place.step().scene).then_some(scene),
                embed,
            },
            (None, None) => Link { scene: Some(scene), embed, ..Link::default() },
        };
        let site = self.platform.site().unwrap_or_else(|| self.saved.preferences.site.clone());
        Ok(format!("{}{}", site.trim().split('#').next().unwrap_or_default(), link.fragment()?))
    }
}
