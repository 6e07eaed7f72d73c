//! Works out scenes that are not on screen, for figures and for printed slides.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use hyperboard::board::Side;
use js_sys::Date;
use yew::platform::time::sleep;

use super::pool::{Cache, Client, Job, Pool};
use crate::analysis::coins::CoinScene;
use crate::analysis::query::Query;
use crate::analysis::scene::Scene;
use crate::analysis::{Analysis, Step};
use crate::document::Document;
use crate::editor::State;
use crate::export::board::Painter;
use crate::export::{Drawing, coins};
use crate::picture::Markup;

/// How long the solver may take over one board. After that, scenes are taken as they are.
const PATIENCE_MILLISECONDS: f64 = 20_000.0;
const TICK: Duration = Duration::from_millis(4);

/// Dropping it withdraws its questions from the pool.
pub struct Rehearsal {
    client: Client,
    cache: Cache,
    starter: Side,
    has_news: Rc<Cell<bool>>,
    deadline: f64,
    /// Whether the solver has had the time for every scene.
    pub is_complete: bool,
}

impl Rehearsal {
    /// It shares the screen's answers if that shows the same board.
    pub fn new(document: &Document, pool: &Rc<Pool>) -> Self {
        let question =
            if document.is_coins() { document.coins.question(0) } else { document.question() };
        let shown = pool.shown().filter(|shown| *shown.borrow().question == question);
        let has_news = Rc::new(Cell::new(false));
        let flag = has_news.clone();
        Self {
            client: Client::new(pool, move || flag.set(true)),
            cache: shown.unwrap_or_else(|| Rc::new(RefCell::new(Analysis::new(question.into())))),
            starter: document.first,
            has_news,
            deadline: Date::now() + PATIENCE_MILLISECONDS,
            is_complete: true,
        }
    }

    pub fn analysis(&self) -> Analysis {
        Analysis { starter: self.starter, progress: None, ..self.cache.borrow().clone() }
    }

    pub async fn scene(&mut self, state: &State) -> Scene {
        let work = |analysis: &Analysis| {
            let scene = Scene::of(state, analysis);
            let lacks_verdict = analysis.verdict(state.document.first).is_none();
            let verdict = analysis.next_step().filter(|_| lacks_verdict).map(Query::Opening);
            let missing = verdict.into_iter().chain(scene.missing.iter().cloned()).collect();
            (scene, missing)
        };
        self.settled(work).await
    }

    /// A frame for each state.
    pub async fn drawing(&mut self, states: &[State]) -> Drawing {
        let (mut painter, mut puzzles) = (Painter::default(), Vec::new());
        for state in states {
            if state.document.is_coins() {
                let work = |analysis: &Analysis| {
                    let verdict = analysis.next_step().filter(|&step| step == Step::Solution);
                    (
                        CoinScene::of(state, analysis, analysis),
                        Vec::from_iter(verdict.map(Query::Opening)),
                    )
                };
                puzzles.push(self.settled(work).await);
            } else {
                let Scene { highlight, underlying, caption, .. } = self.scene(state).await;
                let markup = Markup {
                    underlying: underlying.as_ref(),
                    is_projected: state.mode.is_presenting(),
                    ..Markup::of(&highlight)
                };
                painter.add(&state.document, markup, &caption);
            }
        }
        if puzzles.is_empty() { painter.finish() } else { coins::draw(&puzzles) }
    }

    async fn settled<T>(&mut self, work: impl Fn(&Analysis) -> (T, Vec<Query>)) -> T {
        loop {
            let (scene, missing) = work(&self.analysis());
            if missing.is_empty() || Date::now() > self.deadline {
                self.is_complete &= missing.is_empty();
                return scene;
            }
            let job = |query| Job { cache: self.cache.clone(), query };
            self.client.ask(missing.into_iter().map(job).collect(), Vec::new());
            while !self.has_news.take() && Date::now() <= self.deadline {
                sleep(TICK).await;
            }
        }
    }
}
