// Writes the browser's history, and covers the page after a crash. It is not in Rust, as it must outlive a panic.
{
  /** @typedef {{ state: unknown, fragment: string, fits: boolean, isNew: boolean }} Entry */

  // WebKit refuses more than 100 writes in 10 seconds. After a burst, writes are spaced to stay below that.
  const WINDOW_MS = 10_000;
  const BURST = 40;
  const SPACING_MS = 250;
  const CARRIED = "hyperboard.entry";

  /** @type {Entry | undefined} */
  let latest;
  /** @type {Entry | undefined} */
  let pending;
  /** @type {Entry | undefined} */
  let beforeLeaving;
  /** @type {number[]} */
  let recent = [];
  /** @type {number | undefined} */
  let timer;

  const writeLater = () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      write();
    }, SPACING_MS);
  };

  const write = () => {
    if (!pending) return;
    const { state, fragment, fits, isNew } = pending;
    const hash = fits ? `#${fragment}` : "";
    try {
      history[isNew ? "pushState" : "replaceState"](state, "", hash || "#");
    } catch {
      return writeLater();
    }
    recent.push(performance.now());
    // Chromium ignores a write that it refuses. A browser may escape some of a typed address.
    const isShown = location.hash === new URL(hash || "#", location.href).hash;
    if (isShown) pending = undefined;
    else writeLater();
  };

  /** @type {(state: unknown, fragment: string, fits: boolean, isNew: boolean) => void} */
  const showAddress = (state, fragment, fits, isNew) => {
    // The entry that is left must hold its board's last version.
    if (isNew) write();
    latest = pending = { state, fragment, fits, isNew: isNew || Boolean(pending?.isNew) };
    recent = recent.filter((time) => performance.now() - time < WINDOW_MS);
    if (isNew || recent.length < BURST) write();
    else writeLater();
  };

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag
   * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
   */
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  /** @param {string} cause */
  const reportCrash = (cause) => {
    if (document.querySelector(".crash")) return;
    const reload = () => {
      write();
      location.reload();
    };
    // For a board that crashes the page again as soon as it opens.
    const leave = () => {
      showAddress(null, "preset=tic-tac-toe", true, true);
      location.reload();
    };
    const copy = new Blob([`hyperboard-link: ${location.href.replace(/#.*/, "")}#${latest?.fragment}\n`]);
    const ways = element("div", { className: "demonstrations" });
    ways.append(
      element("button", { className: "button primary", textContent: "Reload", onclick: reload }),
      ...(latest ? [element("a", { className: "button outlined", textContent: "Download the board", href: URL.createObjectURL(copy), download: "hyperboard.txt" })] : []),
      element("button", { className: "button outlined", textContent: "Open an example instead", onclick: leave }),
    );
    const dialog = element("dialog", { className: "crash", role: "alertdialog", ariaLabel: "Hyperboard has crashed", oncancel: (event) => event.preventDefault() });
    dialog.append(
      element("h2", { textContent: "Hyperboard has crashed" }),
      element("p", { textContent: "This is a fault in the page. Reload brings back the board as it was after your last change." }),
      ways,
      element("pre", { className: "remark", textContent: cause.split("\n", 2).join("\n") }),
    );
    document.body.append(dialog);
    dialog.showModal();
  };

  /** @param {unknown} error */
  const reportTrap = (error) => {
    // Running out of stack or memory is no panic, but leaves the page just as dead.
    const isFromRust = error instanceof Error && /wasm-function|app_bg\.wasm/.test(error.stack ?? "");
    if (error instanceof WebAssembly.RuntimeError || isFromRust) reportCrash(String(error));
  };

  /** A reload may have chosen its address before the page wrote its last entry. So that entry waits in storage. */
  const carryOver = () => {
    const carried = JSON.parse(sessionStorage.getItem(CARRIED) ?? "null");
    sessionStorage.removeItem(CARRIED);
    const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    if (carried && navigation?.type === "reload") showAddress(carried.state, carried.fragment, carried.fits, false);
  };

  /** @param {() => void} use */
  const withStorage = (use) => {
    try {
      use();
    } catch {
      // It is full or blocked. The reload then opens the entry before.
    }
  };

  withStorage(carryOver);
  addEventListener("error", ({ error }) => reportTrap(error));
  addEventListener("unhandledrejection", ({ reason }) => reportTrap(reason));
  // What was waiting belongs to the entry that has been left.
  addEventListener("popstate", () => (pending = undefined));
  addEventListener("beforeunload", () => {
    beforeLeaving = latest;
    write();
  });
  addEventListener("pagehide", () => {
    write();
    if (beforeLeaving && beforeLeaving !== latest) withStorage(() => sessionStorage.setItem(CARRIED, JSON.stringify(latest)));
  });
  Object.assign(globalThis, { hyperboardHost: { showAddress, reportCrash } });
}
