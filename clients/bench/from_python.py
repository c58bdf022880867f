"""Times altsym.order beside SymPy's order in the same process, conversion included. See `run`."""

import random
import statistics
import time

from sympy.combinatorics import Permutation, PermutationGroup

import altsym

FAMILIES = ["Sym({n})", "wreath(Sym(4), Sym({n}/4))", "wreath(Cyclic(2), Cyclic({n}/2))",
            "Cyclic({n})"]


def copies(expression, count):
    """Renumbers the points at random, so that no answer comes from the server's memory."""
    script = {}
    exec(altsym.write(expression, "sympy"), script)
    group, rng = script["G"], random.Random(count)
    shuffles = [Permutation(rng.sample(range(group.degree), group.degree)) for _ in range(count)]
    return [PermutationGroup([g ^ shuffle for g in group.generators]) for shuffle in shuffles]


def milliseconds(order, groups, expected):
    """Returns the median, of as many groups as take about three seconds."""
    times = []
    for group in groups:
        start = time.perf_counter()
        answer = order(group)
        times.append(time.perf_counter() - start)
        assert answer == expected
        if sum(times) > 3:
            break
    return 1000 * statistics.median(times)


def main():
    for warm_up in (100, 1000, 10000):
        milliseconds(altsym.order, copies("Sym(10)", warm_up), 3628800)
        small = milliseconds(altsym.order, copies("Sym(10)", 200), 3628800)
        print(f"altsym.order of S_10, after {warm_up} more questions: {small:.3f} ms")
    print("\n| group | altsym, ms | SymPy, ms | ratio |\n|---|--:|--:|--:|")
    for expression in (family.format(n=n) for n in (12, 20, 40) for family in FAMILIES):
        order = altsym.order(expression)
        milliseconds(altsym.order, copies(expression, 500), order)
        groups = copies(expression, 41)
        ours = milliseconds(altsym.order, groups, order)
        theirs = milliseconds(PermutationGroup.order, groups, order)
        print(f"| `{expression}` | {ours:.3f} | {theirs:.3f} | {theirs / ours:.1f} |", flush=True)


if __name__ == "__main__":
    main()
