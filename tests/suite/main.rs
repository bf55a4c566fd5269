//! All tests are one binary, which links once.

mod command_line;
mod core;
mod driver;
mod exports;
mod files;
mod fuzz;
mod interface;
mod laboratories;
mod lessons;
mod models;
mod pasted;
mod pictures;
mod random;
mod random_user;
mod real_window;
mod reference;
mod saved;
mod stages;
mod support;
mod work;
