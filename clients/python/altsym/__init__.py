"""Recognises alternating and symmetric groups, and computes with large ones.

    >>> import altsym
    >>> altsym.order([[1, 2, 3, 4, 0], [1, 0, 2, 3, 4]])
    120

A group is one of SymPy's or Sage's; a list of generators, which are permutations of theirs, lists
or arrays of images, dicts, or matrices with `field=q`; or text or a path for altsym to read.
Answers come in the same types and numbering. Keyword options are those of the command line, such
as `seed=1` or `max_degree=20`, and `timeout` in seconds.
"""

from __future__ import annotations

import os
import tempfile
import warnings
from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from ._notation import Group
from ._server import AltsymError, BadInput, Timeout, close, send

__all__ = [
    "AltsymError", "BadInput", "Chain", "Factor", "Group", "Recognition", "Timeout", "Verdict",
    "blocks", "chain", "close", "closure", "contains", "count", "evaluate", "explain", "factors",
    "giant", "orbits", "order", "presentation", "proportion", "random", "recognise", "recognize",
    "request", "series", "stabiliser", "stabilizer", "structure", "verify", "word", "write",
]

# These notes are for users of the command line. Any other becomes a warning.
_QUIET_NOTES = ("wrote the certificate", "replaced", "GAP counts points")


def request(arguments: Sequence[str], input: str = "", **options: Any) -> dict[str, Any]:
    """Runs any command for one machine, and returns what its `--json` prints."""
    timeout = options.pop("timeout", None)
    words = list(arguments)
    for name, value in options.items():
        option = "--" + name.strip("_").replace("_", "-")
        if value is True:
            words.append(option)
        elif value is not None and value is not False:
            # Python's own str refuses an int of more than 4300 digits.
            words.append(f"{option}={Decimal(value) if isinstance(value, int) else value}")
    seconds = None if timeout is None else float(timeout)
    reply = send({"arguments": words, "input": input, "timeout": seconds})
    for note in reply.get("notes", ()):
        if not note.startswith(_QUIET_NOTES):
            warnings.warn("altsym: " + note, stacklevel=2)
    answer: dict[str, Any] = reply["answer"]
    return answer


def _group(group: Any, options: dict[str, Any]) -> Group:
    field = options.pop("field", None)
    if isinstance(group, Group) and field is not None:
        raise BadInput("give the field to altsym.Group")
    return group if isinstance(group, Group) else Group(group, field=field)


def _ask(command: str, group: Any, options: dict[str, Any]) -> dict[str, Any]:
    group = _group(group, options)
    if options.get("out") is not None:  # The server stays in the folder in which it started.
        options = {**options, "out": os.path.abspath(options["out"])}
    return request([command, *group._arguments], group._text, **options)


def _integer(digits: str) -> int:
    """Python's own int refuses more than 4300 digits, and takes quadratic time."""
    half = len(digits) // 2
    if half < 300:
        return int(digits)
    scale: int = 10**half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])


def _points(group: Group, points: Iterable[Any]) -> str | None:
    return ",".join(str(group._notation.number(point)) for point in points) or None


def _classes(group: Group, classes: list[list[Any]]) -> list[list[Any]]:
    return [[group._notation.point(number) for number in numbers] for numbers in classes]


class Verdict:
    """`verdict` is "symmetric" or "alternating", which count as true, or "no" or "probably-no"."""

    def __init__(self, answer: dict[str, Any]) -> None:
        self.verdict: str = answer["verdict"]
        self.degree: int | None = answer["degree"]
        self.reason: str = answer["reason"]

    def __bool__(self) -> bool:
        return self.verdict in ("symmetric", "alternating")

    def __repr__(self) -> str:
        return f"<{self.verdict} {self.degree}>" if self else f"<{self.verdict}: {self.reason}>"


