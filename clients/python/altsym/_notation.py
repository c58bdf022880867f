"""Translates between the caller's permutations and matrices, and the text that altsym speaks.

What is sent is always the JSON of `altsym write --format json`, which leaves nothing to guess.
"""

from __future__ import annotations

import json
import math
import operator
import os
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from importlib import import_module
from typing import Any

from ._server import BadInput, send


class Notation:
    """How a caller writes elements. This class itself is for text, which stays as it is."""

    def text(self, elements: Sequence[Any]) -> str:
        """Returns elements as altsym reads them."""
        return ",".join(elements)

    def elements(self, texts: Sequence[str]) -> list[Any]:
        """Returns the elements that altsym has printed."""
        return list(texts)

    def group(self, texts: Sequence[str]) -> Any:
        """Returns the group with the generators that altsym has printed."""
        return self.elements(texts)

    def number(self, point: Any) -> Any:
        """Returns what altsym calls one of the caller's points."""
        return point

    def point(self, number: Any) -> Any:
        return number

    def natural(self, degree: int) -> Notation:
        """Returns the notation for the images under an isomorphism to A_n or S_n."""
        return self


class Permutations(Notation):
    """Lists, tuples or arrays of images. altsym numbers the points in order, from `first`."""

    def __init__(self, points: Sequence[Hashable], sample: Any, first: int = 1) -> None:
        self.points, self.sample, self.first = points, sample, first
        self.numbers = {point: number for number, point in enumerate(points, first)}
        if len(self.numbers) < len(points):
            raise BadInput("a point is listed twice")

    def moves(self, element: Any) -> Mapping[Any, Any]:
        """Returns an element of any kind as a map on points; those left out are fixed."""
        if isinstance(element, Mapping):
            return element
        if hasattr(element, "array_form"):  # SymPy counts from 0, whatever the group does.
            start = self.points.start if isinstance(self.points, range) else 0
            return {i + start: image + start for i, image in enumerate(element.array_form)}
        if _is_sage(element) and hasattr(element, "dict"):
            moves: Mapping[Any, Any] = element.dict()
            return moves
        images = _plain(element)
        # A cycle such as (1, 2) must not pass for the images of the first two points.
        if len(images) < len(self.points):
            raise BadInput(f"{element!r:.60} is no list of the images of {len(self.points)} points")
        if isinstance(self.points, range):
            return dict(enumerate(images, self.points.start))
        if len(images) > len(self.points):
            raise BadInput(f"{element!r:.60} has more images than there are points")
        return dict(zip(self.points, images))

    def text(self, elements: Sequence[Any]) -> str:
        all_moves = [self.moves(element) for element in elements]
        numbers = dict(self.numbers)
        for element, moves in zip(elements, all_moves):
            if moves.keys() != set(moves.values()):
                raise BadInput(f"{element!r:.60} is no permutation of {list(moves)!r:.60}")
            for point in moves.keys() - numbers.keys():  # If it moves one, it is no member.
                numbers[point] = self.first + len(numbers)
        lists = [[numbers[moves.get(point, point)] for point in numbers] for moves in all_moves]
        keys = {"degree": len(numbers), "zero_based": self.first == 0, "generators": lists}
        return json.dumps(keys, separators=(",", ":"))

    def elements(self, texts: Sequence[str]) -> list[Any]:
        elements = []
        for text in texts:
            places = list(range(len(self.points)))
            for written in re.findall(r"\(([^)]+)\)", text):
                cycle = [int(number) - self.first for number in written.split(",")]
                for place, image in zip(cycle, cycle[1:] + cycle[:1]):
                    places[place] = image
            elements.append(self.element(places))
        return elements

    def element(self, places: list[int]) -> Any:
        """Returns the element that takes points[i] to points[places[i]], of the sample's type."""
        if hasattr(self.sample, "array_form"):
            return type(self.sample)(places)
        if hasattr(self.sample, "_generate_new"):
            # Sage's constructors test membership in GAP, and mistake tuple points for cycles.
            return self.sample._generate_new([place + 1 for place in places])
        images = [self.points[place] for place in places]
        if isinstance(self.sample, Mapping):
            return dict(zip(self.points, images))
        if _is_sage(self.sample):
            return import_module("sage.all").Permutation(images)
        if hasattr(self.sample, "dtype"):
            return import_module("numpy").array(images, dtype=self.sample.dtype)
        return tuple(images) if isinstance(self.sample, tuple) else images

    def group(self, texts: Sequence[str]) -> Any:
        generators = self.elements(texts or ["()"])
        if hasattr(self.sample, "array_form"):
            return import_module("sympy.combinatorics").PermutationGroup(generators)
        if hasattr(self.sample, "_generate_new"):
            return import_module("sage.all").PermutationGroup(
                generators, domain=self.sample.parent().domain(), canonicalize=False)
        return generators

    def number(self, point: Any) -> Any:
        if point not in self.numbers:
            raise BadInput(f"{point!r} is no point of the group")
        return self.numbers[point]

    def point(self, number: Any) -> Any:
        return self.points[number - self.first]

    def natural(self, degree: int) -> Notation:
        sample = self.sample
        if hasattr(sample, "_generate_new"):
            sample = import_module("sage.all").SymmetricGroup(degree).one()
        elif hasattr(sample, "dtype"):
            sample = import_module("numpy").arange(0)
        return Permutations(range(self.first, self.first + degree), sample)


