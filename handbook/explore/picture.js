/* global makeStage */
// The stage as a Jupyter widget. A change of `wanted` is held back while the kernel is busy, and
// only the latest is sent, so a drag never queues stale positions.

function render({ model, el }) {
  let asked = "";
  let turn = Date.now();
  const ask = (positions) => {
    model.set("wanted", { positions, turn: ++turn });
    model.save_changes();
  };
  const stage = makeStage(el, {
    size: model.get("size"),
    sliders: model.get("sliders"),
    named: model.get("named"),
    reset: () => ask(null),
    jump: ask,
    move(positions) {
      const state = JSON.stringify([positions, model.get("frame").positions]);
      if (state !== asked) ask(positions);
      asked = state;
    },
  });
  const show = () => stage.show(model.get("frame"));
  model.on("change:frame", show);
  show();
  model.set("density", window.devicePixelRatio);
  model.save_changes();
  return stage.pause;
}

export default { render };
