// Runs the solver off the page's thread. The page stops a solve by terminating this worker.
import init, { Solver } from "./hyperboard_solver.js";

const solver = init().then(() => new Solver());

/** @param {unknown} progress */
const report = (progress) => self.postMessage({ progress });

self.onmessage = async (/** @type {MessageEvent<unknown>} */ { data: request }) => {
  try {
    self.postMessage({ answer: (await solver).solve(request, report) });
  } catch (error) {
    self.postMessage({ failure: String(error) });
  }
};
