/* exported makeForm */
// The answer box. JupyterLab and the web site share it.

// `host` has unit, check(text) and renew(). The form's `tell` shows a verdict.
function makeForm(parent, host) {
  const add = (tag, to, properties) =>
    to.appendChild(Object.assign(document.createElement(tag), properties));
  const form = add("form", parent, { className: "handbook-answer" });
  const label = add("label", form, { textContent: "Your answer " });
  const input = add("input", label, { type: "text", autocomplete: "off", spellcheck: false });
  input.setAttribute("autocapitalize", "off");
  add("span", label, { textContent: ` ${host.unit}` });
  add("button", form, { type: "submit", textContent: "Check" });
  const renew = add("button", form, { type: "button", textContent: "New numbers" });
  const verdict = add("div", parent, { className: "handbook-verdict", role: "status" });

  const tell = (text) => {
    verdict.textContent = text;
    verdict.dataset.mark = text.charAt(0);
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    if (input.value.trim()) host.check(input.value);
  };
  // A notebook would take these keys for its own commands.
  input.dataset.lmSuppressShortcuts = "true";
  input.onkeydown = (event) => event.stopPropagation();
  renew.onclick = () => {
    input.value = "";
    host.renew();
  };
  return { tell };
}
