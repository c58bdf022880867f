package altsym.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Product replacement on elements that are already mixed, or that need not be. Unlike {@link
 * altsym.group.ProductReplacement} it costs nothing to start, and its elements can be taken down a
 * chain of subgroups.
 */
public final class Slots {
  private final List<Element> elements;
  private final RandomGenerator random;
  private @Nullable Element accumulator;

  /** Starts from at least two elements. */
  public Slots(List<Element> elements, RandomGenerator random) {
    this.elements = new ArrayList<>(elements);
    this.random = random;
  }

  /** Returns the elements in the slots. The list is live. */
  public List<Element> elements() {
    return elements;
  }

  /** Multiplies one slot by a random other, which keeps the group that they generate. */
  public Element replace(int slot) {
    int other = (slot + 1 + random.nextInt(elements.size() - 1)) % elements.size();
    elements.set(slot, elements.get(slot).times(elements.get(other)));
    return elements.get(slot);
  }

  /** Replaces a random slot, and returns the product of all the replacements made in this way. */
  public Element next() {
    Element product = replace(random.nextInt(elements.size()));
    accumulator = accumulator == null ? product : accumulator.times(product);
    return accumulator;
  }

  /** Starts that product afresh, from the first slot. */
  public void restart() {
    accumulator = elements.get(0);
  }
}
