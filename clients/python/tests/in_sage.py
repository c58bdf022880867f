"""The answers for Sage's groups, against Sage. Run it with `sage -python`."""

from sage.all import GF, SL, ZZ, Permutation, PermutationGroup, SymmetricGroup, matrix

import altsym

labels = [(1, 2), (3, 4), (5, 6), "x", -1]
for group in (
    SymmetricGroup(6),
    PermutationGroup([[("a", "b", "c", "d", "e")], [("a", "b")]]),
    PermutationGroup([[tuple(labels)], [tuple(labels[:3])]], domain=labels),
    SL(2, GF(4, "z")),
    SL(4, 2),
):
    found = altsym.recognise(group)
    x, y = altsym.random(group, 2, seed=1)
    assert altsym.order(group) == group.order() and x.parent() is group and x in group
    assert found.image(x * y) == found.image(x) * found.image(y)
    assert found.image(x).parent() is SymmetricGroup(found.degree)
    assert found.preimage(found.image(x)) == x
    if hasattr(group, "domain"):
        point = group.domain()[1]
        assert altsym.orbits(group) == [list(group.domain())]
        fixing = altsym.stabiliser(group, [point])
        assert fixing.order() * group.degree() == group.order()
        assert all(g.dict()[point] == point for g in fixing.gens())

assert altsym.order(PermutationGroup([])) == 1
assert altsym.random([Permutation([2, 3, 1])]).signature() == 1
assert altsym.order([matrix(ZZ, [[1, -1], [0, 1]])], field=7) == 7
nine = GF(9, "z")
generators = [g.matrix() for g in SL(2, nine).gens()]
assert altsym.order(generators) == 720 and altsym.random(generators).det() == 1
other = GF(9, "i", modulus=[1, 0, 1])
try:
    altsym.order([matrix(other, [[other.gen()]])])
except altsym.BadInput as refusal:
    assert "Conway" in str(refusal)
else:
    raise AssertionError("a field with another polynomial was misread")
