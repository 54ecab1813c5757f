"""Optimises a Python function of this process, such as a notebook's, with `cqmohho optimize`.

cqmohho starts this file as its program. That passes each point back here over a local socket, so the function keeps
whatever data it has loaded.
"""

import csv
import json
import os
import secrets
import signal
import socket
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

Model = Callable[..., Mapping[str, Any]]
ADDRESS = "CQMOHHO_NOTEBOOK"
POLL_SECONDS = 0.1


def optimize(
    model: Model, problem: Mapping[str, Any], *flags: object, out: str = "results/notebook", launcher: str = "cqmohho"
) -> list[dict[str, Any]]:
    """Returns the rows of front.csv, and prints the summary.

    `model` takes the variables by name, and returns the objectives and constraints by name. `problem` is a
    problem.json without its command, and `flags` are those of `cqmohho optimize`.
    """
    folder = Path(out).resolve()
    folder.mkdir(parents=True, exist_ok=True)
    file = folder / "problem.json"
    file.write_text(json.dumps({**problem, "command": [sys.executable, str(Path(__file__).resolve())]}))
    token = secrets.token_hex()
    with socket.create_server(("127.0.0.1", 0)) as server, tempfile.TemporaryFile("w+", encoding="utf-8") as printed:
        search = subprocess.Popen(
            [launcher, "optimize", str(file), "--out", str(folder), *map(str, flags), "--threads", "1"],
            env={**os.environ, ADDRESS: f"{server.getsockname()[1]} {token}"},
            stdout=printed,
            stderr=subprocess.STDOUT,
        )
        try:
            _serve(server, token, model, search)
        finally:
            # After an interrupt, cqmohho still writes what it has found.
            search.send_signal(signal.SIGTERM)
            search.wait()
        printed.seek(0)
        if search.returncode != 0:
            raise RuntimeError(printed.read())
        print(printed.read())
    with open(folder / "front.csv", encoding="utf-8-sig", newline="") as front:
        return [{name: _value(cell) for name, cell in row.items()} for row in csv.DictReader(front)]


def _serve(server: socket.socket, token: str, model: Model, search: "subprocess.Popen[Any]") -> None:
    """Answers until the search ends. The program connects anew after each failure."""
    server.settimeout(POLL_SECONDS)
    while search.poll() is None:
        try:
            connection, _ = server.accept()
            with connection, connection.makefile(encoding="utf-8") as points:
                if points.readline().strip() == token:
                    for point in points:
                        connection.sendall(_answer(model, point).encode() + b"\n")
        except (TimeoutError, ConnectionError):
            continue


def _answer(model: Model, point: str) -> str:
    """A JSON object, or for an exception its text as a JSON string."""
    try:
        answer = model(**json.loads(point))
        if not isinstance(answer, Mapping):
            raise TypeError("the model must return a dict, such as {'cost': 1.5}")
        return json.dumps(dict(answer), default=float)
    except Exception as failure:  # noqa: BLE001 (whatever the model raises fails only its point)
        return json.dumps(f"{type(failure).__name__}: {failure}")


def _value(cell: str) -> Any:
    try:
        return json.loads(cell)
    except ValueError:
        return cell


def _relay() -> None:
    port, token = os.environ[ADDRESS].split()
    with socket.create_connection(("127.0.0.1", int(port))) as notebook, notebook.makefile(encoding="utf-8") as answers:
        notebook.sendall(token.encode() + b"\n")
        for point in sys.stdin:
            notebook.sendall(point.encode())
            answer = answers.readline()
            if not answer.startswith("{"):
                sys.exit(json.loads(answer) if answer else "the notebook has stopped")
            print(answer, end="", flush=True)


if __name__ == "__main__":
    _relay()
