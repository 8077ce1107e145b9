/* global startExplorer, startExercise, element */
// Bring a page to life, and help it onto a phone or a sheet of paper.

function enlargeOnClick(picture) {
  picture.tabIndex = 0;
  picture.title = "Enlarge";
  picture.classList.add("handbook-zoom");
  picture.onclick = () => {
    const dialog = element("dialog", document.body, { className: "handbook-dialog" });
    element("button", dialog, { textContent: "Close" });
    const scroller = sayIfItScrolls(element("img", dialog, { src: picture.src, alt: picture.alt }));
    dialog.onclick = () => dialog.close();
    dialog.onclose = () => dialog.remove();
    dialog.showModal();
    scrollToMiddle(scroller);
  };
  picture.onkeydown = (event) => event.key === "Enter" && (event.preventDefault(), picture.click());
}

function sayIfItScrolls(wide) {
  const holder = document.createElement("div");
  const cue = document.createElement("div");
  Object.assign(holder, { className: "handbook-scroll" });
  Object.assign(cue, {
    className: "handbook-cue",
    textContent: "← Scroll sideways for more →",
    hidden: true,
  });
  wide.before(cue, holder);
  holder.append(wide);
  const watcher = new ResizeObserver(
    () => (cue.hidden = holder.scrollWidth <= holder.clientWidth + 2),
  );
  [holder, wide].forEach((box) => watcher.observe(box));
  return holder;
}

function scrollToMiddle(holder) {
  holder.scrollLeft = (holder.scrollWidth - holder.clientWidth) / 2;
}

document.addEventListener("DOMContentLoaded", () => {
  const all = (selector) => document.querySelectorAll(`article ${selector}`);
  const starters = { ".handbook-explorer": startExplorer, ".handbook-exercise": startExercise };
  for (const [selector, start] of Object.entries(starters)) {
    all(selector).forEach((root) =>
      start(root, JSON.parse(root.querySelector(":scope > script").textContent)),
    );
  }
  all(".cell_output img:not(.handbook-picture)").forEach(enlargeOnClick);
  all(":is(table, .handbook-equation)").forEach(sayIfItScrolls);

  // Paper cannot be unfolded. Code and solutions stay off it, unless the reader opened them.
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...all("details:not([open], .hide, .handbook-exercise details)")];
    opened.forEach((details) => (details.open = true));
    all("img[loading]").forEach((picture) => (picture.loading = "eager"));
  });
  addEventListener("afterprint", () => opened.forEach((details) => (details.open = false)));
});
