"""Builds the wheel and the source archive (PEP 517), with Python's own library alone.

Both hold altsym's jar, which has no Spark in it. In a checkout, Maven builds the jar first.
"""

from __future__ import annotations

import base64
import hashlib
import io
import re
import subprocess
import tarfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
JAR = "altsym/altsym.jar"

METADATA = """\
Metadata-Version: 2.1
Name: altsym
Version: {}
Summary: Recognises alternating and symmetric groups, and computes with large ones
License: MIT
Requires-Python: >=3.9
Requires-External: Java (>=17)
"""
WHEEL = b"Wheel-Version: 1.0\nGenerator: altsym\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def _built_jar() -> Path:
    """Asks the command line's own script, which builds only if the sources have changed."""
    for script in (ROOT / "scripts/lib/locate.sh", ROOT / "bin/lib/locate.sh"):
        if script.exists():
            command = ["bash", "-euc", 'source "$1" && printf %s "$jar"', "bash", str(script)]
            return Path(subprocess.check_output(command, text=True))
    raise RuntimeError("altsym's Python package must be built inside altsym's checkout or archive")


def _contents() -> tuple[str, dict[str, bytes]]:
    """Returns the version, which the jar has from the pom, and the files of a source archive."""
    paths = [HERE / "pyproject.toml", HERE / "backend.py", HERE / "altsym/py.typed"]
    paths += sorted(HERE.glob("altsym/*.py"))
    files = {path.relative_to(HERE).as_posix(): path.read_bytes() for path in paths}
    is_source_archive = (HERE / "PKG-INFO").exists()
    files[JAR] = (HERE / JAR if is_source_archive else _built_jar()).read_bytes()
    files["LICENSE"] = ((HERE if is_source_archive else ROOT) / "LICENSE").read_bytes()
    manifest = zipfile.ZipFile(io.BytesIO(files[JAR])).read("META-INF/MANIFEST.MF").decode()
    version = re.findall(r"Implementation-Version: (\S+)", manifest)[0]
    return version.replace("-SNAPSHOT", ".dev0"), files


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    version, files = _contents()
    files["PKG-INFO"] = METADATA.format(version).encode()
    name = f"altsym-{version}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for path, content in files.items():
            entry = tarfile.TarInfo(f"altsym-{version}/{path}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return name


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    version, sources = _contents()
    info = f"altsym-{version}.dist-info"
    files = {path: content for path, content in sources.items() if path.startswith("altsym/")}
    files[f"{info}/LICENSE"] = sources["LICENSE"]
    files[f"{info}/METADATA"] = METADATA.format(version).encode()
    files[f"{info}/WHEEL"] = WHEEL
    record = ""
    for path, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
        record += f"{path},sha256={digest},{len(content)}\n"
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    name = f"altsym-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16  # An ordinary file that everybody may read.
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name