class Recognition(Verdict):
    """A verdict and, if it is positive, the isomorphism. `images` are those of the generators."""

    def __init__(self, group: Group, options: dict[str, Any]) -> None:
        answer = _ask("recognise", group, options)
        super().__init__(answer)
        self._group, self._options = group, {**options, "seed": answer["seed"]}
        self._natural = group._notation.natural(self.degree if self and self.degree else 1)
        self._image_texts = answer["images"]
        self._certificate: str | None = None
        self.images = self._natural.elements(answer["images"]) if self else None
        self.scalars: int | None = answer.get("scalars")

    def save(self, path: str | os.PathLike[str], force: bool = False) -> None:
        """Writes the certificate. Only with `force` does it replace a file of another kind."""
        if not self:
            raise BadInput(f"there is no isomorphism, for the verdict is {self.verdict}")
        # Few callers want the certificate, so it is made only now. The seed repeats the run.
        answer = _ask("recognise", self._group, {**self._options, "out": path, "force": force})
        if answer["images"] != self._image_texts:
            raise AltsymError("the group, or altsym, has changed since the recognition")

    def _map(self, command: str, text: str) -> dict[str, Any]:
        if self._certificate is None:
            with tempfile.TemporaryDirectory() as folder:
                self.save(Path(folder, "certificate"))
                self._certificate = Path(folder, "certificate").read_text(encoding="utf-8")
        return request([command, "-", text], self._certificate)

    def image(self, element: Any) -> Any:
        """Returns the permutation of `degree` points for an element, or None for a non-member."""
        text = self._map("image", self._group._notation.text([element]))["images"][0]
        return None if text is None else self._natural.elements([text])[0]

    def preimage(self, permutation: Any) -> Any:
        """Returns the element that a permutation of `degree` points stands for."""
        answer = self._map("preimage", self._natural.text([permutation] if self else []))
        return self._group._notation.elements(answer["elements"])[0]


class Factor(NamedTuple):
    """A simple group, and how often it is a composition factor."""

    name: str
    order: int
    multiplicity: int


class Chain(NamedTuple):
    """A base, the lengths of the basic orbits, and strong generators."""

    base: list[Any]
    orbit_lengths: list[int]
    generators: list[Any]


def recognise(group: Any, **options: Any) -> Recognition:
    """Tells whether the group is isomorphic to A_n or S_n, and finds the isomorphism."""
    return Recognition(_group(group, options), options)


def giant(group: Any, **options: Any) -> Verdict:
    """Tells whether the group is the alternating or symmetric group of its points."""
    return Verdict(_ask("giant", group, options))


def verify(path: str | os.PathLike[str], **options: Any) -> bool:
    """Tells whether a certificate is valid. A file that is no certificate raises BadInput."""
    return bool(request(["verify", os.path.abspath(path)], **options)["valid"])


def order(group: Any, **options: Any) -> int:
    """Returns the number of elements."""
    return _integer(_ask("order", group, options)["order"])


def factors(group: Any, **options: Any) -> list[Factor]:
    """Returns the composition factors."""
    found = _ask("factors", group, options)["factors"]
    return [Factor(f["name"], _integer(f["order"]), int(f["multiplicity"])) for f in found]


def series(group: Any, **options: Any) -> list[Any]:
    """Returns the groups of a composition series, from the whole group down."""
    group = _group(group, options)
    found = _ask("factors", group, {**options, "series": True})["series"]
    return [group._notation.group(subgroup["generators"]) for subgroup in found]


def orbits(group: Any, **options: Any) -> list[list[Any]]:
    """Returns the orbits on the points."""
    group = _group(group, options)
    return _classes(group, _ask("orbits", group, options)["orbits"])


def blocks(group: Any, points: Iterable[Any] = (), **options: Any) -> list[list[Any]] | None:
    """Returns minimal blocks, or the finest that join the points; None unless it is imprimitive."""
    group = _group(group, options)
    found = _ask("blocks", group, {**options, "points": _points(group, points)})["blocks"]
    return None if found is None else _classes(group, found)


def structure(group: Any, **options: Any) -> list[dict[str, Any]]:
    """Returns the factors of a normal series, with the keys of the command's `levels`."""
    group = _group(group, options)
    return [
        {**level, "orbit": group._notation.point(level["orbit"]), "order": _integer(level["order"])}
        for level in _ask("structure", group, options)["levels"]
    ]