class Matrices(Notation):
    """Matrices over GF(size). c0 + c1 z + ... has the number c0 + c1 p + ..., for Conway's z."""

    def __init__(self, size: int, sample: Any) -> None:
        self.size, self.sample = size, sample
        self.prime = next((p for p in range(2, math.isqrt(size) + 1) if size % p == 0), size)
        self.ring = _finite_ring(sample)

    def rows(self, element: Any) -> list[list[int]]:
        ring = _finite_ring(element)
        if ring is not None and ring.order() != self.size:
            raise BadInput(f"a matrix is over {ring}, but the group is over GF({self.size})")
        if ring is not None and self.prime != self.size:
            sage = import_module("sage.all")
            if not ring.is_field() or (
                    ring.modulus() != sage.conway_polynomial(self.prime, ring.degree())):
                raise BadInput(f"{ring} must be a field that is defined by its Conway polynomial")
            numbers = {x: int(x.polynomial().change_ring(sage.ZZ)(self.prime))
                       for x in set(_matrix(element).list())}
            return [[numbers[x] for x in row] for row in _matrix(element)]
        # Unlike int, operator.index refuses to round 1/2 or 0.5.
        whole: Any = operator.index if ring is None else int
        try:
            rows = [[whole(x) for x in _plain(row)] for row in _plain(_matrix(element))]
        except TypeError:
            raise BadInput(f"{element!r:.60} is no matrix of integers") from None
        return [[x % self.size for x in row] for row in rows] if self.prime == self.size else rows

    def text(self, elements: Sequence[Any]) -> str:
        keys = {"field": self.size, "generators": [self.rows(element) for element in elements]}
        return json.dumps(keys, separators=(",", ":"))

    def elements(self, texts: Sequence[str]) -> list[Any]:
        if not texts:
            return []
        # altsym prints powers of Z(q). It has the Conway polynomials to make numbers of them.
        arguments = ["write", "-", "--from=gap", "--format=json"]
        reply = send({"arguments": arguments, "input": f"Group([{','.join(texts)}]);"})
        return [self.element(rows) for rows in json.loads(reply["answer"]["text"])["generators"]]

    def element(self, rows: list[list[Any]]) -> Any:
        if self.ring is not None and self.prime != self.size:
            integer = import_module("sage.all").ZZ
            rows = [[self.ring(integer(x).digits(self.prime) or 0) for x in row] for row in rows]
        if _is_sage(self.sample):
            matrix, parent = _matrix(self.sample).parent()(rows), self.sample.parent()
            in_group = _matrix(self.sample) is not self.sample
            return parent.element_class(parent, matrix, check=False) if in_group else matrix
        if hasattr(self.sample, "dtype"):
            return import_module("numpy").array(rows)
        return type(self.sample)(rows) if hasattr(self.sample, "is_Matrix") else rows

    def natural(self, degree: int) -> Notation:
        if _is_sage(self.sample):
            identity = import_module("sage.all").SymmetricGroup(degree).one()
            return Permutations(range(1, degree + 1), identity)
        is_array = hasattr(self.sample, "dtype")
        return Permutations(range(degree), import_module("numpy").arange(0) if is_array else [])


