"""Install the wheel and start the sample JupyterHub on loopback, for a test and a benchmark."""

import contextlib
import os
import secrets
import socket
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from handbook._paths import ROOT

# The sample, but with no accounts on the machine: one password, and home folders in the scratch.
SETTINGS = """
exec(open({sample!r}).read())
c.JupyterHub.authenticator_class = "dummy"
c.DummyAuthenticator.password = {secret!r}
c.Authenticator.allowed_users = {users!r}
c.Authenticator.allow_all = False
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r} + "/{{username}}"
c.Spawner.args += ["--ServerApp.allow_root=True", "--LabApp.expose_app_in_browser=True"]
c.JupyterHub.bind_url, c.JupyterHub.hub_bind_url, c.ConfigurableHTTPProxy.api_url = {addresses!r}
c.JupyterHub.services = [dict(name="driver", api_token={secret!r})]
c.JupyterHub.load_roles = [
    dict(name="driver", services=["driver"], scopes=["admin:servers", "access:servers"])
]
"""


@dataclass
class Hub:
    """`secret` is everyone's password, and a token for the API."""

    address: str
    secret: str
    homes: Path
    pid: int


def install(scratch, compiled):
    """A new environment with the wheel and its extra, at the versions of this one."""

    def uv(*words):
        return subprocess.check_output([sys.executable, "-m", "uv", *map(str, words)])

    pins, environment = scratch / "pins.txt", scratch / "environment"
    pins.write_bytes(uv("pip", "freeze", "--exclude-editable", "--python", sys.executable))
    uv("build", "--quiet", "--wheel", ROOT, "--out-dir", scratch)
    uv("venv", "--quiet", environment, "--python", sys.executable)
    wheel = f"{next(scratch.glob('*.whl'))}[hub]"
    options = ["--quiet", "--compile-bytecode"] if compiled else ["--quiet"]
    uv("pip", "install", *options, "--python", environment, "--constraint", pins, wheel)
    return environment


@contextlib.contextmanager
def hub(scratch, users, compiled=False):
    """If `compiled`, the bytecode is written beforehand, as pip does: slower, but fair to time."""
    environment = install(scratch, compiled)
    ports, secret = free_ports(3), secrets.token_hex(16)
    addresses = [f"http://127.0.0.1:{port}" for port in ports]
    settings = SETTINGS.format(
        sample=str(next(environment.glob("lib/*/*/handbook/_shipped/docs/jupyterhub_config.py"))),
        secret=secret,
        users=set(users),
        homes=str(scratch / "homes"),
        addresses=addresses,
    )
    (scratch / "jupyterhub_config.py").write_text(settings)
    variables = {"PATH": os.defpath, "HOME": str(scratch), "LANG": "C.UTF-8"}
    log = scratch / "hub.log"
    with log.open("wb") as output:
        command = [environment / "bin/jupyterhub"]
        server = subprocess.Popen(command, cwd=scratch, env=variables, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + 180
        while "JupyterHub is now running" not in (said := log.read_text("utf-8")):
            assert server.poll() is None, said
            assert time.monotonic() < deadline, said
            time.sleep(0.2)
        yield Hub(addresses[0], secret, scratch / "homes", server.pid)
    finally:
        server.terminate()  # the hub stops its proxy and its users' servers
        try:
            server.wait(60)
        finally:
            server.kill()


def free_ports(count):
    with contextlib.ExitStack() as stack:
        held = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [each.getsockname()[1] for each in held]
