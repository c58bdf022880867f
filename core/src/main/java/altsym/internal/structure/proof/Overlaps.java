package altsym.internal.structure.proof;

import altsym.internal.chain.Element;
import altsym.internal.perm.Incidence;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks out of many elements those that may fail to commute with another.
 *
 * <p><b>Statement.</b> Each element that is left out commutes with the given one: their supports
 * are disjoint, or they were tested.
 */
public final class Overlaps {
  private final List<Element> elements;
  private final List<Element> dense = new ArrayList<>();
  private final List<Element> sparse = new ArrayList<>();
  private final @Nullable Incidence arrows;

  /** Indexes the sparse ones among some elements by the points that they move. */
  public Overlaps(List<Element> elements) {
    this.elements = List.copyOf(elements);
    elements.forEach(element -> (element.isSparse() ? sparse : dense).add(element));
    arrows =
        sparse.size() <= Images.FEW_GENERATORS
            ? null
            : new Incidence(
                sparse.get(0).degree(), sparse.stream().map(Element::toPermutation).toList());
  }

  /** Returns a list that holds all those that do not commute with an element of the same degree. */
  public List<Element> of(Element element) {
    if (arrows == null) {
      return elements;
    }
    Permutation own = element.toPermutation();
    List<Element> found = new ArrayList<>(dense);
    for (int index : arrows.moving(Images.support(own))) {
      if (!Images.commute(sparse.get(index).toPermutation(), own)) {
        found.add(sparse.get(index));
      }
    }
    return found;
  }
}
