//! Following a link, and making one to what is on show.

use super::opening;
use super::origin::{LessonStep, Origin};
use super::platform::{Arrival, Wanted};
use super::state::Session;
use crate::format::link::{Link, Source, standalone};
use crate::lesson::{self, Home, Lesson};
use crate::scene::Scene;
use crate::scene::conventions::Conventions;
use crate::scene::parameters::Parameter;
use crate::text::Problem;
use std::sync::Arc;

/// What all of one user's links share.
pub struct Site<'a> {
    /// Of the browser version.
    pub address: &'a str,
    pub conventions: &'a Conventions,
}

impl Session {
    pub fn open_link(&mut self, address: &str) {
        if let Err(problem) = opening::open_link(address).and_then(|(link, lesson)| self.follow(link, lesson)) {
            self.notices.fail(problem);
        }
    }

    fn follow(&mut self, link: Link, lesson: Option<Arc<Lesson>>) -> Result<(), Problem> {
        self.adopt_conventions(link.conventions, link.embed.is_some());
        if let Some(Source::Hosted(path)) = link.lesson {
            let arrival = Arrival { step: link.step, scene: link.scene.map(Box::new), ..Arrival::default() };
            self.platform.load(Wanted::Hosted(path), arrival);
        } else if let Some(lesson) = lesson {
            let index = link.step.map_or(Ok(0), |name| lesson.index_of(&name))?;
            self.go_to(LessonStep { index, lesson });
            if let Some(scene) = link.scene {
                self.take_up(scene, None);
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

    /// A lecturer's link sets their book and their letters for the whole course.
    fn adopt_conventions(&mut self, wanted: Conventions, is_quiet: bool) {
        let own = &mut self.saved.preferences.conventions;
        if wanted != Conventions::default() && wanted != *own {
            *own = wanted;
            if !is_quiet {
                self.notices
                    .tell("This link has set your course's book and symbols. View > Book and symbols changes them.");
            }
        }
    }
}

/// A link to a scene as it is on show, with its lesson if it has one.
pub fn link_to_state(
    site: &Site,
    scene: Scene,
    origin: &Origin,
    embed: Option<Vec<Parameter>>,
) -> Result<String, String> {
    let Some(current @ LessonStep { lesson, index }) = &origin.lesson_step else {
        return address(site, &Link { scene: Some(scene), embed, ..Link::default() });
    };
    let source = if lesson.home == Home::BuiltIn { Source::BuiltIn(lesson.id.clone()) } else { carried(lesson)? };
    let scene = (scene != current.step().scene).then_some(scene);
    address(site, &Link { lesson: Some(source), step: Some(lesson.name_of(*index)), scene, embed, ..Link::default() })
}

/// A link to the start of a lesson.
pub fn link_to_lesson(site: &Site, lesson: &Lesson) -> Result<String, String> {
    address(site, &Link { lesson: Some(carried(lesson)?), ..Link::default() })
}

/// The whole lesson, with its models inside it.
fn carried(lesson: &Lesson) -> Result<Source, String> {
    let mut lesson = lesson.clone();
    for step in &mut lesson.steps {
        step.scene = standalone(&step.scene)?;
        if let Some(task) = &mut step.task
            && let Some(solution) = &mut task.solution
        {
            *solution = standalone(solution)?;
        }
    }
    Ok(Source::Carried(lesson::file::write(&lesson, "")))
}

fn address(site: &Site, link: &Link) -> Result<String, String> {
    let link = Link { conventions: site.conventions.clone(), ..link.clone() };
    Ok(format!("{}{}", site.address.trim().split('#').next().unwrap_or_default(), link.fragment()?))
}
