"""Start a chapter's kernel as its file opens. Lab would first lay out the page, for a second."""

import asyncio
import json
from contextlib import suppress
from pathlib import PurePosixPath
from typing import Any

from jupyter_core.utils import ensure_async
from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler
from tornado import web

from handbook.book import shipped

# As in waking, a file beside the notebook must not stand in for a library.
_IMPORTS = """
import gc, os, sys
path = sys.path[:]
sys.path[:] = [p for p in path if p not in ("", os.getcwd())]
gc.disable()
try:
    import matplotlib.pyplot, handbook.exercises, handbook.explore
finally:
    sys.path[:] = path
    gc.enable()
"""


class HeadStart(APIHandler):
    """Answers 201 if it started a kernel. Any other file is left to Lab."""

    auth_resource = "sessions"

    @web.authenticated
    @authorized("write")
    async def post(self) -> None:
        path = self.get_query_argument("path")
        sessions: Any = self.session_manager
        file = await ensure_async(self.contents_manager.get(path, type="file", format="text"))
        kind = _kernel_if_shipped(file["content"])
        if kind and await self._is_installed(kind) and not await sessions.session_exists(path=path):
            new = await sessions.create_session(path, PurePosixPath(path).name, "notebook", kind)
            _begin_importing(self.kernel_manager.get_kernel(new["kernel"]["id"]))
            self.set_status(201)
        self.finish()

    async def _is_installed(self, kind: str) -> bool:
        """A failed start would leave the server unable to stop."""
        with suppress(KeyError):
            return bool(await ensure_async(self.kernel_spec_manager.get_kernel_spec(kind)))
        return False


def _kernel_if_shipped(text: str) -> str | None:
    with suppress(ValueError, LookupError, TypeError):  # Lab says what is wrong with a file
        notebook = json.loads(text)
        code = ["".join(c["source"]) for c in notebook["cells"] if c["cell_type"] == "code"]
        if shipped.is_shipped(code):
            return str(notebook["metadata"]["kernelspec"]["name"])
    return None


def _begin_importing(kernel: Any) -> None:
    # A kernel behind a gateway, or one still pending, has no port.
    if kernel.shell_port and kernel.kernel_spec.language == "python":
        shell = kernel.connect_shell()
        request = {"code": f"exec({_IMPORTS!r}, {{}})", "silent": True, "stop_on_error": False}
        kernel.session.send(shell, "execute_request", request)
        asyncio.get_running_loop().call_later(60, shell.close)  # a kernel may die without a reply
