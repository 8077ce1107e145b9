/* global setInterval, clearInterval */
// Run one cell and put what it shows on the page. What the file held never becomes trusted.

const VIEW = "application/vnd.jupyter.widget-view+json";
const SHOWN = ["display_data", "execute_result", "stream", "error"];
const OUTDATED = {
  output_type: "stream",
  name: "stderr",
  text: "This cell failed. What stands above is from an earlier run, and may no longer hold.\n",
};

const isLive = (output) => Boolean(output.data?.[VIEW]);
const isError = (output) => output.output_type === "error";
const isFolded = (cell) => Boolean(cell.model.getMetadata("jupyter")?.source_hidden);

export const textOf = (cell) => cell.model.sharedModel.getSource();
export const errorOf = (cell) => cell.model.outputs.toJSON().find(isError);
// A reader may build on the code that is in view, so only a folded cell's outputs stand for it.
export const hasFoldedOutputs = (cell) => isFolded(cell) && cell.model.outputs.length > 0;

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
          output.offsetHeight > 15 && [...output.querySelectorAll("img")].every((i) => i.complete),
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

// A folded cell keeps its stills, and so it gains no trust.
function showFailure(cell, fresh) {
  putToSleep(cell);
  const kept = cell.model.outputs.toJSON().filter((o) => !isError(o) && o.name !== "stderr");
  if (!isFolded(cell) || !kept.length) return replaceOutputs(cell, fresh);
  cell.model.outputs.fromJSON([...kept, { ...OUTDATED }, ...fresh.filter(isError)]);
}

async function execute(kernel, request, metadata) {
  const fresh = [];
  // The cells that wait behind this one run even if it fails.
  const options = { allow_stdin: false, stop_on_error: false, ...request };
  const future = kernel.requestExecute(options, true, metadata);
  future.onIOPub = ({ header, content }) => {
    if (header.msg_type === "clear_output") fresh.length = 0;
    if (SHOWN.includes(header.msg_type)) {
      fresh.push({ ...content, output_type: header.msg_type, transient: undefined });
    }
  };
  const { content } = await future.done;
  return { fresh, failed: content.status !== "ok", count: content.execution_count };
}

// Unlike "Run All", this clears nothing and scrolls nowhere: it only adds widgets to stills.
export async function wakeCell(kernel, cell, code, isTheReaders) {
  const hasStills = cell.model.outputs.length > 0 && !errorOf(cell);
  const request = { code, store_history: false };
  const { fresh, failed } = await execute(kernel, request, { handbook_waking: hasStills });
  if (cell.isDisposed || textOf(cell) !== code || isTheReaders(cell)) return;
  if (failed) return showFailure(cell, fresh);
  if (!hasStills) {
    if (fresh.length || errorOf(cell)) replaceOutputs(cell, fresh);
  } else if (fresh.some(isLive)) {
    // The cell becomes trusted, so of all that the file held only its pictures are kept.
    const stored = cell.model.outputs.toJSON();
    const woken = (output, k) => {
      const picture =
        stored.length === fresh.length && output.data && stored[k].data?.["image/png"];
      if (!picture) return output;
      const data = { ...output.data, "image/png": picture };
      return { ...output, data, metadata: stored[k].metadata };
    };
    replaceOutputs(cell, fresh.map(woken));
  }
}

// Lab would clear the cell before it knew whether anything would take the place of its stills.
export async function runFolded(kernel, cell) {
  const { fresh, failed, count } = await execute(kernel, { code: textOf(cell) }, {});
  if (cell.isDisposed) return;
  cell.model.executionCount = count ?? null;
  (failed ? showFailure : replaceOutputs)(cell, fresh);
}

export function putToSleep(cell) {
  const outputs = cell.model.outputs.toJSON();
  if (!outputs.some(isLive)) return;
  outputs.filter(isLive).forEach((output) => delete output.data[VIEW]);
  cell.model.outputs.fromJSON(outputs);
}

// Lab leaves an output's alternative text in its metadata.
export function describePictures(cell) {
  cell.outputArea?.widgets.forEach((output, k) => {
    const alt = cell.model.outputs.get(k)?.metadata["image/png"]?.alt;
    const picture = alt && output.node.querySelector("img:not([alt])");
    if (picture) picture.alt = alt;
  });
}
