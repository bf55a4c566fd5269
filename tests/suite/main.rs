//! All tests are one binary, which links once.

mod answers;
mod books;
mod command_line;
mod copied;
mod course;
mod driver;
mod editor;
mod exports;
mod finding;
mod fuzz;
mod hall;
mod instances;
mod interface;
mod keyboard;
mod laboratories;
mod layers;
mod lessons;
mod manual;
mod marks;
mod own_camera;
mod papers;
mod pictures;
mod practice;
mod problems;
mod random_user;
mod real_window;
mod reference;
mod saved;
mod screens;
mod snippets;
mod steps;
mod support;
mod tasks;
mod work;
mod workbench;
mod working;

// The unit tests' helpers, of which these tests use only some.
#[allow(dead_code)]
#[path = "../../src/testing/mod.rs"]
mod testing;
#[allow(dead_code)]
#[path = "../../src/viewing"]
mod viewing {
    pub mod testing;
}