def presentation(group: Any, **options: Any) -> dict[str, Any]:
    """Returns `relators` and `subwords` in GAP's notation, and the generators' `images`."""
    group = _group(group, options)
    answer = _ask("presentation", group, options)
    images = group._notation.elements(answer["images"])
    return {"relators": answer["relators"], "subwords": answer["subwords"], "images": images}


def contains(group: Any, element: Any, **options: Any) -> bool:
    """Tells whether an element is a member. The group is analysed only for the first."""
    group = _group(group, options)
    options["elements"] = group._notation.text([element])
    members = _ask("contains", group, options)["members"]
    if len(members) != 1:
        raise BadInput(f"{element!r:.60} is not one element")
    return bool(members[0])


def random(group: Any, count: int | None = None, **options: Any) -> Any:
    """Returns a member that is exactly uniform, or a list of `count` independent ones."""
    group = _group(group, options)
    found = _ask("random", group, {**options, "count": count})["elements"]
    elements = group._notation.elements(found)
    return elements[0] if count is None else elements


def word(group: Any, element: Any, letters: bool = False, **options: Any) -> str:
    """Writes a member in the generators: as an ATLAS program, or with `letters` as g1*g2^-1."""
    group = _group(group, options)
    options.update(elements=group._notation.text([element]), letters=letters)
    answer = _ask("word", group, options)
    return str(answer["words"][0] if letters else answer["program"])


def evaluate(group: Any, program: str, **options: Any) -> list[Any] | bool:
    """Returns the outputs of an ATLAS program, or whether the claims of its `chor` lines hold."""
    group = _group(group, options)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "program").write_text(program, encoding="utf-8")
        answer = _ask("evaluate", group, {**options, "program": Path(folder, "program")})
    if "holds" in answer:
        return bool(answer["holds"])
    return list(group._notation.elements(answer["elements"]))


def chain(group: Any, base: Iterable[Any] = (), **options: Any) -> Chain:
    """Returns a base that starts with the given points, and strong generators."""
    group = _group(group, options)
    answer = _ask("chain", group, {**options, "base": _points(group, base)})
    generators = group._notation.elements(answer["generators"])
    return Chain(_classes(group, [answer["base"]])[0], answer["orbit_lengths"], generators)


def stabiliser(group: Any, points: Iterable[Any], **options: Any) -> Any:
    """Returns the subgroup that fixes each of one or more points."""
    group = _group(group, options)
    options["points"] = _points(group, points)
    return group._notation.group(_ask("stabiliser", group, options)["generators"])


def closure(group: Any, elements: Iterable[Any], **options: Any) -> Any:
    """Returns the normal closure of some elements."""
    group = _group(group, options)
    options["elements"] = group._notation.text(list(elements))
    return group._notation.group(_ask("closure", group, options)["generators"])


def write(group: Any, format: str, **options: Any) -> str:
    """Returns the generators as text for "gap", "magma", "sympy", "meataxe", "json" or "cycles"."""
    return str(_ask("write", group, {**options, "format": format, "out": None})["text"])


def explain(question: str, group: Any, **options: Any) -> list[dict[str, Any]]:
    """Returns the steps by which a question such as "order" or "recognise" is answered."""
    return list(_ask(question, group, {**options, "explain": True})["steps"])


def _counted(degree: int, options: dict[str, Any]) -> dict[str, Any]:
    lengths = options.get("lengths")
    if isinstance(lengths, Iterable) and not isinstance(lengths, str):
        options["lengths"] = ",".join(map(str, lengths))
    return request(["count"], degree=degree, **options)


def count(degree: int, **options: Any) -> int:
    """Counts the elements of S_n, or with `alternating=True` of A_n, that meet one condition.

    It is `exponent=60`, `order=60`, `lengths=[1, 3]`, `cycle_type="2^3 5"` or `power_type="2^2"`.
    """
    return _integer(_counted(degree, options)["count"])


def proportion(degree: int, **options: Any) -> Decimal:
    """Returns the share of the elements that `count` counts, to the precision of a float."""
    return Decimal(str(_counted(degree, options)["proportion"]))


recognize = recognise
stabilizer = stabiliser
