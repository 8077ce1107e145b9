// A JupyterLab extension that needs no bundler. It wakes a chapter whose code is as we shipped it,
// offers a button for any other notebook that uses the handbook, and leaves the rest alone.
(() => {
  const VIEW = "application/vnd.jupyter.widget-view+json";
  const USES_HANDBOOK = /^\s*(from|import) handbook\b/m;
  // A file beside the notebook must not stand in for a library that our code imports. And imports
  // leave no garbage, so searching for it as often as usual would only slow them.
  const BEFORE = `import gc as _g, os as _o, sys as _s
_s.path[:] = [p for p in _s.path if p not in ('', _o.getcwd())]
_t = _g.get_threshold(); _g.set_threshold(100_000)`;
  const AFTER = "_s.path.append(''); _g.set_threshold(*_t)";
  const NOTICEABLE = 500; // ms: a redraw that takes longer shows the kernel as busy
  const closing = new Map(); // by path: the freeing of a closed chapter's kernel
  let shared;

  async function borrow(name) {
    const versions = Object.values(shared[name]);
    return (await (versions.find((version) => version.loaded) ?? versions[0]).get())();
  }

  const textOf = (cell) => cell.model.sharedModel.getSource();
  const codeCells = (panel) => panel.content.widgets.filter((cell) => cell.model.type === "code");
  const markOf = (cell) => cell.model.getMetadata("handbook")?.shows; // `refresh` writes it
  // A reader may build on the code that is in view, so that always runs.
  const isFoldedStill = (cell) =>
    markOf(cell) === "still" &&
    cell.model.getMetadata("jupyter")?.source_hidden &&
    cell.model.outputs.length > 0;
  const isLive = (output) => Boolean(output.data?.[VIEW]);

  // The still stays on top until the widget under it has drawn, so that nothing blinks or moves.
  function replaceOutputs(cell, outputs) {
    const area = cell.outputArea?.node;
    if (area?.offsetHeight) {
      const cover = area.cloneNode(true);
      cover.classList.add("handbook-cover");
      const { offsetTop: top, offsetLeft: left, offsetWidth: width, offsetHeight: height } = area;
      cover.style.cssText = `position:absolute;top:${top}px;left:${left}px;width:${width}px;
        z-index:1;background:var(--jp-layout-color0)`;
      area.after(cover);
      area.style.height = `${height}px`;
      const began = Date.now();
      const timer = setInterval(() => {
        const drawn = [...area.querySelectorAll(".jp-OutputArea-output")].every(
          (output) =>
            output.offsetHeight > 20 &&
            [...output.querySelectorAll("img")].every((i) => i.complete),
        );
        if (!drawn && Date.now() - began < 5000) return;
        clearInterval(timer);
        cover.remove();
        area.style.height = "";
      }, 30);
    }
    // Lab draws a cell's outputs again when it becomes trusted, and would run the file's scripts.
    cell.model.outputs.clear();
    cell.model.trusted = true;
    cell.model.outputs.fromJSON(outputs);
  }

  // Unlike "Run All", this clears nothing and scrolls nowhere: it only adds widgets to stills.
  function wakeCell(kernel, cell, code) {
    const fresh = [];
    const hasStills = cell.model.outputs.length > 0;
    const request = { code, store_history: false, allow_stdin: false, stop_on_error: true };
    const future = kernel.requestExecute(request, true, { handbook_waking: hasStills });
    future.onIOPub = ({ header, content }) => {
      if (["display_data", "execute_result", "stream", "error"].includes(header.msg_type)) {
        fresh.push({ ...content, output_type: header.msg_type, transient: undefined });
      }
    };
    return future.done.then(({ content }) => {
      if (cell.isDisposed || textOf(cell) !== code || cell.model.executionState === "running")
        return;
      const stored = cell.model.outputs.toJSON();
      if (content.status === "error") {
        replaceOutputs(cell, fresh);
        throw new Error(content.evalue);
      }
      if (!hasStills && fresh.length) {
        replaceOutputs(cell, fresh);
      } else if (fresh.some(isLive)) {
        // The cell becomes trusted, so of all that the file held only its pictures are kept.
        const woken = (output, k) => {
          const picture =
            stored.length === fresh.length && output.data && stored[k].data?.["image/png"];
          if (!picture) return output;
          return {
            ...output,
            data: { ...output.data, "image/png": picture },
            metadata: stored[k].metadata,
          };
        };
        replaceOutputs(cell, fresh.map(woken));
      }
    });
  }

  function putToSleep(cell) {
    const outputs = cell.model.outputs.toJSON();
    if (!outputs.some(isLive)) return;
    outputs.filter(isLive).forEach((output) => delete output.data[VIEW]);
    cell.model.outputs.fromJSON(outputs);
  }

  // Lab leaves an output's alternative text in its metadata.
  function describePictures(panel) {
    for (const cell of codeCells(panel)) {
      cell.outputArea?.widgets.forEach((output, k) => {
        const alt = cell.model.outputs.get(k)?.metadata["image/png"]?.alt;
        const picture = alt && output.node.querySelector("img:not([alt])");
        if (picture) picture.alt = alt;
      });
    }
  }

  // Lab would flash "Busy" at each step of a drag, and each picture would wait for that repaint.
  // It has no setting for this; a Lab without the private method simply goes on flashing.
  function steadyStatus(kernel) {
    if (!kernel?._updateStatus || Object.hasOwn(kernel, "_updateStatus")) return;
    const update = kernel._updateStatus.bind(kernel);
    let byControl, timer;
    kernel.anyMessage.connect((_, { msg, direction }) => {
      if (direction === "send") byControl = msg.header.msg_type === "comm_msg";
    });
    kernel._updateStatus = (status) => {
      clearTimeout(timer);
      if (byControl && status === "busy") timer = setTimeout(update, NOTICEABLE, status);
      else update(status);
    };
  }

  // Whether the server has started a kernel for this file, which it does for a chapter of ours.
  async function headStart({ context, sessionContext }, post) {
    const { id, name, shouldStart } = sessionContext.kernelPreference;
    if (context.isReady || id || name || shouldStart === false) return false;
    const { path } = sessionContext;
    const reply = Promise.resolve(closing.get(path))
      .then(() => post(`head-start?path=${encodeURIComponent(path)}`))
      .catch(() => {});
    // Lab looks for a running session before it starts one, so it must wait for the reply.
    const initialize = sessionContext.initialize.bind(sessionContext);
    sessionContext.initialize = () => reply.then(initialize);
    return (await reply)?.status === 201;
  }

  async function attend(panel, { app, tracker, NotebookActions, Widget, post }) {
    if (panel.isDisposed) return;
    const { context, sessionContext } = panel;
    const started = headStart(panel, post);
    let isChapter = false;
    async function freeKernel() {
      const ours = (await started) || isChapter;
      const openElsewhere = tracker.find((other) => other.context.path === context.path);
      if (ours && !openElsewhere) await app.serviceManager.sessions.stopIfNeeded(context.path);
    }
    panel.disposed.connect(() => closing.set(context.path, freeKernel()));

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
    button.onclick = async () => {
      banner.hide();
      // Left to start the kernel, Lab would run the first cell and only clear the others.
      if (sessionContext.hasNoKernel && (await sessionContext.startKernel()))
        return offer("choose a kernel for it first.");
      NotebookActions.runCells(panel.content, codeCells(panel), sessionContext);
    };
    banner.hide();
    panel.contentHeader.addWidget(banner);
    const offer = (why) => {
      if (allRun()) return;
      reason.textContent = `Asleep: ${why} `;
      banner.show();
    };

    // Waking is no edit. Anything that the reader types or runs is.
    const keepClean = () => {
      if (!panel.isDisposed && context.model.dirty && everyText() === unchanged)
        context.model.dirty = false;
    };
    context.model.stateChanged.connect(() => queueMicrotask(keepClean));
    // Lab would rebuild stored widgets, trusted or not, and a widget may bring its own script.
    context.model.deleteMetadata("widgets");
    context.saveState.connect((_, state) => state === "completed" && (unchanged = everyText()));
    NotebookActions.executionScheduled.connect((_, { notebook, cell }) => {
      if (notebook !== panel.content) return;
      unchanged = null;
      run.add(cell);
      if (allRun()) banner.hide();
      // What the reader runs comes after the whole chapter.
      waiting.splice(0).forEach((send) => send().catch(() => {}));
    }, panel);

    async function wake() {
      const mine = ++turn;
      const cells = cellsToRun();
      const sources = cells.map(textOf); // exactly what is vouched for is what runs
      const stills = [...cells.keys()].filter((k) => isFoldedStill(cells[k]));
      const figures = [...cells.keys()].filter((k) => markOf(cells[k]) === "figure");
      const reply = await post("shipped", JSON.stringify({ sources, stills, figures }));
      const { shipped, first, later } = reply.ok ? await reply.json() : {};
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
      const runs = [...first, ...later].map((k) => () => wakeCell(kernel, cells[k], sources[k]));
      waiting = [quietly(BEFORE), ...runs, quietly(AFTER)];
      // Up to the first figure at once; then one at a time, so that it is answered in between.
      await Promise.all(waiting.splice(0, first.length + 1).map((send) => send()));
      while (mine === turn && waiting.length) await waiting.shift()();
      if (mine === turn) panel.addClass("handbook-awake");
    }
    const tryToWake = () =>
      wake().catch(() => panel.isDisposed || restarted || offer("it could not be woken."));

    const sleep = () => {
      turn++;
      waiting = [];
      run.clear();
      panel.removeClass("handbook-awake");
      codeCells(panel).forEach(putToSleep);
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

    const steady = () => steadyStatus(sessionContext.session?.kernel);
    sessionContext.kernelChanged.connect(steady);
    steady();

    const observer = new MutationObserver(() => describePictures(panel));
    observer.observe(panel.content.node, { childList: true, subtree: true });
    describePictures(panel);

    isChapter = panel.content.widgets.some((cell) =>
      cell.model.getMetadata("tags")?.includes("navigation"),
    );
    panel.disposed.connect(() => observer.disconnect());

    // Tabs restored behind the front one wait until they are looked at.
    await panel.revealed;
    while (!panel.isVisible && !panel.isDisposed)
      await new Promise((next) => setTimeout(next, 200));
    if (!panel.isDisposed) tryToWake();
  }

  async function extension() {
    const names = ["@jupyterlab/notebook", "@lumino/widgets", "@jupyterlab/services"];
    const [{ INotebookTracker, NotebookActions }, { Widget }, { ServerConnection }] =
      await Promise.all(names.map(borrow));
    const activate = (app, tracker) => {
      const settings = app.serviceManager.serverSettings;
      const post = (address, body) =>
        ServerConnection.makeRequest(
          `${settings.baseUrl}handbook/${address}`,
          { method: "POST", body },
          settings,
        );
      const tools = { app, tracker, NotebookActions, Widget, post };
      tracker.forEach((panel) => attend(panel, tools));
      tracker.widgetAdded.connect((_, panel) => attend(panel, tools));
    };
    const plugin = { id: "handbook:wake", autoStart: true, requires: [INotebookTracker], activate };
    return () => ({ __esModule: true, default: plugin });
  }

  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.handbook = { init: (scope) => void (shared = scope), get: extension };
})();
