"""The answers, against SymPy and plain Python. clients/test installs the package for them."""

import itertools
import math
import random
from decimal import Decimal
from pathlib import Path

import numpy
import pytest
from sympy import Matrix
from sympy.combinatorics import Permutation, PermutationGroup
from sympy.combinatorics.named_groups import AlternatingGroup, DihedralGroup, SymmetricGroup

import altsym

S5 = [[1, 2, 3, 4, 0], [1, 0, 2, 3, 4]]


def sparse_permutation(rng, degree):
    images = list(range(degree))
    moved = rng.sample(range(degree), rng.randint(2, min(degree, 5)))
    for point, image in zip(moved, rng.sample(moved, len(moved))):
        images[point] = image
    return Permutation(images)


def on_pairs(group):
    pairs = [frozenset(pair) for pair in itertools.combinations(range(group.degree), 2)]
    return [{pair: frozenset(map(g, pair)) for pair in pairs} for g in group.generators]


@pytest.mark.parametrize("seed", range(25))
def test_answers_agree_with_sympy(seed):
    rng = random.Random(seed)
    degree = rng.randint(2, 10)
    group = PermutationGroup([sparse_permutation(rng, degree) for _ in range(3)])
    other, point = sparse_permutation(rng, degree), rng.randrange(degree)
    member = altsym.random(group, seed=seed)
    assert group.contains(member)
    assert altsym.order(group) == group.order()
    assert altsym.contains(group, other) == group.contains(other)
    assert altsym.orbits(group) == sorted(sorted(orbit) for orbit in group.orbits())
    assert math.prod(f.order**f.multiplicity for f in altsym.factors(group)) == group.order()
    assert math.prod(level["order"] for level in altsym.structure(group)) == group.order()
    assert altsym.evaluate(group, altsym.word(group, member)) == [member]
    for ours, theirs in [(altsym.stabiliser(group, [point]), group.stabilizer(point)),
                         (altsym.closure(group, [member]), group.normal_closure(member))]:
        assert ours.is_subgroup(theirs) and ours.order() == theirs.order()
    chain = altsym.chain(group, base=[point])
    assert chain.base[0] == point and math.prod(chain.orbit_lengths) == group.order()
    assert all(map(group.contains, chain.generators))


def test_other_questions():
    assert altsym.blocks(DihedralGroup(6), [0, 3]) == [[0, 3], [1, 4], [2, 5]]
    assert altsym.blocks(S5) is None
    assert [group.order() for group in altsym.series(SymmetricGroup(4))] == [24, 12, 4, 2, 1]
    assert altsym.giant(AlternatingGroup(9)).verdict == "alternating"
    assert not altsym.giant(DihedralGroup(9))
    assert altsym.word(S5, S5[1], letters=True) in ("g2", "g2^-1")
    assert altsym.evaluate(S5, "chor 1 4") is False
    assert altsym.order(altsym.presentation(S5)["images"]) == 120
    assert altsym.order(altsym.write(S5, "magma")) == 120
    assert all("outcome" in step for step in altsym.explain("order", S5))
    assert len({tuple(altsym.random(SymmetricGroup(30))) for _ in range(5)}) == 5


@pytest.mark.parametrize("group", [
    S5, [tuple(g) for g in S5], [[i + 1 for i in g] for g in S5], numpy.array(S5),
    numpy.array(S5, dtype=numpy.uint8) + 1, [Permutation(g) for g in S5],
    on_pairs(SymmetricGroup(5)), [{"a": 1, 1: (), (): None, None: -2, -2: "a"}, {"a": 1, 1: "a"}],
])
def test_answers_have_the_callers_type_and_numbering(group):
    found = altsym.recognise(group)
    assert (found.verdict, found.degree, altsym.order(group)) == ("symmetric", 5, 120)
    first = group[0]
    back = found.preimage(found.image(first))
    assert type(back) is type(first) is type(found.images[0]) is type(altsym.random(group))
    assert numpy.all(back == first) and numpy.all(found.image(first) == found.images[0])
    assert set(altsym.orbits(group)[0]) == set(first)


def test_points_may_be_named():
    group = altsym.Group([["b", "c", "a", "d"]], points="abcd")
    assert altsym.orbits(group) == [["a", "b", "c"], ["d"]]
    assert altsym.contains(group, list("cabd")) and altsym.contains(group, {"x": "x"})
    assert not altsym.contains(group, {"a": "x", "x": "a"})


