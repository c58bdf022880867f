"""The one `altsym serve` process that answers this Python process's questions."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from decimal import Decimal
from pathlib import Path
from typing import Any

_NEEDS_JAVA = (
    "altsym needs Java 17 or later. Install it (on Debian and Ubuntu: apt install "
    "openjdk-17-jre-headless), and put java on PATH or set JAVA_HOME."
)


class AltsymError(RuntimeError):
    """altsym could not answer."""


class BadInput(AltsymError, ValueError):
    """A group, an element or an option is not valid."""


class Timeout(AltsymError, TimeoutError):
    """There was no answer within the `timeout`."""


def _command() -> list[str]:
    given = os.environ.get("ALTSYM", "").strip()
    if given:
        return [given] if os.path.isfile(given) else shlex.split(given)
    jar = Path(__file__).with_name("altsym.jar")
    if not jar.exists():  # It is imported straight from the checkout, or from the archive.
        for script in ("scripts/altsym", "bin/altsym"):
            path = jar.resolve().parent.joinpath("../../..", script)
            if path.exists():
                return [str(path)]
        raise AltsymError("this copy has no jar: install the wheel, or set ALTSYM to the command")
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise AltsymError(_NEEDS_JAVA + (f" JAVA_HOME is now {home}." if home else ""))
    # As in scripts/altsym: standard output is for replies, and the JVM refuses two collectors.
    options = ["-XX:MaxRAMPercentage=60", "-XX:-UsePerfData", "-XX:+DisplayVMOutputToStderr"]
    options += ["-Xlog:disable", "-Xlog:all=warning:stderr"]
    options += ["--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"]
    settings = ("ALTSYM_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
    if not any(re.search(r"-XX:\+Use\w+GC", os.environ.get(name, "")) for name in settings):
        options.append("-XX:+UseSerialGC")
    options += os.environ.get("ALTSYM_OPTS", "").split()
    return [java, *options, "-cp", str(jar), "altsym.cli.Launcher"]


class _Server:
    """Its pipes have no buffers, whose locks and contents a forked child would inherit."""

    def __init__(self) -> None:
        command = _command()
        self.log = tempfile.TemporaryFile(buffering=0)
        try:
            # In a session of its own, Ctrl-C at a prompt does not reach it.
            self.process = subprocess.Popen(
                [*command, "serve"], bufsize=0, start_new_session=True,
                stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.log)
        except OSError as fault:
            self.log.close()
            raise AltsymError(f"cannot start {command[0]}: {fault}") from None
        assert self.process.stdin and self.process.stdout
        self.requests, self.replies = self.process.stdin, self.process.stdout
        self.has_replied = False

    def exchange(self, line: bytes) -> bytes:
        with contextlib.suppress(BrokenPipeError):  # Reading then finds the end, and says why.
            rest = memoryview(line)
            while rest:
                rest = rest[self.requests.write(rest):]
        chunks = [self.replies.read(1 << 16)]
        while chunks[-1] and not chunks[-1].endswith(b"\n"):
            chunks.append(self.replies.read(1 << 16))
        if not chunks[-1] or not chunks[0].startswith(b"{"):
            self.log.seek(0)
            said = (self.log.read() + b"".join(chunks))[-2000:].decode(errors="replace").strip()
            hint = "" if self.has_replied else "\n" + _NEEDS_JAVA
            raise AltsymError(f"altsym has stopped without an answer. {said}{hint}")
        self.has_replied = True
        return b"".join(chunks)

    def kill(self) -> None:
        if sys.platform != "win32" and self.process.poll() is None:
            with contextlib.suppress(OSError):  # The whole group, for ALTSYM may be a script.
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()
        self.process.wait()
        self.close_files()

    def close_files(self) -> None:
        for file in (self.requests, self.replies, self.log):
            file.close()


_lock = threading.Lock()
_server: _Server | None = None


def _number(text: str) -> float | Decimal:
    """A proportion may be too small for a float."""
    return float(text) if abs(float(text)) >= sys.float_info.min else Decimal(text) or 0.0


_decoder = json.JSONDecoder(parse_float=_number)


def send(request: dict[str, Any]) -> dict[str, Any]:
    """Returns the reply to a request. Threads take turns."""
    global _server
    line = json.dumps(request).encode() + b"\n"
    with _lock:
        try:
            if _server is None or _server.process.poll() is not None:
                _stop()
                _server = _Server()
            reply: dict[str, Any] = _decoder.decode(_server.exchange(line).decode())
        except BaseException:
            # After Ctrl-C the computation must stop, and its reply must never pass for the next.
            _stop()
            raise
    if "answer" in reply:
        return reply
    error = reply["error"]
    kind = Timeout if error.startswith("timeout") else AltsymError
    raise (BadInput if reply["status"] == 2 else kind)(error)


def _stop() -> None:
    global _server
    server, _server = _server, None
    if server is not None:
        server.kill()


def close() -> None:
    """Ends the Java process and frees its memory. The next question starts another."""
    with _lock:
        _stop()


def _leave_server_to_parent() -> None:
    global _lock, _server
    if _server is not None:
        _server.close_files()
        _server.process.returncode = 0  # So that Popen does not wait for another's child.
    _lock, _server = threading.Lock(), None


atexit.register(_stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_leave_server_to_parent)
