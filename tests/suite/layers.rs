//! Reads the source, and fails on an import that runs against the layers or around in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use syn::visit::{self, Visit};
use syn::{Attribute, Item, UseTree, Visibility};

/// Each may use only those before it.
const LAYERS: [&str; 13] = [
    "viewing", "text", "mesh", "scene", "format", "explain", "lesson", "figure", "render", "export", "session", "app",
    "cli",
];

/// From the root of the crate, such as `["scene", "state"]`.
type Name = Vec<String>;

/// What one file names, outside its tests.
#[derive(Default)]
struct Module {
    children: Vec<String>,
    /// Every import, and every path in its code, as written.
    paths: Vec<Name>,
    /// What its `pub use` lines offer, by last name.
    offers: BTreeMap<String, Name>,
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    let is_test = |list: &syn::MetaList| list.path.is_ident("cfg") && list.tokens.to_string().contains("test");
    attributes.iter().any(|attribute| attribute.meta.require_list().is_ok_and(is_test))
}

fn flatten(tree: &UseTree, start: &[String]) -> Vec<Name> {
    let with = |name: &syn::Ident| {
        if name == "self" && !start.is_empty() { start.to_vec() } else { [start, &[name.to_string()]].concat() }
    };
    match tree {
        UseTree::Path(path) => flatten(&path.tree, &with(&path.ident)),
        UseTree::Name(name) => vec![with(&name.ident)],
        UseTree::Rename(name) => vec![with(&name.ident)],
        UseTree::Glob(_) => vec![start.to_vec()],
        UseTree::Group(group) => group.items.iter().flat_map(|item| flatten(item, start)).collect(),
    }
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Mod(module) if is_for_tests(&module.attrs) => {}
            Item::Mod(module) if module.content.is_none() => self.children.push(module.ident.to_string()),
            Item::Use(import) => {
                for path in flatten(&import.tree, &[]) {
                    if !matches!(import.vis, Visibility::Inherited) && path.len() > 1 {
                        self.offers.insert(path[path.len() - 1].clone(), path.clone());
                    }
                    self.paths.push(path);
                }
            }
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_visibility(&mut self, _: &Visibility) {}
}

#[derive(Default)]
struct Source(BTreeMap<Name, Module>);

impl Source {
    fn add(&mut self, name: Name, read: &dyn Fn(&[String]) -> String) {
        let mut module = Module::default();
        module.visit_file(&syn::parse_file(&read(&name)).unwrap());
        for child in &module.children {
            self.add([&name[..], std::slice::from_ref(child)].concat(), read);
        }
        self.0.insert(name, module);
    }

    fn of(read: &dyn Fn(&[String]) -> String) -> Self {
        let mut source = Self::default();
        source.add(Vec::new(), read);
        source
    }

    /// The module in which a path's item is really defined, or `None` if that is outside the crate.
    fn home(&self, from: &Name, path: &[String]) -> Option<Name> {
        let mut here = from.clone();
        if !["crate", "super", "self"].contains(&path[0].as_str())
            && (path.len() < 2 || !self.0[from].children.contains(&path[0]))
        {
            return None;
        }
        for (index, word) in path.iter().enumerate() {
            let module = &self.0[&here];
            match word.as_str() {
                "crate" => here.clear(),
                "super" => _ = here.pop(),
                "self" => {}
                _ if module.children.contains(word) => here.push(word.clone()),
                _ => match module.offers.get(word) {
                    Some(offer) => return self.home(&here, &[offer, &path[index + 1..]].concat()),
                    None => break,
                },
            }
        }
        Some(here)
    }

    fn faults(&self) -> Vec<String> {
        let rank = |name: &Name| {
            LAYERS.iter().position(|layer| *layer == name[0]).unwrap_or_else(|| panic!("{} is no layer", name[0]))
        };
        let mut faults = BTreeSet::new();
        // Between siblings. What a module's children use counts as its own.
        let mut edges: BTreeMap<Name, BTreeSet<Name>> = BTreeMap::new();
        for (from, module) in self.0.iter().filter(|(name, _)| !name.is_empty()) {
            for to in module.paths.iter().filter_map(|path| self.home(from, path)).filter(|to| !to.is_empty()) {
                let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
                if rank(&to) > rank(from) {
                    faults.insert(format!("{} uses {}, of a later layer", from.join("::"), to.join("::")));
                } else if shared > 0 && shared < from.len().min(to.len()) {
                    edges.entry(from[..=shared].to_vec()).or_default().insert(to[..=shared].to_vec());
                }
            }
        }
        for start in edges.keys() {
            let (mut reached, mut waiting) = (BTreeSet::new(), vec![start]);
            while let Some(name) = waiting.pop() {
                waiting.extend(edges.get(name).into_iter().flatten().filter(|next| reached.insert(*next)));
            }
            if reached.contains(start) {
                faults.insert(format!("{} is in a cycle", start.join("::")));
            }
        }
        faults.into_iter().collect()
    }
}

fn read_file(name: &[String]) -> String {
    let start = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(name.join("/"));
    let file =
        [start.join("lib.rs"), start.join("mod.rs"), start.with_extension("rs")].into_iter().find(|file| file.exists());
    fs::read_to_string(file.unwrap()).unwrap()
}

#[test]
fn imports_follow_the_layers_and_make_no_cycle() {
    assert_eq!(Source::of(&read_file).faults(), [""; 0]);
}

#[test]
fn a_planted_import_is_found() {
    let faults = |file: &str, line: &str| {
        Source::of(&|name| read_file(name) + if name.join("::") == file { line } else { "" }).faults()
    };
    assert_eq!(
        faults("text::number", "use crate::scene::Scene;"),
        ["text::number uses scene::state, of a later layer"]
    );
    assert_eq!(faults("mesh::boxes", "fn f() { crate::cli::run(); }"), ["mesh::boxes uses cli, of a later layer"]);
    assert!(faults("session::editor", "use super::Session;").contains(&"session::editor is in a cycle".into()));
}

#[test]
fn only_the_window_knows_the_app_and_the_session_knows_no_egui() {
    for (name, module) in Source::of(&read_file).0 {
        let (name, mentions) = (name.join("::"), |word: &str| module.paths.iter().flatten().any(|part| part == word));
        if name.starts_with("app::") && !["app::window", "app::web"].contains(&name.as_str()) {
            assert!(!mentions("App") && !mentions("Session"), "{name}");
        }
        assert!(!(name.starts_with("session") && mentions("egui")), "{name}");
    }
}
