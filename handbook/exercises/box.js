/* global makeForm */
// The answer box as a Jupyter widget.

function render({ model, el }) {
  const form = makeForm(el, {
    unit: model.get("unit"),
    check: (text) => model.send({ text }),
    renew: () => model.send({}),
  });
  const tell = () => form.tell(model.get("verdict"));
  model.on("change:verdict", tell);
  tell();
}

export default { render };
