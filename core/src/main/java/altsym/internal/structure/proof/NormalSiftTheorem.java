package altsym.internal.structure.proof;

import altsym.internal.chain.Element;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The Normal Sift Theorem, 6.1 of Babai, Luks and Seress.
 *
 * <p><b>Statement.</b> Let G = G_0 ≥ G_1 ≥ … ≥ G_k be normal subgroups, and let a part of each
 * factor G_i / G_(i+1) be known, with generators and relators. Say that an element <em>sifts</em>
 * if it is a product of known elements, one for each factor, modulo G_k. If the generators of G,
 * the relators of each known part, and the conjugates of its generators by those of G all sift,
 * then every known part is the whole factor.
 *
 * <p><b>Proof.</b> From the last factor upwards, the products of known elements of the factors from
 * the i-th on are a group modulo G_k, by the relators, and G normalises it, by the conjugates. For
 * i = 0 that group holds the generators of G, so there the conjugates are not needed.
 */
public final class NormalSiftTheorem {
  /** What is known of one factor of a normal series. */
  public interface KnownPart {
    /**
     * Tells whether it is by its construction a group that the whole group normalises, modulo the
     * later factors.
     */
    boolean isAlwaysNormal();

    /**
     * Shows elements that generate it to a visitor until that returns false, and tells whether it
     * never did. What is added meanwhile may be left out.
     *
     * @param view a homomorphism that is applied to each element, as early as can be
     */
    boolean visitGenerators(UnaryOperator<Element> view, Predicate<Element> visitor);

    /**
     * Visits elements as {@link #visitGenerators} does. Once they are sifted, they are relators
     * that define the known part.
     *
     * @param all false to leave out identities, and what follows from the part being normalised by
     *     the whole group
     */
    boolean visitRelators(boolean all, UnaryOperator<Element> view, Predicate<Element> visitor);
  }

  private final List<Element> generators;
  private final Overlaps conjugators;
  private final List<? extends KnownPart> parts;
  private final UnaryOperator<Element> view;

  /** Takes the generators of G, the known parts, and a homomorphism with its kernel in G_k. */
  public NormalSiftTheorem(
      List<Element> generators, List<? extends KnownPart> parts, UnaryOperator<Element> view) {
    this.generators = generators.stream().map(view).toList();
    this.parts = parts;
    this.view = view;
    conjugators = new Overlaps(this.generators);
  }

  /**
   * Tells whether all the elements sift.
   *
   * @param persists whether to go on to the later factors after a failure, which suits a caller
   *     that keeps what does not sift
   * @param progress is told the number of a factor as each of its generators is taken up
   */
  public boolean holds(Predicate<Element> sifts, boolean persists, IntConsumer progress) {
    boolean holds = generators.stream().allMatch(sifts);
    for (int index = 0; index < parts.size() && (holds || persists); index++) {
      holds &= holdsAt(index, sifts, progress);
    }
    return holds;
  }

  /** Tells whether the conjugates and the relators of one factor sift. */
  private boolean holdsAt(int index, Predicate<Element> sifts, IntConsumer progress) {
    KnownPart part = parts.get(index);
    if (index == parts.size() - 1 && part.isAlwaysNormal()) {
      return true;
    }
    Predicate<Element> conjugatesSift =
        generator -> {
          progress.accept(index);
          return conjugators.of(generator).stream()
              .map(generator::conjugate)
              .allMatch(each -> each.sameAs(generator) || sifts.test(each));
        };
    return (index == 0 || part.visitGenerators(view, conjugatesSift))
        && part.visitRelators(false, view, sifts);
  }
}
