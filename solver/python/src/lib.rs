//! The solver for Python, which gives it JSON and gets JSON back.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use hyperboard::{Request, Solver};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

fn refusal(cause: impl ToString) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// Other Python threads run meanwhile, and signal handlers get their turn with each progress report.
#[pyfunction]
fn solve(python: Python, request: &str) -> PyResult<String> {
    python.detach(|| {
        let request = Request::from_json(request).map_err(refusal)?;
        // A progress report cannot refuse to go on, so a handler's exception unwinds the search.
        let mut check_signals = |_| {
            if let Err(exception) = Python::attach(|python| python.check_signals()) {
                resume_unwind(Box::new(exception));
            }
        };
        let search = AssertUnwindSafe(|| Solver::default().solve(&request, &mut check_signals));
        let answer = catch_unwind(search).map_err(|payload| match payload.downcast::<PyErr>() {
            Ok(exception) => *exception,
            Err(panic) => resume_unwind(panic),
        })?;
        match &answer.error {
            Some(cause) => Err(refusal(cause)),
            None => serde_json::to_string(&answer).map_err(refusal),
        }
    })
}

#[pyfunction]
fn link(python: Python, request: &str) -> PyResult<String> {
    python
        .detach(|| Request::from_json(request).and_then(|request| request.link()))
        .map_err(refusal)
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(solve, module)?)?;
    module.add_function(wrap_pyfunction!(link, module)?)
}
