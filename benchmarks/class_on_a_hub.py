"""Ten readers at once on the sample JupyterHub: memory, and the time to redraw a figure.

python -m benchmarks.class_on_a_hub [READERS]

Each reader is a web socket that sends what Lab would. Browsers would take the server's cores.
"""

import json
import os
import random
import statistics
import sys
import tempfile
import time
import urllib.request
import uuid
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import psutil
import websocket

from tests.live_hub import Hub, hub

CHAPTERS = ("00-start-here.ipynb", "masonry/5-internal-lines.ipynb")
MOVES = 15
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def ask(served: Hub, path: str, body: Any = None) -> Any:
    data = None if body is None else json.dumps(body).encode()
    headers = {"Authorization": f"token {served.secret}"}
    with DIRECT.open(
        urllib.request.Request(served.address + path, data, headers), timeout=300
    ) as reply:
        return reply.read()


def log_in(served: Hub, user: str) -> None:
    ask(served, f"/hub/api/users/{user}/server", {})
    ask(served, f"/hub/api/users/{user}/server/progress")  # this ends when the server is ready


class Chapter:
    """A notebook of one reader's copy, run in a kernel of its own."""

    def __init__(self, served: Hub, user: str, name: str) -> None:
        kernel = json.loads(ask(served, f"/user/{user}/api/kernels", {}))["id"]
        self.socket = websocket.create_connection(
            f"ws{served.address.removeprefix('http')}/user/{user}/api/kernels/{kernel}/channels",
            header={"Authorization": f"token {served.secret}"},
            timeout=300,
            skip_utf8_validation=True,
        )
        self.sliders: dict[str, Any] = {}
        self.chance = random.Random(user)
        notebook = json.loads((served.homes / user / "handbook-notebooks" / name).read_bytes())
        for cell in notebook["cells"]:
            if cell["cell_type"] == "code":
                self.send("execute_request", {"code": "".join(cell["source"]), "silent": False})

    def send(self, kind: str, content: Any) -> bool:
        """Wait until the kernel has dealt with it, and say whether a picture came."""
        own, pictured = uuid.uuid4().hex, False
        header = {"msg_id": own, "msg_type": kind, "session": "reader", "version": "5.3"}
        blank: dict[str, Any] = {"parent_header": {}, "metadata": {}, "channel": "shell"}
        self.socket.send(json.dumps({"header": header, "content": content, **blank}))
        while True:
            if isinstance(received := self.socket.recv(), bytes):
                pictured = True
                continue
            message = json.loads(received)
            said = message["content"]
            if message["msg_type"] == "error":
                raise RuntimeError(said["evalue"])
            if message["msg_type"] == "comm_open":
                state = said["data"].get("state", {})
                if state.get("_model_name") == "FloatSliderModel":
                    self.sliders[said["comm_id"]] = state
            if said.get("execution_state") == "idle" and message["parent_header"]["msg_id"] == own:
                return pictured

    def move(self, pause: float) -> list[float]:
        """Seconds to each new picture, as sliders jump to places drawn at random."""
        laps = []
        for _ in range(MOVES):
            time.sleep(self.chance.uniform(0, 2 * pause))
            slider, state = self.chance.choice(list(self.sliders.items()))
            steps = round((state["max"] - state["min"]) / state["step"])
            value = state["min"] + state["step"] * self.chance.randint(0, steps)
            update = {"method": "update", "state": {"value": value}, "buffer_paths": []}
            began = time.perf_counter()
            if self.send("comm_msg", {"comm_id": slider, "data": update}):
                laps.append(time.perf_counter() - began)
        return laps


def megabytes(served: Hub) -> float:
    """Of the hub and all that it started, with shared pages counted once."""
    top = psutil.Process(served.pid)
    return sum(each.memory_full_info().pss for each in [top, *top.children(recursive=True)]) / 1e6


def together(task: Callable[[Any], Any], items: Sequence[Any]) -> list[Any]:
    with ThreadPoolExecutor(len(items)) as pool:
        return list(pool.map(task, items))


def main(count: int = 10) -> None:
    users = [f"reader{k}" for k in range(count)]
    print(f"{os.cpu_count()} cores; load average before starting: {os.getloadavg()[0]:.1f}")
    with (
        tempfile.TemporaryDirectory() as scratch,
        hub(Path(scratch), users, compiled=True) as served,
    ):
        print(f"The hub alone: {megabytes(served):.0f} MB")

        def step(title: str, task: Callable[[str], Any]) -> list[Any]:
            memory, began = megabytes(served), time.perf_counter()
            results = together(task, users)
            lap, each = time.perf_counter() - began, (megabytes(served) - memory) / count
            print(f"{count} {title}: {lap:.0f} s, {each:.0f} MB each", flush=True)
            return results

        def redraw(title: str, readers: list[Chapter], pause: float) -> None:
            began = time.perf_counter()
            laps = [lap for each in together(lambda r: r.move(pause), readers) for lap in each]
            print(
                f"{len(readers)} {title}: median {1000 * statistics.median(laps):.0f} ms, nine in "
                f"ten within {1000 * statistics.quantiles(laps, n=10)[-1]:.0f} ms, "
                f"{len(laps) / (time.perf_counter() - began):.0f} pictures a second in all",
                flush=True,
            )

        step("log in", lambda user: log_in(served, user))
        held = step("wake the start page", lambda user: Chapter(served, user, CHAPTERS[0]))
        readers = step("wake a chapter", lambda user: Chapter(served, user, CHAPTERS[1]))
        redraw("moving without a pause", readers[:1], 0)
        redraw("moving once a second", readers, 1)
        redraw("moving without a pause", readers, 0)
        print(f"In all: {megabytes(served):.0f} MB; load average {os.getloadavg()[0]:.1f}")
        for chapter in (*held, *readers):
            chapter.socket.close()


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
