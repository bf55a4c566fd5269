//! Following a link, and making one to what is on show.

use super::App;
use super::opening;
use super::platform::Wanted;
use super::session::Place;
use crate::lesson::{self, Lesson};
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
            self.files.arrival = Some((link.step.max(1) - 1, link.scene));
            self.platform.load(Wanted::Hosted(path));
        } else if let Some(lesson) = lesson {
            self.go_to(Place { index: lesson.index_of(link.step.max(1))?, lesson, path: None });
            if let Some(scene) = link.scene {
                self.session.scene = scene;
            }
        } else if let Some(scene) = link.scene {
            self.begin(scene, None, None);
        }
        self.embed = link.embed;
        Ok(())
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
                lesson: Some(if place.is_built_in() {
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
        let site = self.platform.site().unwrap_or_else(|| self.memory.site.clone());
        Ok(format!("{}{}", site.trim().split('#').next().unwrap_or_default(), link.fragment()?))
    }
}
