//! Which code sets which board.

use super::room::{largest_type, with_book};
use super::{clipping, code, depth, depth_test, faces, family, grids, matrices, model, pinhole, point, ray, texture};
use crate::figure::block::Block;
use crate::figure::drawing::Figure;
use crate::figure::filling::Filling;
use crate::figure::look::Subject;
use crate::figure::setter::Setter;
use crate::lesson::text;
use crate::scene::presentation::Panel;
use crate::viewing::book::Book;
use glam::{DVec2, dvec2};

pub fn draw(figure: &mut Figure, subject: Subject, panel: Panel) {
    let room = subject.look.size;
    if panel == Panel::FamilyTree {
        figure.board = family::tree(subject, &mut figure.drawing.passes);
        return;
    }
    // Beside another book's matrices, a laboratory must say that it is OpenGL's.
    let named = match panel.laboratory() {
        Panel::Point => Some(subject.scene.book()),
        Panel::Clipping | Panel::DepthPlots | Panel::ZBuffer | Panel::Surfaces | Panel::Ray => Some(Book::OpenGl),
        _ => None,
    };
    let named = named.filter(|_| subject.scene.book() != Book::OpenGl);
    figure.board = with_book(subject.look, named, room, &|room| board(subject, panel, room));
}

fn board(subject: Subject, panel: Panel, room: DVec2) -> Block {
    match panel {
        Panel::Matrices => matrices::equation(subject, room),
        Panel::Objects => model::whole(subject, room),
        Panel::ModelFactors => model::factors(subject, room),
        Panel::FivePairs => model::five_pairs(subject, room),
        Panel::Point => point::journey(subject, room),
        Panel::Clipping => clipping::laboratory(subject, room),
        Panel::ClippingTable => clipping::table(subject, room),
        Panel::WPlot => clipping::plot(subject, room),
        Panel::DepthPlots | Panel::StoredDepth | Panel::DepthResolution => depth::plots(subject, room, panel),
        Panel::ZBuffer | Panel::DepthGrid | Panel::DepthTest if subject.scene.selection.history => {
            depth_test::history(subject, room)
        }
        Panel::ZBuffer => depth_test::laboratory(subject, room),
        Panel::DepthGrid => grids::depths(subject, &Filling::of(subject), room),
        Panel::DepthTest => depth_test::comparison(subject, &Filling::of(subject), room),
        Panel::Surfaces | Panel::FaceTests => faces::tests(subject, room),
        Panel::Code => code::calls(subject, room),
        Panel::Ray => ray::working(subject, room),
        Panel::Pinhole => pinhole::matrices(subject, room),
        Panel::Texture => texture::both_ways(subject, room),
        Panel::View(_) | Panel::FamilyTree => Block::blank(room),
    }
}

/// Lesson text, as large as fits.
pub fn text(Subject { scene, look, notes, .. }: Subject, source: &str) -> Block {
    let paragraphs = text::parse(source, &notes.names(scene));
    let room = (look.size - dvec2(12.0, 8.0)).max(glam::DVec2::ONE);
    // A line of words is no headline, and a formula that is broken over lines is no easier to read for being large.
    let has_words = paragraphs.iter().any(|paragraph| !paragraph.centred);
    let largest = (if has_words { 1.45 } else { 2.2 } * look.text_size).round();
    let unbroken = |setter: Setter| setter.paragraphs(&paragraphs, if has_words { room.x } else { f64::MAX });
    let setter = largest_type(look, room, &unbroken);
    Setter { size: setter.size.min(largest), ..setter }.paragraphs(&paragraphs, room.x).centred(look.size)
}
