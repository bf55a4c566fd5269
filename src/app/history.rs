//! Undo and redo, as whole copies of a state. Meshes are shared, so a copy is small.

const DEPTH: usize = 500;

pub struct History<T> {
    past: Vec<T>,
    pub present: T,
    future: Vec<T>,
}

impl<T> History<T> {
    pub fn new(present: T) -> Self {
        Self { past: Vec::new(), present, future: Vec::new() }
    }

    pub fn record(&mut self, state: T) {
        self.past.push(std::mem::replace(&mut self.present, state));
        self.future.clear();
        if self.past.len() > DEPTH {
            self.past.remove(0);
        }
    }

    pub fn can_go(&self, back: bool) -> bool {
        !if back { &self.past } else { &self.future }.is_empty()
    }

    pub fn go(&mut self, back: bool) {
        let (from, to) = if back { (&mut self.past, &mut self.future) } else { (&mut self.future, &mut self.past) };
        to.extend(from.pop().map(|state| std::mem::replace(&mut self.present, state)));
    }
}
