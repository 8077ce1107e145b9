// A JupyterLab extension that needs no bundler. It wakes a chapter whose code is as we shipped it,
// offers a button for any other notebook that uses the handbook, and leaves the rest alone.
(() => {
  const OUTPUTS = new URL("outputs.mjs", document.currentScript.src);
  const USES_HANDBOOK = /^\s*(from|import) handbook\b/m;
  // A file beside the notebook must not stand in for a library that our code imports. And imports
  // leave no garbage, so searching for it as often as usual would only slow them.
  const BEFORE = `import gc as _g, os as _o, sys as _s
_s.path[:] = [p for p in _s.path if p not in ('', _o.getcwd())]
_t = _g.get_threshold(); _g.set_threshold(100_000)`;
  const AFTER = "_s.path.append(''); _g.set_threshold(*_t)";
  const closing = new Map(); // by path: the freeing of a closed chapter's kernel
  let shared;

  async function borrow(name) {
    const versions = Object.values(shared[name]);
    return (await (versions.find((version) => version.loaded) ?? versions[0]).get())();
  }

  const codeCells = (panel) => panel.content.widgets.filter((cell) => cell.model.type === "code");
  const markOf = (cell) => cell.model.getMetadata("handbook")?.shows; // `refresh` writes it

  // Notebook 7 would take the arrow keys to move between cells, before a control saw them.
  function leaveArrowsToControls(panel) {
    const yieldKey = ({ target, key }) => {
      if (panel.node.contains(target) && target.matches("[role=slider], select"))
        target.toggleAttribute("data-lm-suppress-shortcuts", /^Arrow/.test(key));
    };
    window.addEventListener("keydown", yieldKey, true);
    panel.disposed.connect(() => window.removeEventListener("keydown", yieldKey, true));
  }

  async function attend(panel, { app, tracker, NotebookActions, Widget, post, outputs }) {
    const { textOf, errorOf, hasFoldedOutputs } = outputs;
    if (panel.isDisposed) return;
    const { context, sessionContext } = panel;
    const lastClosing = closing.get(context.path);
    closing.delete(context.path);

    await context.ready;
    if (panel.isDisposed || !codeCells(panel).some((cell) => USES_HANDBOOK.test(textOf(cell))))
      return;
    const everyText = () => JSON.stringify(panel.content.widgets.map(textOf));
    let unchanged = context.model.dirty ? null : everyText();
    let restarted = false;
    let turn = 0; // a later waking, or sleep, cancels an earlier one
    let waiting = [];
    const run = new Set(); // the cells that the reader has run in this kernel
    const cellsToRun = () => codeCells(panel).filter((cell) => textOf(cell).trim());
    const allRun = () => cellsToRun().every((cell) => run.has(cell));

    const banner = new Widget();
    banner.addClass("handbook-banner");
    banner.node.style.cssText =
      "min-height:34px;padding:5px 12px;background:var(--jp-warn-color3);color:#222";
    const reason = banner.node.appendChild(document.createElement("span"));
    const button = banner.node.appendChild(document.createElement("button"));
    button.textContent = "Run this notebook";
    banner.hide();
    panel.contentHeader.addWidget(banner);
    const tell = (words) => {
      reason.textContent = `${words} `;
      banner.show();
    };
    const offer = (why) => allRun() || tell(`Asleep: ${why}`);
    const tellOfErrors = () => {
      const { length } = codeCells(panel).filter(errorOf);
      if (length) tell(`${length > 1 ? `${length} cells` : "One cell"} failed. The rest have run.`);
    };

    // One at a time: given them all, Lab would clear them all, and stop at the first error.
    async function runWhole() {
      banner.hide();
      await sessionContext.ready;
      if (sessionContext.hasNoKernel) await sessionContext.startKernel();
      const kernel = sessionContext.session?.kernel;
      if (!kernel) return tell("Asleep: choose a kernel for it first.");
      await kernel.info;
      const mine = ++turn;
      for (const cell of cellsToRun()) {
        if (cell.isDisposed) continue;
        if (hasFoldedOutputs(cell)) {
          noteRun(cell);
          await outputs.runFolded(kernel, cell);
        } else {
          await NotebookActions.runCells(panel.content, [cell], sessionContext);
        }
        if (mine !== turn) return;
        if (errorOf(cell)?.ename === "KeyboardInterrupt") return tell("Interrupted.");
      }
      tellOfErrors();
    }
    button.onclick = () =>
      runWhole().catch(() => panel.isDisposed || restarted || offer("it could not be run."));

    // Waking is no edit. Anything that the reader types or runs is.
    const keepClean = () => {
      if (!panel.isDisposed && context.model.dirty && everyText() === unchanged)
        context.model.dirty = false;
    };
    context.model.stateChanged.connect(() => queueMicrotask(keepClean));
    // Lab would rebuild stored widgets, trusted or not, and a widget may bring its own script.
    context.model.deleteMetadata("widgets");
    context.saveState.connect((_, state) => state === "completed" && (unchanged = everyText()));
    function noteRun(cell) {
      unchanged = null;
      run.add(cell);
      if (allRun()) banner.hide();
      // What the reader runs comes after the whole chapter.
      waiting.splice(0).forEach((send) => send().catch(() => {}));
    }
    NotebookActions.executionScheduled.connect(
      (_, { notebook, cell }) => notebook === panel.content && noteRun(cell),
      panel,
    );

    async function wake() {
      const mine = ++turn;
      const cells = cellsToRun();
      const sources = cells.map(textOf); // exactly what is vouched for is what runs
      const marked = (mark) => [...cells.keys()].filter((k) => markOf(cells[k]) === mark);
      const stills = marked("still").filter(
        (k) => hasFoldedOutputs(cells[k]) && !errorOf(cells[k]),
      );
      const figures = marked("figure");
      const reply = await post("shipped", JSON.stringify({ sources, stills, figures }));
      const { shipped, first, later } = reply.ok ? await reply.json() : {};
      if (mine !== turn) return;
      if (!shipped) {
        return offer("this code is not as the handbook shipped it, so it runs only if you ask.");
      }
      await sessionContext.ready;
      const kernel = sessionContext.session?.kernel;
      if ((await kernel?.spec)?.language !== "python") return offer("it needs a Python kernel.");
      await kernel.info;
      if (mine !== turn) return;
      banner.hide();
      // After "Restart and Run All", a second run would reset the figures under the reader's hand.
      if (allRun()) return panel.addClass("handbook-awake");
      const quietly = (code) => () => kernel.requestExecute({ code, silent: true }).done;
      const wakeCell = (k) => outputs.wakeCell(kernel, cells[k], sources[k], (c) => run.has(c));
      const runs = [...first, ...later].map((k) => () => wakeCell(k));
      waiting = [quietly(BEFORE), ...runs, quietly(AFTER)];
      // Up to the first figure at once; then one at a time, so that it is answered in between.
      await Promise.all(waiting.splice(0, first.length + 1).map((send) => send()));
      while (mine === turn && waiting.length) await waiting.shift()();
      if (mine !== turn) return;
      panel.addClass("handbook-awake");
      tellOfErrors();
    }
    const tryToWake = () =>
      wake().catch(() => panel.isDisposed || restarted || offer("it could not be woken."));

    const sleep = () => {
      turn++;
      waiting = [];
      run.clear();
      panel.removeClass("handbook-awake");
      codeCells(panel).forEach(outputs.putToSleep);
    };
    sessionContext.statusChanged.connect((_, status) => {
      if (["restarting", "autorestarting", "dead"].includes(status)) {
        sleep();
        // A kernel that died by itself might die again.
        restarted = status === "restarting";
        if (!restarted) offer("its kernel has stopped.");
      } else if (restarted && status === "idle" && !sessionContext.isRestarting) {
        // A restart from this page ends in kernelChanged, just as "Restart and Run All" begins.
        restarted = false;
        tryToWake();
      }
    });
    sessionContext.kernelChanged.connect((_, { oldValue, newValue }) => {
      if (!oldValue || panel.isDisposed) return;
      sleep();
      restarted = false;
      if (newValue) tryToWake();
      else offer("its kernel has stopped.");
    });

    leaveArrowsToControls(panel);
    const describe = () => codeCells(panel).forEach(outputs.describePictures);
    const observer = new MutationObserver(describe);
    observer.observe(panel.content.node, { childList: true, subtree: true });
    describe();

    const isChapter = panel.content.widgets.some((cell) =>
      cell.model.getMetadata("tags")?.includes("navigation"),
    );
    panel.disposed.connect(() => {
      observer.disconnect();
      const { path } = context;
      if (isChapter && !tracker.find((other) => other.context.path === path))
        closing.set(path, app.serviceManager.sessions.stopIfNeeded(path).catch(console.warn));
    });

    if (lastClosing) {
      // Opened again at once, the chapter may have been given the kernel that was stopping.
      await Promise.all([lastClosing, sessionContext.ready]);
      await app.serviceManager.sessions.refreshRunning();
      if (!panel.isDisposed && !sessionContext.session) await sessionContext.startKernel();
    }

    // Tabs restored behind the front one wait until they are looked at.
    await panel.revealed;
    while (!panel.isVisible && !panel.isDisposed)
      await new Promise((next) => setTimeout(next, 200));
    if (!panel.isDisposed) tryToWake();
  }

  async function extension() {
    const names = ["@jupyterlab/notebook", "@lumino/widgets", "@jupyterlab/services"];
    const [{ INotebookTracker, NotebookActions }, { Widget }, { ServerConnection }, outputs] =
      await Promise.all([...names.map(borrow), import(OUTPUTS)]);
    const activate = (app, tracker) => {
      const settings = app.serviceManager.serverSettings;
      const post = (address, body) =>
        ServerConnection.makeRequest(
          `${settings.baseUrl}handbook/${address}`,
          { method: "POST", body },
          settings,
        );
      const tools = { app, tracker, NotebookActions, Widget, post, outputs };
      tracker.forEach((panel) => attend(panel, tools));
      tracker.widgetAdded.connect((_, panel) => attend(panel, tools));
    };
    const plugin = { id: "handbook:wake", autoStart: true, requires: [INotebookTracker], activate };
    return () => ({ __esModule: true, default: plugin });
  }

  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.handbook = { init: (scope) => void (shared = scope), get: extension };
})();
