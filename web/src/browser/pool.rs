//! The workers, which answer every question that the page has.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use hyperboard::Answer;

use super::device;
use super::worker::SolverWorker;
use crate::analysis::Analysis;
use crate::analysis::query::Query;
use crate::analysis::scheduler::{MOST_WORKERS, Order, Scheduler};

const HELPER_MEGABYTES: f64 = 128.0;

/// Where the answers about one board go.
pub type Cache = Rc<RefCell<Analysis>>;

#[derive(Clone)]
pub struct Job {
    pub cache: Cache,
    pub query: Query,
}

impl PartialEq for Job {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.cache, &other.cache) && self.query == other.query
    }
}

/// The page has one. It starts its workers as they are needed.
#[derive(Default)]
pub struct Pool {
    workers: RefCell<[SolverWorker; MOST_WORKERS]>,
    scheduler: RefCell<Scheduler<Job>>,
    /// The latest comes first, as a figure that was asked for comes before what is on screen.
    agendas: RefCell<Vec<Weak<RefCell<Agenda>>>>,
    /// Of the board on screen.
    shown: RefCell<Weak<RefCell<Analysis>>>,
}

struct Agenda {
    needed: Vec<Job>,
    /// For an idle worker, one at a time. Their answers are no news.
    ahead: Vec<Job>,
    on_news: Box<dyn Fn()>,
}

/// One who has questions for the pool. Dropping it withdraws them.
pub struct Client {
    pool: Rc<Pool>,
    agenda: Rc<RefCell<Agenda>>,
}

impl Client {
    /// `on_news` is called after a needed answer, and after progress that shows.
    pub fn new(pool: &Rc<Pool>, on_news: impl Fn() + 'static) -> Self {
        let agenda = Agenda { needed: Vec::new(), ahead: Vec::new(), on_news: Box::new(on_news) };
        let agenda = Rc::new(RefCell::new(agenda));
        pool.agendas.borrow_mut().insert(0, Rc::downgrade(&agenda));
        Self { pool: pool.clone(), agenda }
    }

    /// In place of its earlier questions. Each list has the most pressing first.
    pub fn ask(&self, needed: Vec<Job>, ahead: Vec<Job>) {
        let mut agenda = self.agenda.borrow_mut();
        (agenda.needed, agenda.ahead) = (needed, ahead);
        drop(agenda);
        self.pool.work();
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let own = Rc::downgrade(&self.agenda);
        self.pool.agendas.borrow_mut().retain(|agenda| !agenda.ptr_eq(&own));
        self.pool.work();
    }
}

impl Pool {
    pub fn turn_to(&self, shown: &Cache) {
        self.shown.replace(Rc::downgrade(shown));
        self.scheduler.borrow_mut().move_home(|worker| self.workers.borrow()[worker].is_up());
    }

    pub fn shown(&self) -> Option<Cache> {
        self.shown.borrow().upgrade()
    }

    fn agendas(&self) -> Vec<Rc<RefCell<Agenda>>> {
        self.agendas.borrow().iter().filter_map(Weak::upgrade).collect()
    }

    fn pending(&self) -> Vec<Job> {
        let (mut needed, mut ahead) = (Vec::new(), Vec::new());
        for agenda in self.agendas() {
            needed.extend_from_slice(&agenda.borrow().needed);
            ahead.extend(agenda.borrow().ahead.first().cloned());
        }
        [needed, ahead].concat()
    }

    fn work(self: &Rc<Self>) {
        // With one core too, a long search must not hold up a glance at another position.
        let (jobs, hands) = (self.pending(), device::cores().clamp(2, MOST_WORKERS));
        let orders =
            self.scheduler.borrow_mut().assign(&jobs, |job| job.query.follows_verdict(), hands);
        for order in orders {
            match order {
                Order::Cancel(worker) => self.workers.borrow_mut()[worker].cancel(),
                Order::Start(worker, job) => self.start(worker, job),
            }
        }
    }

    fn start(self: &Rc<Self>, worker: usize, job: Job) {
        let mut request = job.cache.borrow().request_for(&job.query);
        let is_helper = worker != self.scheduler.borrow().home;
        request.memory = request.memory.or(is_helper.then_some(HELPER_MEGABYTES));
        let (pool, running) = (self.clone(), job.clone());
        let on_progress = move |progress, par| {
            if running.cache.borrow_mut().note_progress(&running.query, progress, &par) {
                pool.tell_of(&running);
            }
            if pool.scheduler.borrow_mut().mark_slow(worker) {
                pool.work();
            }
        };
        let (pool, running) = (self.clone(), job.clone());
        let on_answer = move |answer| pool.finish(worker, &running, answer);
        let started = self.workers.borrow_mut()[worker].solve(&request, on_progress, on_answer);
        if let Err(cause) = started {
            self.finish(worker, &job, Err(cause));
        }
    }

    fn finish(self: &Rc<Self>, worker: usize, job: &Job, answer: Result<Answer, String>) {
        self.scheduler.borrow_mut().finish(worker);
        job.cache.replace_with(|analysis| match (&job.query, answer) {
            (&Query::Opening(step), Ok(answer)) => analysis.with_answer(step, answer),
            (&Query::Opening(step), Err(cause)) => analysis.after_crash(step, cause),
            (query, answer) => analysis.with(query.clone(), answer.unwrap_or_else(Answer::error)),
        });
        let was_needed = self.tell_of(job);
        for agenda in self.agendas() {
            let Agenda { needed, ahead, .. } = &mut *agenda.borrow_mut();
            [needed, ahead].into_iter().for_each(|jobs| jobs.retain(|other| other != job));
        }
        // The next position does not wait for the redraw. A long search does, as this answer may raise quicker questions.
        let is_position = |next: &Job| matches!(next.query, Query::Position { .. });
        if !was_needed || self.pending().first().is_some_and(is_position) {
            self.work();
        }
    }

    /// Says whether anybody needs it.
    fn tell_of(&self, job: &Job) -> bool {
        let mut agendas = self.agendas();
        agendas.retain(|agenda| agenda.borrow().needed.contains(job));
        agendas.iter().for_each(|agenda| (agenda.borrow().on_news)());
        !agendas.is_empty()
    }
}
