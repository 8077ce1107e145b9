/* global makeStage, element, sayIfItScrolls, scrollToMiddle */
/* exported startExplorer */
// An explorer that shows frames drawn beforehand.

const NO_FRAME = "No picture was drawn for this combination. In the notebook, every one works.";

function startExplorer(root, about) {
  const { controls, frames } = about;
  const home = controls.map((control) => control.start);
  let at = [...home];
  let shown = null;
  const pictures = new Map();
  root.replaceChildren();

  const changed = (indices, changes) => Object.assign([...indices], Object.fromEntries(changes));
  const nearest = (control, position) => {
    if (control.kind !== "Slider") return control.stops.indexOf(position);
    const gaps = control.stops.map((stop) => Math.abs(stop - position));
    return gaps.indexOf(Math.min(...gaps));
  };
  const changesFor = (positions) =>
    controls.flatMap((control, k) =>
      control.name in positions ? [[k, nearest(control, positions[control.name])]] : [],
    );
  const stage = makeStage(root, {
    size: about.size,
    sliders: about.sliders,
    named: about.named,
    reset: () => go(home),
    jump: (positions) => go(changed(home, changesFor(positions))),
    load: (name) => loadAlong(controls.findIndex((control) => control.name === name)),
    // A handle and Play need a picture at each step, so they may put the other controls back.
    move(positions) {
      const wanted = changesFor(positions);
      if (wanted.every(([k, index]) => at[k] === index)) return;
      if (about.full) return go(changed(at, wanted));
      // With no grid, a handle of two sliders follows the one that it has pulled further.
      const pull = ([k, index]) => Math.abs(index - home[k]) / controls[k].stops.length;
      moveAlone(...wanted.sort((a, b) => pull(b) - pull(a))[0]);
    },
  });
  const enlarge = element("button", stage.bar, {
    textContent: "Enlarge",
    className: "handbook-enlarge",
  });
  const scroller = sayIfItScrolls(stage.image.parentElement);
  enlarge.onclick = () => {
    enlarge.textContent = root.classList.toggle("handbook-large") ? "Fit to page" : "Enlarge";
    scrollToMiddle(scroller);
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
    input.autocomplete = "off"; // else Back restores the control, but not its picture
    input.oninput = () => {
      stage.pause();
      const index = Number(control.kind === "Toggle" ? input.checked : input.value);
      go(changed(at, [[k, index]]));
      if (frames[at.join("-")]) loadAlong(k);
      else offerAlone(k);
    };
    return { row, input, output: control.kind === "Slider" && element("output", row) };
  });
  const note = element("p", root, { className: "handbook-note", role: "status" });
  const readout = element("p", root, { className: "handbook-readout" });
  const rule = about.full
    ? ""
    : `This page has pictures for one control at a time${about.named.length ? ", and for the buttons" : ""}.`;

  function offerAlone(k) {
    const button = element("button", note, { textContent: `Show “${controls[k].label}” alone` });
    button.onclick = () => {
      moveAlone(k, at[k]);
      rows[k].input.focus();
    };
  }

  function moveAlone(k, index) {
    const putBack = controls.filter((control, j) => j !== k && at[j] !== control.start);
    for (const control of putBack) {
      rows[controls.indexOf(control)].row.animate({ background: ["#e69f00", "#e69f0000"] }, 1500);
    }
    const words = putBack.map(
      (control) => `${control.label} went back to ${control.texts[control.start]}.`,
    );
    const newsStands = !words.length && at[k] !== home[k];
    go(changed(home, [[k, index]]), newsStands ? note.textContent : [rule, ...words].join(" "));
    loadAlong(k);
  }

  // Gives the picture, or null. Holding it makes the browser keep it.
  function load(key) {
    if (!pictures.has(key)) {
      const picture = Object.assign(new Image(), { src: `${about.folder}${key}.webp` });
      const arrival = new Promise((settle) => {
        picture.onload = () => settle(picture);
        picture.onerror = () => {
          pictures.delete(key);
          settle(null);
        };
      });
      pictures.set(key, arrival);
    }
    return pictures.get(key);
  }

  function loadAlong(k) {
    const others = about.full ? at : home;
    const keys = controls[k].stops.map((_, index) => changed(others, [[k, index]]).join("-"));
    return Promise.all(keys.filter((key) => !frames[key].stale).map(load));
  }

  async function go(next, news = rule) {
    at = next;
    rows.forEach(({ input, output }, k) => {
      Object.assign(input, { value: at[k], checked: at[k] === 1 });
      if (output) output.textContent = input.ariaValueText = controls[k].texts[at[k]];
    });
    const key = at.join("-");
    const frame = frames[key] ?? { stale: true, message: NO_FRAME };
    note.textContent = `${news} `;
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
    if (await load(key)) show(source, false, frame.message);
    else show(shown.source, true, "This picture could not be loaded.");
  }

  stage.image.loading = "lazy";
  go(home);
}
