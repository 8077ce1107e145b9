// The words under the controls. They come in the picture's own message, so the two always agree.

async function render({ model, el }) {
  const picture = await model.widget_manager.get_model(model.get("picture"));
  const paragraph = el.appendChild(document.createElement("p"));
  const words = paragraph.appendChild(new Text());
  const show = () => {
    words.data = picture.get("frame").words;
    paragraph.style.fontWeight = picture.get("frame").stale ? "bold" : "";
  };
  el.classList.add("handbook-readout");
  picture.on("change:frame", show);
  show();
  return () => picture.off("change:frame", show);
}

export default { render };