def _is_sage(value: Any) -> bool:
    return type(value).__module__.startswith("sage.")


def _matrix(element: Any) -> Any:
    """An element of one of Sage's matrix groups wraps its matrix."""
    return element.matrix() if "matrix_gps" in type(element).__module__ else element


def _finite_ring(element: Any) -> Any:
    """Returns the ring of a matrix of Sage's if it is finite, and else None."""
    matrix = _matrix(element)
    is_sage_matrix = _is_sage(matrix) and hasattr(matrix, "nrows")
    return matrix.base_ring() if is_sage_matrix and matrix.base_ring().is_finite() else None


def _plain(values: Any) -> list[Any]:
    values = values.tolist() if hasattr(values, "tolist") else values
    if isinstance(values, (str, Mapping)) or not hasattr(values, "__getitem__"):
        raise BadInput(f"{values!r:.60} stands where a list was expected")
    return list(values)


class Group:
    """A group that has been converted once, to be asked many questions.

    `generators` is anything that the questions take as a group. `field=q` makes it matrices over
    GF(q). `points` names the places of lists of images, if they are not 0..n-1 or 1..n.
    """

    def __init__(self, generators: Any, *, field: int | None = None,
                 points: Iterable[Hashable] | None = None) -> None:
        self._notation, self._text, self._arguments = Notation(), "", ["-"]
        if isinstance(generators, os.PathLike):
            self._arguments = [os.path.abspath(generators)]
        elif isinstance(generators, str):
            self._text = generators
        else:
            elements = _generators(generators)
            if elements and all(isinstance(element, str) for element in elements):
                self._text = json.dumps({"generators": elements})
            else:
                self._notation = _notation(elements, field, points)
                self._text, field = self._notation.text(elements), None
            self._arguments.append("--from=json")
        if field is not None:
            self._arguments.append(f"--field={field}")


def _generators(group: Any) -> list[Any]:
    if _is_sage(group) and hasattr(group, "gens"):
        return list(group.gens()) or [group.one()]
    if hasattr(group, "generators"):
        return list(group.generators)
    if isinstance(group, Mapping) or not isinstance(group, Iterable):
        raise BadInput(f"{group!r:.60} is neither a group nor a list of generators")
    return list(group)


def _notation(elements: list[Any], field: int | None, points: Iterable[Any] | None) -> Notation:
    sample = elements[0] if elements else []
    ring = _finite_ring(sample)
    if field is not None or ring is not None:
        if not elements or (field is not None and field < 2):
            raise BadInput("a matrix group needs a generator, and a prime power as its field")
        return Matrices(int(field or ring.order()), sample)
    if points is not None:
        return Permutations(list(points), sample)
    if hasattr(sample, "array_form"):
        size = max(len(getattr(element, "array_form", ())) for element in elements)
        notation = Permutations(range(max(size, 1)), sample, 0)
    elif hasattr(sample, "_generate_new"):
        ones = [element for element in elements if hasattr(element, "_generate_new")]
        sample = max(ones, key=lambda element: int(element.parent().degree()))
        notation = Permutations(list(sample.parent().domain()) or [1], sample)
    elif isinstance(sample, Mapping):
        keys = [key for element in elements if isinstance(element, Mapping) for key in element]
        notation = Permutations(list(dict.fromkeys(keys)) or [1], sample)
    else:
        images = _plain(_matrix(sample))
        if not all(hasattr(image, "__index__") for image in images):
            raise BadInput(f"{sample!r:.60} is no list of integers. Matrices need field=q, and "
                           "other points need dicts or altsym.Group(generators, points=...)")
        first = 1 if images and 0 not in images else 0
        notation = Permutations(range(first, first + max(len(images), 1)), sample, first)
    for element in elements[1:]:
        if not notation.moves(element).keys() <= notation.numbers.keys():
            raise BadInput(f"{element!r:.60} has other points than the first generator")
    return notation
