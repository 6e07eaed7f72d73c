// Which worker of the pool does the solving.
import assert from "node:assert/strict";
import { browserTests } from "./site.js";

const test = browserTests();

/** Runs in the page. It claims four cores, and keeps the workers that owe an answer in `busy`, and each request in `asked`. */
function watchWorkers() {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: 4 });
  const busy = (globalThis.busy = new Set());
  globalThis.asked = [];
  let started = 0;
  globalThis.Worker = class extends Worker {
    constructor(address) {
      super(address);
      this.number = started++;
      this.addEventListener("message", ({ data }) => data.progress || busy.delete(this));
    }
    postMessage(message) {
      busy.add(this);
      this.edgeCount = message.edges?.length;
      if (message.edges) globalThis.asked.push({ worker: this.number, ask: message.ask });
      super.postMessage(message);
    }
    terminate() {
      busy.delete(this);
      super.terminate();
    }
  };
}

test("the tree is asked of the worker that found the verdict", async (open) => {
  const tab = await open("#preset=tic-tac-toe", { prepare: (page) => page.addInitScript(watchWorkers) });
  await tab.page.getByRole("tab", { name: "Strategy" }).click();
  await tab.page.getByRole("treeitem", { name: "Maker wins" }).first().waitFor();
  const [verdict, ...others] = await tab.page.evaluate(() => globalThis.asked);
  assert.equal(others.find(({ ask }) => ask?.includes("strategy")).worker, verdict.worker);
});

test("an export uses the page's workers, and leaves its answers for the page", async (open) => {
  const tab = await open("#preset=fano", { prepare: (page) => page.addInitScript(watchWorkers) });
  const nodes = () => tab.page.evaluate(() => globalThis.asked.filter(({ ask }) => ask?.includes("strategy")));
  await tab.shows("Maker in 4");
  await tab.export("Strategy tree as SVG");
  const asked = await nodes();
  assert.equal(asked[0].worker, 0);
  await tab.page.getByRole("tab", { name: "Strategy" }).click();
  await tab.page.getByRole("treeitem", { name: "Maker wins" }).nth(1).waitFor();
  assert.deepEqual(await nodes(), asked);
});

test("the pool finds a verdict from the first moves while its own search is stuck", async (open) => {
  const stuck = "onmessage = () => postMessage({ progress: { positions: 1, seconds: 9 } })";
  const prepare = (page) => page.route("**/worker.js?*", (route) => route.fulfill({ contentType: "text/javascript", body: stuck }), { times: 1 });
  const win = await open("#preset=mnk:9x9:4", { prepare });
  await win.says("status", "Alice wins");
  await win.shows("finds a win that begins with");
  const draw = await open("#preset=mnk:5x5:4", { prepare });
  await draw.says("status", "Draw");
  await draw.button("Stop").click();
  await draw.says("status", "Draw");
});

test("hard questions get a worker for each core, and another board ends them all", async (open) => {
  // Real workers would stop by themselves in the end.
  const endless = "let positions = 0; setInterval(() => postMessage({ progress: { positions: ++positions, seconds: 9 } }), 100)";
  const prepare = (page) => page.addInitScript(watchWorkers).then(() => page.route("**/worker.js?*", (route) => route.fulfill({ contentType: "text/javascript", body: endless })));
  const tab = await open("#preset=grid:11x11:7", { prepare });
  await tab.page.getByRole("tab", { name: "Compare" }).click();
  const most = await tab.page.waitForFunction(() => globalThis.busy.size >= 4 && globalThis.busy.size);
  assert.equal(await most.jsonValue(), 4);
  // This board has no questions for the pool, which would replace the old ones.
  await tab.page.evaluate(() => (location.hash = "preset=nunchaku:5000"));
  await tab.page.waitForFunction(() => [...globalThis.busy].every((worker) => worker.edgeCount === 5000));
});
