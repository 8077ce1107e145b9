"""What the handbook adds to any Jupyter server: the word on our code, and stills."""

import mimetypes
from typing import Any

from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler
from jupyter_server.utils import url_path_join
from tornado import web

from handbook.book import shipped, stills, waking


class _Shipped(APIHandler):
    auth_resource = "contents"

    @web.authenticated
    @authorized("read")
    def post(self) -> None:
        match self.get_json_body():
            case {"sources": [*sources], "stills": [*folded], "figures": [*figures]} if all(
                isinstance(source, str) for source in sources
            ) and all(type(k) is int and 0 <= k < len(sources) for k in folded + figures):
                ours = shipped.is_shipped(sources)
                plan = waking.plan(sources, folded, figures)._asdict() if ours else {}
                self.finish({"shipped": ours, **plan})
            case _:
                raise web.HTTPError(
                    400, "Expected the code cells' sources, and the places of stills and figures."
                )


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    mimetypes.add_type("text/javascript", ".mjs")  # Windows may call our module plain text
    address = url_path_join(server.web_app.settings["base_url"], "handbook/shipped")
    server.web_app.add_handlers(".*$", [(address, _Shipped)])
    server.contents_manager.register_pre_save_hook(stills.before_save)
