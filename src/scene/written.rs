//! A scene as its book writes it.

use super::conventions::Conventions;
use super::state::Scene;
use super::symbols::Symbols;
use crate::viewing::book::Book;
use crate::viewing::matrix::invert;
use crate::viewing::{DepthRange, Pipeline};
use glam::DMat4;

impl Scene {
    pub fn book(&self) -> Book {
        self.content.conventions.book.unwrap_or_default()
    }

    pub fn symbols(&self) -> &Symbols {
        &self.content.conventions.symbols
    }

    /// This scene, with `preferred` for what it leaves open.
    pub fn under(mut self, preferred: &Conventions) -> Self {
        let own = &mut self.content.conventions;
        *own = Conventions { book: own.book.or(preferred.book), symbols: own.symbols.over(&preferred.symbols) };
        self
    }

    /// This scene, written in another book.
    pub fn in_book(&self, book: Book) -> Self {
        let mut scene = self.clone();
        scene.content.conventions.book = Some(book);
        scene
    }

    pub fn has_row_vectors(&self) -> bool {
        self.presentation.row_vectors || self.book().has_row_vectors()
    }

    /// The matrices as the book writes them. They are for reading: only `pipeline` knows what is clipped.
    pub fn written(&self, pipeline: &Pipeline) -> Pipeline {
        let (book, mut written) = (self.book(), *pipeline);
        if book != Book::OpenGl {
            (written.view_from_world, written.clip_from_view) = (book.view(pipeline), book.projection(pipeline));
            written.depth = if book.ends()[0] == 0.0 { DepthRange::ZeroToOne } else { DepthRange::OpenGl };
        }
        written
    }

    /// Carries the pipeline's clip coordinates to the book's.
    pub fn written_from_clip(&self, pipeline: &Pipeline) -> DMat4 {
        match self.book() {
            Book::OpenGl => DMat4::IDENTITY,
            book => book.clip_from_opengl(pipeline.is_perspective()) * pipeline.opengl_from_clip(),
        }
    }

    /// The opposite of [`Self::written`], for a projection matrix.
    pub fn projection_from_written(&self, pipeline: &Pipeline, written: DMat4) -> DMat4 {
        invert(self.written_from_clip(pipeline)).unwrap_or_default() * written * self.book().view_from_opengl()
    }
}
