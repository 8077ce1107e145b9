// Marks on a photograph, in its own pixels. The kernel answers with an overlay in the same.

const KINDS = {
  intrados: { title: "Intrados", most: 200, advice: "Click the under edge of the ring's face." },
  extrados: { title: "Extrados", most: 200, advice: "Click the back of the ring's stones." },
  distance: { title: "Distance", most: 2, advice: "Click two points a known distance apart." },
  rectangle: { title: "Rectangle", most: 4, advice: "Click four corners of an upright rectangle." },
};

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function shape(svg, tag, attributes, text = "") {
  const node = svg.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
}

function drawOverlay(svg, { ring = [], line = [], hinges = [], axle, label, falls }, pixel) {
  shape(svg, "polyline", { class: "ring", points: ring.join(" ") });
  shape(svg, "polyline", { class: "halo", points: line.join(" ") });
  shape(svg, "polyline", { class: falls ? "thrust falls" : "thrust", points: line.join(" ") });
  for (const [cx, cy] of hinges) shape(svg, "circle", { class: "hinge", cx, cy, r: 6 * pixel });
  const size = { "font-size": 14 * pixel };
  if (axle) {
    const [[x, y], [u, v]] = axle;
    const head = [u - 5 * pixel, v - 9 * pixel, u, v, u + 5 * pixel, v - 9 * pixel];
    shape(svg, "polyline", { class: "axle", points: [x, y, u, v, ...head].join(" ") });
    shape(svg, "text", { x: x + 8 * pixel, y: Math.max(y, 0) + 14 * pixel, ...size }, label);
  }
  if (falls) shape(svg, "text", { class: "falls", x: 9 * pixel, y: 22 * pixel, ...size }, "Falls");
}

function render({ model, el }) {
  el.classList.add("handbook-photograph");
  const bar = add(el, "div", { className: "bar" });
  const viewport = add(el, "div", { className: "window" });
  const sheet = add(viewport, "div", { className: "sheet" });
  const image = add(sheet, "img", { alt: "The photograph, with its marks.", draggable: false });
  const svg = sheet.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
  const advice = add(el, "div", { className: "advice" });
  const button = (textContent, onclick) => add(bar, "button", { textContent, onclick });
  let marks = structuredClone(model.get("marks"));
  let kind = "intrados";
  let held = null;

  const pixel = () => image.naturalWidth / (image.clientWidth || image.naturalWidth || 1);
  const draw = () => {
    svg.setAttribute("viewBox", `0 0 ${image.naturalWidth} ${image.naturalHeight}`);
    svg.replaceChildren();
    drawOverlay(svg, model.get("overlay"), pixel());
    for (const [name, points] of Object.entries(marks)) {
      points.forEach(([x, y], k) => {
        shape(svg, "circle", { class: `mark ${name}`, cx: x, cy: y, r: 3.5 * pixel() });
        const place = { x: x - 4 * pixel(), y: y + 16 * pixel(), "font-size": 10 * pixel() };
        if (name === "intrados" && kind === name) shape(svg, "text", place, k + 1);
      });
    }
  };
  const send = () => {
    model.set("marks", structuredClone(marks));
    model.save_changes();
    draw();
  };
  const choose = (name) => {
    kind = name;
    for (const [each, mode] of modes) mode.setAttribute("aria-pressed", each === kind);
    advice.textContent = `${KINDS[kind].advice} Drag a point to move it; double-click to remove it.`;
    draw();
  };

  const chooser = add(bar, "input", { type: "file", accept: "image/*", hidden: true });
  button("Upload a photograph", () => chooser.click());
  chooser.onchange = async () => {
    const [file] = chooser.files;
    if (!file) return;
    const trial = Object.assign(new Image(), { src: URL.createObjectURL(file) });
    chooser.value = "";
    try {
      await trial.decode();
    } catch {
      advice.textContent = `${file.name} cannot be shown: save it as JPEG or PNG.`;
      return;
    }
    image.src = trial.src;
    model.set("picture", { name: file.name, width: trial.naturalWidth, address: trial.src });
    marks = Object.fromEntries(Object.keys(KINDS).map((name) => [name, []]));
    send();
    choose("intrados");
  };
  const modes = Object.entries(KINDS).map(([name, { title }]) => {
    const mode = button(title, () => choose(name));
    mode.className = name;
    return [name, mode];
  });
  button("Undo", () => marks[kind].pop() && send());
  button("Clear", () => marks[kind].splice(0).length && send());
  const zoom = button("Enlarge", () => {
    zoom.setAttribute("aria-pressed", sheet.classList.toggle("enlarged"));
  });

  const placeOf = (event) => {
    const { left, top } = image.getBoundingClientRect();
    return [(event.clientX - left) * pixel(), (event.clientY - top) * pixel()];
  };
  const under = (event) => {
    const [u, v] = placeOf(event);
    return marks[kind].findIndex(([x, y]) => Math.hypot(x - u, y - v) < 8 * pixel());
  };
  svg.onpointerdown = (event) => {
    if (event.button) return;
    held = under(event);
    if (held < 0) {
      if (marks[kind].length === KINDS[kind].most) marks[kind].shift();
      held = marks[kind].push(placeOf(event)) - 1;
    }
    svg.setPointerCapture(event.pointerId);
    draw();
  };
  svg.onpointermove = (event) => {
    if (held === null) return;
    marks[kind][held] = placeOf(event);
    draw();
  };
  svg.onlostpointercapture = () => {
    held = null;
    send();
  };
  svg.ondblclick = (event) => under(event) >= 0 && marks[kind].splice(under(event), 1) && send();

  const { address, name } = model.get("picture");
  image.onload = draw;
  image.src =
    address ?? URL.createObjectURL(new Blob([model.get("example")], { type: "image/png" }));
  image.onerror = () => (advice.textContent = `The page was reloaded: upload ${name} again.`);
  model.on("change:overlay", draw);
  const resizing = new ResizeObserver(draw);
  resizing.observe(image);
  choose(kind);
  return () => resizing.disconnect();
}

export default { render };
