// The words under the controls. They come in the picture's own message, so the two always agree.

async function render({ model, el }) {
  const picture = await model.widget_manager.get_model(model.get("picture"));
  const show = () => (el.innerHTML = picture.get("frame").words);
  el.classList.add("handbook-readout");
  picture.on("change:frame", show);
  show();
  return () => picture.off("change:frame", show);
}

export default { render };