def test_the_isomorphism_is_one(tmp_path, monkeypatch):
    pairs = on_pairs(AlternatingGroup(7))
    numbers = {pair: number for number, pair in enumerate(pairs[0])}
    group = PermutationGroup([Permutation([numbers[g[p]] for p in numbers]) for g in pairs])
    found = altsym.recognise(group)
    x, y = altsym.random(group, 2, seed=1)
    assert found.image(x * y) == found.image(x) * found.image(y)
    altsym.close()
    assert found.preimage(found.image(x)) == x
    assert found.image(Permutation(0, 1, size=21)) is None
    with pytest.raises(altsym.BadInput, match="odd"):
        found.preimage(Permutation(0, 1))
    monkeypatch.chdir(tmp_path)
    found.save("a7.json")
    assert altsym.verify("a7.json")
    Path("a7.json").write_text(Path("a7.json").read_text().replace("alternating", "symmetric"))
    assert not altsym.verify("a7.json")
    with pytest.raises(altsym.BadInput, match="verdict is no"):
        altsym.recognise(DihedralGroup(5)).image(Permutation(0, 1))


@pytest.mark.parametrize("kind", [list, numpy.array, Matrix])
def test_matrices(kind):
    # SL(2,4) is A_5, and SL(2,5) is 2.A_5.
    group = [kind([[2, 0], [0, 3]]), kind([[1, 1], [1, 0]])]
    found = altsym.recognise(group, field=4)
    assert (found.verdict, found.degree) == ("alternating", 5)
    back = found.preimage(found.image(group[0]))
    assert isinstance(back, type(group[0])) and numpy.all(back == group[0])
    cover = altsym.Group([kind([[1, 1], [0, 1]]), kind([[0, -1], [1, 0]])], field=5)
    assert altsym.order(cover) == 120 and altsym.recognise(cover, projective=True).scalars == 2
    assert not altsym.contains(cover, kind([[2, 0], [0, 1]]))


def test_text_and_files(tmp_path):
    (tmp_path / "group").write_text("Group((1,2,3),(1,2));")
    assert altsym.order(tmp_path / "group") == altsym.order(["(1,2,3)", "(1,2)"]) == 6
    assert altsym.order("Sym(3000)") == math.factorial(3000)
    assert altsym.stabiliser("Sym(3)", [1]) == ["(2,3)"]
    assert altsym.order([]) == altsym.order([[0]]) == altsym.order([Permutation([])]) == 1


def test_counts():
    elements = list(SymmetricGroup(6).elements)
    types = [g.cycle_structure for g in elements]
    assert altsym.count(6, exponent=10**5000) == sum(20 % g.order() == 0 for g in elements)
    assert altsym.count(6, order=4, alternating=True) == 90
    assert altsym.proportion(4, order=4) == Decimal("0.25")
    assert 0 < altsym.proportion(1000, exponent=2) < Decimal("1e-1000")
    assert altsym.count(6, lengths=range(2, 7)) == altsym.count(6, lengths="2..n") == 265
    assert altsym.count(6, cycle_type="2^2") == types.count({2: 2, 1: 2})
    assert altsym.count(6, power_type=3) == sum(t.get(3) == 1 for t in types)


@pytest.mark.parametrize("group, options", [
    ([(1, 2, 3), (1, 2)], {}), ([(1, 2), (1, 2, 3)], {}), ([[1, 0], [2, 1]], {}), ([[0, 0]], {}),
    ([1, 0], {}), ([["a", "b"]], {}), ([[[0, 1], [1, 0]]], {}), ([{1: 2}], {}), ([{1, 0}], {}),
    ({1: 2, 2: 1}, {}), (5, {}), (Permutation(0, 1), {}), ("(1,1)", {}), (S5, {"sede": 1}),
    (S5, {"field": 5}), ([[[0.5]]], {"field": 5}), ([[[0]]], {"field": 5}),
    ([[[1]]], {"field": 6}), ([[[-1]]], {"field": 9}),
])
def test_what_could_be_misread_is_refused(group, options):
    with pytest.raises(altsym.BadInput):
        altsym.order(group, **options)
