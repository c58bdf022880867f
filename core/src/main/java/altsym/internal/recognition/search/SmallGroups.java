package altsym.internal.recognition.search;

import altsym.group.BlackBoxGroup;
import altsym.group.StraightLineProgram;
import altsym.internal.number.Primes;
import altsym.internal.recognition.proof.IsomorphismTable;
import altsym.internal.recognition.proof.Listing;
import altsym.internal.recognition.search.Refuted.Proof;
import altsym.perm.Permutation;
import altsym.recognition.Isomorphism;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Settles the degrees up to 6 exactly, by listing the elements of the group. */
public final class SmallGroups<E> {
  /** Up to here a list is short, and the searches for larger degrees have exceptions. */
  public static final int LARGEST_DEGREE = 6;

  /** The exponent of S_6. */
  public static final int EXPONENT = 60;

  /** The order of S_6. */
  private static final int LARGEST_ORDER = 720;

  private final TracedGroup<E> group;
  private final List<Traced<E>> elements;

  private SmallGroups(TracedGroup<E> group, List<Traced<E>> elements) {
    this.group = group;
    this.elements = elements;
  }

  /** Lists the group, unless it is larger than S_6. */
  public static <E> Optional<SmallGroups<E>> enumerate(TracedGroup<E> group) {
    return Listing.elements(group, LARGEST_ORDER).map(all -> new SmallGroups<>(group, all));
  }

  /** Returns the isomorphism at the least admitted degree that the order fits. */
  public Isomorphism<E> recognise(IntPredicate admitted) throws Refuted {
    int order = elements.size();
    int degree =
        IntStream.rangeClosed(1, LARGEST_DEGREE)
            .filter(admitted.and(n -> factorial(n) == order || factorial(n) == 2 * order))
            .findFirst()
            .orElseThrow(() -> new Refuted(Proof.LISTING, "its order is " + order));
    Optional<Isomorphism<E>> found =
        degree < IsomorphismTable.LEAST_SIMPLE_DEGREE ? byTable(degree) : byRelations(degree);
    return found.orElseThrow(
        () ->
            new Refuted(
                Proof.LISTING,
                "its order is " + order + ", but no elements have the right relations"));
  }

  private static int factorial(int degree) {
    return Primes.factorial(degree).intValueExact();
  }

  /** At degrees 5 and 6 the automorphisms permute the elements of order 3, so any serves as t. */
  private Optional<Isomorphism<E>> byRelations(int degree) {
    return elements.stream()
        .filter(element -> group.hasOrder(element, 3))
        .findFirst()
        .flatMap(
            t ->
                elements.stream()
                    .map(s -> group.subgroup(degree, s, t))
                    .filter(Optional::isPresent)
                    .findFirst())
        .flatMap(subgroup -> subgroup.orElseThrow().extend());
  }

  /** Tries every pair of elements as the preimages of two generating permutations. */
  private Optional<Isomorphism<E>> byTable(int degree) {
    List<Permutation> targets = generatingPair(degree, elements.size() == factorial(degree));
    for (Traced<E> first : elements) {
      for (Traced<E> second : elements) {
        BlackBoxGroup<E> pair =
            new Generated<>(group.counted(), List.of(first.value, second.value));
        Optional<Isomorphism<E>> onPair = tabulate(pair, degree, targets);
        if (onPair.isPresent()) {
          List<Permutation> images =
              group.original().generators().stream()
                  .map(generator -> onPair.get().image(generator).orElseThrow())
                  .toList();
          return tabulate(group.original(), degree, images);
        }
      }
    }
    return Optional.empty();
  }

  private static <E> Optional<Isomorphism<E>> tabulate(
      BlackBoxGroup<E> group, int degree, List<Permutation> images) {
    return Isomorphism.verify(
        group, degree, new StraightLineProgram.Builder(images.size()).build(), images);
  }

  /** Returns two cycles, on the first few points and on the last few. */
  private static List<Permutation> generatingPair(int degree, boolean symmetric) {
    int length = symmetric ? Math.min(2, degree) : degree < 3 ? 0 : 3;
    int from = symmetric ? 0 : degree - length;
    return List.of(
        Permutation.cycle(degree, IntStream.range(0, length).toArray()),
        Permutation.cycle(degree, IntStream.range(from, degree).toArray()));
  }

  private record Generated<E>(BlackBoxGroup<E> parent, List<E> generators)
      implements BlackBoxGroup<E> {
    @Override
    public E identity() {
      return parent.identity();
    }

    @Override
    public E multiply(E a, E b) {
      return parent.multiply(a, b);
    }

    @Override
    public E invert(E a) {
      return parent.invert(a);
    }

    @Override
    public boolean equal(E a, E b) {
      return parent.equal(a, b);
    }
  }
}
