//! Undo and redo.

const MAX_STEPS: usize = 500;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct History<T> {
    past: Vec<T>,
    future: Vec<T>,
}

impl<T> History<T> {
    /// `before` is what a new edit replaced.
    pub fn record(&mut self, before: T) {
        if self.past.len() == MAX_STEPS {
            self.past.remove(0);
        }
        self.past.push(before);
        self.future.clear();
    }

    pub fn undo(&mut self, present: &mut T) {
        self.future.extend(self.past.pop().map(|past| std::mem::replace(present, past)));
    }

    pub fn redo(&mut self, present: &mut T) {
        self.past.extend(self.future.pop().map(|future| std::mem::replace(present, future)));
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
