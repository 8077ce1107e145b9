"""What the handbook adds to any Jupyter server: stills on saving, and the word on our code."""

from typing import Any

from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler
from jupyter_server.utils import url_path_join
from tornado import web

from handbook.book import shipped, stills


class _Shipped(APIHandler):
    auth_resource = "contents"

    @web.authenticated
    @authorized("read")
    def post(self) -> None:
        sources: Any = self.get_json_body()
        if not (isinstance(sources, list) and all(isinstance(s, str) for s in sources)):
            raise web.HTTPError(400, "Expected a list of the code cells' sources.")
        self.finish({"shipped": shipped.is_shipped(sources)})


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    address = url_path_join(server.web_app.settings["base_url"], "handbook/shipped")
    server.web_app.add_handlers(".*$", [(address, _Shipped)])
    server.contents_manager.register_pre_save_hook(stills.before_save)
