/* exported makeStage */
// A picture with its handles, and the buttons under it. JupyterLab and the web site share it.

const PLAY_SECONDS = 5;
const SHORTEST_FRAME = 60; // ms

function element(tag, parent, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function onStep(slider, position) {
  const steps = Math.round((position - slider.low) / slider.step);
  const stepped = Number((slider.low + steps * slider.step).toFixed(10));
  return Math.min(slider.high, Math.max(slider.low, stepped));
}

// The steps of each slider that best carry a handle by (dx, dy) pixels: damped least squares.
function stepsFor(travels, dx, dy) {
  const sum = (term) => travels.reduce((total, [x, y]) => total + term(x, y), 0);
  const damping = 1e-9 * sum((x, y) => x * x + y * y) + 1e-18;
  const xx = sum((x) => x * x) + damping;
  const yy = sum((x, y) => y * y) + damping;
  const xy = sum((x, y) => x * y);
  const [u, v] = [yy * dx - xy * dy, xx * dy - xy * dx];
  return travels.map(([x, y]) => (x * u + y * v) / (xx * yy - xy * xy));
}

function cursorFor(handle) {
  const travels = Object.values(handle.moves);
  const [, x, y] = travels[0];
  if (travels.length > 1 || (x && y)) return "move";
  return x ? "ew-resize" : "ns-resize";
}

// `host` has size, sliders, named, move(positions), jump(positions), reset() and perhaps
// load(slider), which Play waits for. The stage's `show` takes each new frame.
function makeStage(parent, host) {
  const root = element("div", parent, { className: "handbook-stage" });
  const frame = element("div", root, { className: "handbook-frame" });
  const [width, height] = host.size;
  frame.style.width = `${width}px`;
  const image = element("img", frame, { className: "handbook-picture", width, height });
  image.draggable = false;
  const bar = element("div", root, { className: "handbook-bar" });
  const dots = [];
  let shown = { handles: [], positions: {} };
  let playing = null;
  let paused = null;

  function addDot() {
    const dot = element("div", frame, { className: "handbook-handle" });
    let [index, grip] = [0, null];
    dot.onpointerdown = (event) => {
      event.preventDefault();
      event.stopPropagation();
      pause();
      dot.setPointerCapture(event.pointerId);
      // Handles overlap on a small screen: take the nearest, and not the one on top.
      const grips = shown.handles.map((_, k) => {
        const box = dots[k].getBoundingClientRect();
        return [event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2];
      });
      const gaps = grips.map((offset) => Math.hypot(...offset));
      index = gaps.lastIndexOf(Math.min(...gaps));
      grip = grips[index];
    };
    dot.onpointermove = (event) => {
      const handle = shown.handles[index];
      if (!grip || !handle) return;
      const box = image.getBoundingClientRect();
      const moves = Object.entries(handle.moves);
      const steps = stepsFor(
        moves.map(([, [, x, y]]) => [x * box.width, y * box.height]),
        event.clientX - grip[0] - box.x - handle.at[0] * box.width,
        event.clientY - grip[1] - box.y - handle.at[1] * box.height,
      );
      const wanted = moves.map(([name, [position]], k) => {
        const slider = host.sliders[name];
        return [name, onStep(slider, position + steps[k] * slider.step)];
      });
      host.move(Object.fromEntries(wanted));
    };
    dot.onlostpointercapture = () => (grip = null);
    return dot;
  }

  function pause() {
    if (!playing) return;
    clearTimeout(playing.timer);
    playing.button.textContent = playing.label;
    playing = null;
  }

  // The clock sets the position, so a slow figure skips steps and takes no longer.
  async function play(name, button) {
    const { low, high, step } = host.sliders[name];
    const now = shown.positions[name];
    const from = paused === name && now < high ? now : low;
    const pace = Math.min((high - low) / PLAY_SECONDS, (1000 * step) / SHORTEST_FRAME) / 1000;
    const run = (playing = { name, button, label: button.textContent });
    if (host.load) {
      button.textContent = "Loading…";
      await host.load(name);
      if (playing !== run) return;
    }
    const began = performance.now();
    button.textContent = "❚❚ Pause";
    const tick = () => {
      const position = onStep(host.sliders[name], from + pace * (performance.now() - began));
      host.move({ [name]: position });
      if (position >= high || !root.isConnected) pause();
      else playing.timer = setTimeout(tick, SHORTEST_FRAME);
    };
    tick();
  }

  for (const [label, positions] of [["Reset", null], ...host.named]) {
    element("button", bar, { textContent: label }).onclick = () => {
      pause();
      paused = null;
      if (positions) host.jump(positions);
      else host.reset();
    };
  }
  for (const [name, slider] of Object.entries(host.sliders).filter(([, s]) => s.play)) {
    const button = element("button", bar, { textContent: `▶ Play: ${slider.label}` });
    button.onclick = () => {
      const wasPlaying = playing?.name === name;
      pause();
      if (wasPlaying) paused = name;
      else play(name, button);
    };
  }
  const advice = element("span", bar, { textContent: "Drag the round handles." });

  function show(next) {
    shown = next;
    if (image.getAttribute("src") !== next.source) image.src = next.source;
    image.alt = next.alt;
    image.classList.toggle("handbook-stale", next.stale);
    next.handles.forEach((handle, index) => {
      const dot = (dots[index] ??= addDot());
      const [left, top] = handle.at.map((share) => `${100 * share}%`);
      Object.assign(dot.style, { left, top, cursor: cursorFor(handle) });
      dot.title = Object.keys(handle.moves)
        .map((name) => host.sliders[name].label)
        .join(", ");
    });
    dots.forEach((dot, index) => (dot.hidden = index >= next.handles.length));
    advice.hidden = !next.handles.length;
  }

  return { show, pause, image, bar };
}
