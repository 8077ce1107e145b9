// A file over the limit is only named: its bytes would close the socket to the kernel.

function render({ model, el }) {
  const add = (tag, properties) =>
    el.appendChild(Object.assign(document.createElement(tag), properties));
  const chooser = add("input", { type: "file", accept: model.get("accept"), hidden: true });
  const button = add("button", { className: "jupyter-button", textContent: "Upload" });
  button.style.cssText = "height:28px;min-width:80px;margin:2px";
  button.onclick = () => chooser.click();
  chooser.onchange = async () => {
    const [file] = chooser.files;
    if (!file) return;
    const content = file.size > model.get("most") ? [] : [await file.arrayBuffer()];
    model.send({ name: file.name }, undefined, content);
    chooser.value = ""; // so that the same file, once mended, can be chosen again
  };
}

export default { render };
