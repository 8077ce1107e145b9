/* global makeStage */
// The stage as a Jupyter widget. A change of `wanted` is held back while the kernel is busy, and
// only the latest is sent, so a drag never queues stale positions.

function render({ model, el }) {
  let source = null;
  let asked = "";
  let turn = Date.now();
  const ask = (positions) => {
    model.set("wanted", { positions, turn: ++turn });
    model.save_changes();
  };
  const stage = makeStage(el, {
    size: model.get("size"),
    sliders: model.get("sliders"),
    reset: () => ask(null),
    move(positions) {
      const state = JSON.stringify([positions, model.get("frame").positions]);
      if (state !== asked) ask(positions);
      asked = state;
    },
  });
  const show = () => stage.show({ ...model.get("frame"), source });
  const load = () => {
    const old = source;
    source = URL.createObjectURL(new Blob([model.get("value")], { type: "image/png" }));
    show();
    if (old) setTimeout(() => URL.revokeObjectURL(old), 1000);
  };
  model.on("change:value", load);
  model.on("change:frame", show);
  load();
  model.set("density", window.devicePixelRatio);
  model.save_changes();
  return stage.pause;
}

export default { render };
