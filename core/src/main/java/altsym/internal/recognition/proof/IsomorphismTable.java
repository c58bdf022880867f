package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import altsym.internal.number.Primes;
import altsym.internal.task.Steps;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * <b>Statement.</b> Let the generators of G have proposed images that generate a subgroup H of
 * index at most 2 in S_n. Choose a word in the images for each h in H, and let f(h) be that word in
 * the generators. Suppose f(hx) = f(h)g for each h and each generator g with image x, and f(h) = 1
 * only for h = 1. Then f is an isomorphism from H, which is A_n or S_n, to G.
 *
 * <p>For f is then a homomorphism with trivial kernel, whose image holds the generators. This
 * serves below degree 5, where the table of f has at most 24 entries.
 */
public final class IsomorphismTable<E> implements Lifts<E> {
  /** Below this degree the alternating group is not simple, and the maps are tables. */
  public static final int LEAST_SIMPLE_DEGREE = 5;

  private final BlackBoxGroup<E> group;
  private final int degree;
  private final List<Permutation> images;
  private final Map<Permutation, E> table = new LinkedHashMap<>();

  /** Takes for each product of the images the same product of the generators. */
  public IsomorphismTable(BlackBoxGroup<E> group, int degree, List<Permutation> images) {
    this.group = group;
    this.degree = degree;
    this.images = images;
    List<Permutation> found = new ArrayList<>(List.of(Permutation.identity(degree)));
    table.put(found.get(0), group.identity());
    for (int next = 0; next < found.size(); next++) {
      for (int index = 0; index < images.size(); index++) {
        Permutation product = found.get(next).multiply(images.get(index));
        if (!table.containsKey(product)) {
          table.put(product, group.multiply(of(found.get(next)), group.generators().get(index)));
          found.add(product);
        }
      }
    }
  }

  @Override
  public E of(Permutation permutation) {
    return Objects.requireNonNull(table.get(permutation));
  }

  @Override
  public boolean visitRelations(BiPredicate<E, E> visitor) {
    return table.keySet().stream().allMatch(key -> visitRelations(key, visitor));
  }

  private boolean visitRelations(Permutation key, BiPredicate<E, E> visitor) {
    for (int index = 0; index < images.size(); index++) {
      if (!visitor.test(
          of(key.multiply(images.get(index))),
          group.multiply(of(key), group.generators().get(index)))) {
        return false;
      }
    }
    return true;
  }

  /** Checks that the table is a homomorphism with trivial kernel from a group of index ≤ 2. */
  public boolean isIsomorphism() {
    return Steps.prove(
        "multiplication-table",
        () ->
            2 * table.size() >= Primes.factorial(degree).intValueExact()
                && table.keySet().stream()
                    .allMatch(
                        key ->
                            group.isIdentity(of(key)) == key.isIdentity()
                                && visitRelations(key, group::equal)));
  }

  /** Looks an element up. */
  public Optional<Permutation> image(E element) {
    return table.entrySet().stream()
        .filter(entry -> group.equal(entry.getValue(), element))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
