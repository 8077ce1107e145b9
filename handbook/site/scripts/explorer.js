/* global makeStage, element */
/* exported startExplorer */
// An explorer that shows frames drawn beforehand.

function startExplorer(root, about) {
  const { controls, frames } = about;
  const home = controls.map((control) => control.start);
  let at = [...home];
  let shown = null;
  root.replaceChildren();

  const nearest = (control, position) => {
    const gaps = control.stops.map((stop) => Math.abs(stop - position));
    return gaps.indexOf(Math.min(...gaps));
  };
  const stage = makeStage(root, {
    size: about.size,
    sliders: about.sliders,
    reset: () => go([...home], ""),
    move(positions) {
      const wanted = controls.flatMap((control, k) =>
        control.name in positions ? [[k, nearest(control, positions[control.name])]] : [],
      );
      // With no grid, a handle of two sliders follows the one that it has pulled further.
      const pull = ([k, index]) => Math.abs(index - home[k]) / controls[k].stops.length;
      set(about.full ? wanted : wanted.sort((a, b) => pull(b) - pull(a)).slice(0, 1));
    },
  });
  const enlarge = element("button", stage.bar, {
    textContent: "Enlarge",
    className: "handbook-enlarge",
  });
  enlarge.onclick = () => {
    enlarge.textContent = root.classList.toggle("handbook-large") ? "Fit to page" : "Enlarge";
  };

  const panel = element("div", root, { className: "handbook-controls" });
  const rows = controls.map((control, k) => {
    const row = element("label", panel);
    element("span", row, { textContent: control.label });
    let input;
    if (control.kind === "Choice") {
      input = element("select", row);
      control.texts.forEach((text, index) => input.add(new Option(text, index)));
    } else if (control.kind === "Toggle") {
      input = element("input", row, { type: "checkbox" });
    } else {
      input = element("input", row, { type: "range", min: 0, max: control.stops.length - 1 });
    }
    input.oninput = () => {
      stage.pause();
      set([[k, Number(control.kind === "Toggle" ? input.checked : input.value)]]);
    };
    return { row, input, output: control.kind === "Slider" && element("output", row) };
  });
  const note = element("p", root, { className: "handbook-note", role: "status" });
  const readout = element("p", root, { className: "handbook-readout" });
  const rule = about.full ? "" : "Here one control moves at a time.";

  function set(changes) {
    if (changes.every(([k, index]) => at[k] === index)) return;
    const next = about.full ? [...at] : [...home];
    changes.forEach(([k, index]) => (next[k] = index));
    const putBack = controls.filter((_, k) => next[k] !== at[k] && !changes.some(([j]) => j === k));
    rows.forEach(({ row }, k) => {
      if (putBack.includes(controls[k]))
        row.animate({ background: ["#e69f00", "#e69f0000"] }, 1500);
    });
    const words = putBack.map(
      (control) => `${control.label} went back to ${control.texts[control.start]}.`,
    );
    const sameControl = changes.every(([k]) => at[k] !== home[k]);
    go(next, words.length || !sameControl ? words.join(" ") : null);
  }

  function go(next, news) {
    at = next;
    if (news !== null) note.textContent = `${rule} ${news}`.trim();
    rows.forEach(({ input, output }, k) => {
      Object.assign(input, { value: at[k], checked: at[k] === 1 });
      if (output) output.textContent = input.ariaValueText = controls[k].texts[at[k]];
    });
    const key = at.join("-");
    const frame = frames[key];
    const show = (source, stale, message) => {
      if (key !== at.join("-")) return;
      root.classList.remove("handbook-loading");
      shown = {
        source,
        stale,
        alt: `${about.alt} ${message}`,
        handles: stale ? shown.handles : frame.handles,
        positions: Object.fromEntries(controls.map((c, k) => [c.name, c.stops[at[k]]])),
      };
      stage.show(shown);
      readout.textContent = message;
    };
    const source = `${about.folder}${key}.webp`;
    if (frame.stale) return show(shown.source, true, frame.message);
    if (!shown) return show(source, false, frame.message);
    // The old picture fades if the new one is slow, so that it is never taken for the answer.
    root.classList.add("handbook-loading");
    const picture = Object.assign(new Image(), { src: source });
    picture.onload = () => show(source, false, frame.message);
    picture.onerror = () => show(shown.source, true, "This picture could not be loaded.");
  }

  stage.image.loading = "lazy";
  go(at, "");
}
