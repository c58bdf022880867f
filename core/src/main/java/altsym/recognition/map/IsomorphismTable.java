package altsym.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.group.Primes;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Isomorphisms below degree 5, as tables of at most 24 entries. */
public final class IsomorphismTable {
  /** Below this degree the alternating group is not simple, and the maps are tables. */
  public static final int LEAST_SIMPLE_DEGREE = 5;

  private IsomorphismTable() {}

  /** Returns, for each product of the images, the same product of the generators. */
  public static <E> Map<Permutation, E> preimages(
      BlackBoxGroup<E> group, int degree, List<Permutation> images) {
    Map<Permutation, E> table = new LinkedHashMap<>();
    List<Permutation> found = new ArrayList<>(List.of(Permutation.identity(degree)));
    table.put(found.get(0), group.identity());
    for (int next = 0; next < found.size(); next++) {
      E element = Objects.requireNonNull(table.get(found.get(next)));
      for (int index = 0; index < images.size(); index++) {
        Permutation product = found.get(next).multiply(images.get(index));
        if (!table.containsKey(product)) {
          table.put(product, group.multiply(element, group.generators().get(index)));
          found.add(product);
        }
      }
    }
    return table;
  }

  /** Checks that the table is a homomorphism with trivial kernel from a group of index ≤ 2. */
  public static <E> boolean isIsomorphism(
      BlackBoxGroup<E> group, int degree, List<Permutation> images, Map<Permutation, E> table) {
    if (2 * table.size() < Primes.factorial(degree).intValueExact()) {
      return false;
    }
    for (Map.Entry<Permutation, E> entry : table.entrySet()) {
      if (group.isIdentity(entry.getValue()) != entry.getKey().isIdentity()) {
        return false;
      }
      for (int index = 0; index < images.size(); index++) {
        E product = Objects.requireNonNull(table.get(entry.getKey().multiply(images.get(index))));
        if (!group.equal(
            product, group.multiply(entry.getValue(), group.generators().get(index)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Looks an element up. */
  public static <E> Optional<Permutation> image(
      BlackBoxGroup<E> group, Map<Permutation, E> table, E element) {
    return table.entrySet().stream()
        .filter(entry -> group.equal(entry.getValue(), element))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
