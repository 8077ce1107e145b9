"""What the handbook adds to any Jupyter server: the word on our code, less waiting, and stills."""

from typing import Any

from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler
from jupyter_server.utils import url_path_join
from tornado import web

from handbook.book import shipped, stills
from handbook.book.head_start import HeadStart


class _Shipped(APIHandler):
    auth_resource = "contents"

    @web.authenticated
    @authorized("read")
    def post(self) -> None:
        sources: Any = self.get_json_body()
        if not (isinstance(sources, list) and all(isinstance(s, str) for s in sources)):
            raise web.HTTPError(400, "Expected a list of the code cells' sources.")
        self.finish({"shipped": shipped.is_shipped(sources)})


def _unbuffered(connection: Any) -> type:
    """Else TCP holds a picture back until the browser acknowledges the word "busy" before it."""

    class Unbuffered(connection):
        def connect(self) -> Any:
            self.websocket_handler.set_nodelay(True)
            return super().connect()

    return Unbuffered


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    settings, connection = server.web_app.settings, "kernel_websocket_connection_class"
    settings[connection] = _unbuffered(settings[connection])
    handlers = {"handbook/shipped": _Shipped, "handbook/head-start": HeadStart}
    routes = [(url_path_join(settings["base_url"], at), h) for at, h in handlers.items()]
    server.web_app.add_handlers(".*$", routes)
    server.contents_manager.register_pre_save_hook(stills.before_save)
