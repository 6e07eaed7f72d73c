//! The one timeline. It runs through a game's moves, or through the growth of an archipelago.

use std::rc::Rc;

use hyperboard::board::{Side, Vertex};

use super::{State, Tool};

pub const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

#[derive(Clone, Debug, PartialEq)]
pub enum Transport {
    SetFirst(Side),
    /// Plays these moves from the start.
    Watch(Vec<Vertex>),
    /// Goes straight to the end of these moves.
    JumpTo(Vec<Vertex>),
    /// Plays the archipelago's growth, which has so many steps.
    Grow(usize),
    /// Pauses with so many steps shown.
    Seek(usize),
    TogglePlaying,
    /// The next step, while playing.
    Tick,
    SetSpeed(f64),
    Clear,
    /// The side to move takes a vertex. Moves not yet shown are dropped.
    Take(Vertex),
    /// Back to the user's last turn.
    TakeBack,
}

impl State {
    /// The steps shown, and their number.
    pub fn progress(&self) -> (usize, usize) {
        self.study.growth.unwrap_or((self.document.shown, self.document.moves.len()))
    }

    pub(super) fn transport(&mut self, transport: Transport) {
        let (shown, length) = self.progress();
        let played = &self.document.moves[..self.document.shown];
        match transport {
            Transport::SetFirst(side) if side == self.document.first => {}
            Transport::SetFirst(side) => {
                self.set_moves(Vec::new());
                self.study = self.study.on_another_board();
                Rc::make_mut(&mut self.document).first = side;
            }
            Transport::Watch(moves) => {
                self.leave_game();
                self.set_moves(moves);
                self.study.pinned.clear();
                self.show(0, true);
            }
            Transport::JumpTo(moves) => {
                let common = played.iter().zip(&moves).take_while(|(a, b)| a == b).count();
                self.leave_game();
                self.set_moves(moves);
                (self.landing_from, self.study.preview) = (Some(common), None);
            }
            Transport::Grow(steps) => {
                self.study.growth = Some((0, steps));
                self.show(0, true);
            }
            Transport::Seek(to) => self.show(to, false),
            Transport::TogglePlaying => {
                self.show(if shown == length { 0 } else { shown }, !self.playing)
            }
            Transport::Tick => self.show(shown + usize::from(self.playing), self.playing),
            Transport::SetSpeed(speed) => self.speed = speed,
            Transport::Clear if self.study.growth.is_some() => {
                (self.study.growth, self.playing) = (None, false)
            }
            Transport::Clear => self.set_moves(Vec::new()),
            Transport::Take(vertex) => {
                let is_free = self.document.owners_with(played).get(vertex) == Some(&None);
                if is_free && !self.document.is_game_over() {
                    self.set_moves([played, &[vertex]].concat());
                }
            }
            Transport::TakeBack => {
                let is_users = |&index: &usize| matches!(self.tool, Tool::Play(seat) if seat.plays(self.document.mover(index)));
                if let Some(last) = (0..played.len()).rfind(is_users) {
                    self.set_moves(played[..last].to_vec());
                }
            }
        }
    }

    /// A game goes on from the position shown, or starts afresh if that is finished.
    pub(super) fn take_up(&mut self, tool: Tool) {
        if let Tool::Play(_) = tool {
            let kept = if self.document.is_game_over() { 0 } else { self.document.shown };
            self.set_moves(self.document.moves[..kept].to_vec());
        }
        self.tool = tool;
    }

    fn leave_game(&mut self) {
        if let Tool::Play(_) = self.tool {
            self.tool = Tool::Draw;
        }
    }

    /// Shows them all.
    fn set_moves(&mut self, moves: Vec<Vertex>) {
        self.study.growth = None;
        self.selection.clear();
        Rc::make_mut(&mut self.document).moves = moves;
        self.show(usize::MAX, false);
    }

    fn show(&mut self, steps: usize, playing: bool) {
        let (_, length) = self.progress();
        match &mut self.study.growth {
            Some((shown, _)) => *shown = steps.min(length),
            None => Rc::make_mut(&mut self.document).shown = steps.min(length),
        }
        (self.playing, self.landing_from, self.study.wants_hint) =
            (playing && steps < length, None, false);
    }
}
