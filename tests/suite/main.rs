//! All tests are one binary, which links once.

mod command_line;
mod copied;
mod core;
mod driver;
mod exports;
mod files;
mod fuzz;
mod instances;
mod interface;
mod laboratories;
mod lessons;
mod models;
mod odd_models;
mod pasted;
mod pictures;
mod random;
mod random_user;
mod real_window;
mod reference;
mod saved;
mod snippets;
mod stages;
mod support;
mod tasks;
mod work;
mod working;
