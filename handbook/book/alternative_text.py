"""Keep the figures' alternative text in `nbconvert --to html`, whose default template drops it."""

from html import escape
from typing import Any

from nbconvert.preprocessors import Preprocessor


class DescribedPictures(Preprocessor):
    """Write each picture that has such a text as HTML, which the template prefers."""

    def preprocess_cell(self, cell: Any, resources: Any, index: int) -> tuple[Any, Any]:
        for output in cell.get("outputs", ()):
            data, about = output.get("data", {}), output.get("metadata", {}).get("image/png", {})
            if "image/png" in data and "alt" in about and "text/html" not in data:
                about = {"src": f"data:image/png;base64,{data['image/png']}", **about}
                kept = (name for name in ("src", "alt", "width") if name in about)
                attributes = " ".join(f'{name}="{escape(str(about[name]))}"' for name in kept)
                data["text/html"] = f"<img {attributes}>"
        return cell, resources
