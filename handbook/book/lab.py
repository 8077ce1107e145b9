"""Serve a folder of notebooks in JupyterLab, to this machine alone."""

import os
import secrets
import sys
import sysconfig
from pathlib import Path
from typing import Any

from jupyterlab.labapp import LabApp

from handbook.book import contents

_LANDING = f"lab/tree/{contents.START}"
_DISTRACTIONS = (
    "@jupyterlab/apputils-extension:announcements",  # would cover a corner of the first page
    "@jupyterlab/application-extension:faviconbusy",  # would load two icons at each step of a drag
)


def serve(folder: Path, *, port: int | None, browser: bool) -> None:
    # Given as arguments, the address and token override any Jupyter configuration. Lab runs in
    # this process, so the token is not on a command line that other users can list.
    arguments = [
        "--ServerApp.ip=127.0.0.1",
        f"--IdentityProvider.token={os.environ.get('JUPYTER_TOKEN') or secrets.token_hex(24)}",
        f"--ServerApp.root_dir={folder}",
        f"--LabApp.default_url=/{_LANDING}",
        # An installed package registers both for every server; a bare source tree does not.
        "--ServerApp.jpserver_extensions=handbook.book.server=True",
        f"--LabApp.extra_labextensions_path={Path(__file__).with_name('extensions')}",
        # Containers often have no other user.
        "--ServerApp.allow_root=True",
        # The lock file, not Lab, decides which versions are installed.
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    if port is not None:
        arguments.append(f"--ServerApp.port={port}")
    if not browser:
        arguments.append("--no-browser")
    # Lab's terminal must find `handbook`, even if nobody activated this environment.
    os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), *os.get_exec_path()])
    if os.name != "nt" and not sys.stdout.isatty():
        # Jupyter would then choose a login shell, which may set PATH anew.
        shell = os.environ.get("SHELL") or "sh"
        arguments.append(f"--ServerApp.terminado_settings=shell_command={shell}")
    server = LabApp.initialize_server(arguments)
    server.web_app.settings["page_config_hook"] = _quieter

    def announce() -> None:
        # Jupyter hides a token that it did not make itself. The port is known once it listens.
        address = f"{server.connection_url}{_LANDING}?token={server.identity_provider.token}"
        print(f"\nThe handbook is open at {address}\nPress Ctrl+C twice to stop.\n", flush=True)

    server.io_loop.call_later(0.2, announce)
    server.start()


def _quieter(_handler: Any, page: dict[str, Any]) -> dict[str, Any]:
    return page | {"disabledExtensions": [*page.get("disabledExtensions", []), *_DISTRACTIONS]}
