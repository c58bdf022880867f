package altsym.internal.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.internal.number.Primes;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;

/** An isomorphism below degree 5, as a table of at most 24 entries. */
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
    return 2 * table.size() >= Primes.factorial(degree).intValueExact()
        && table.keySet().stream()
            .allMatch(
                key ->
                    group.isIdentity(of(key)) == key.isIdentity()
                        && visitRelations(key, group::equal));
  }

  /** Looks an element up. */
  public Optional<Permutation> image(E element) {
    return table.entrySet().stream()
        .filter(entry -> group.equal(entry.getValue(), element))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
