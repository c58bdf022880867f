package altsym.internal.structure.reduce;

import altsym.internal.chain.proof.TableChain;
import altsym.internal.structure.proof.OrderAlone;
import altsym.internal.structure.simple.Composition;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.structure.Analysis;
import altsym.structure.CompositionFactor;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A group of so small a degree that plain Schreier-Sims ends before any other method has begun. */
final class TinyGroup extends ShortCut {
  /** The symmetric group is the dearest, and at this degree it takes as long as its levels do. */
  private static final int MOST_POINTS = 32;

  private final int degree;
  private final TableChain chain;
  private final BigInteger order;

  private TinyGroup(Problem problem) {
    super(problem.withoutShortCuts());
    degree = problem.group.degree();
    chain = new TableChain(degree);
    problem.group.generators().forEach(generator -> chain.add(Images.of(generator)));
    order = chain.order();
  }

  static boolean applies(Problem problem) {
    return problem.takesShortCuts() && problem.group.degree() <= MOST_POINTS;
  }

  static Optional<Analysis> of(Problem problem) {
    return Optional.of(Steps.derive("schreier-generators", () -> new TinyGroup(problem)));
  }

  @Override
  public BigInteger order() {
    return order;
  }

  @Override
  public boolean contains(Permutation permutation) {
    return chain.contains(Images.of(permutation));
  }

  @Override
  public List<CompositionFactor> factors() {
    return Composition.fromOrder(degree, order)
        .orElseGet(
            () ->
                Steps.prove("derived-series", this::isSoluble)
                    ? OrderAlone.cyclic(order)
                    : full().factors());
  }

  private boolean isSoluble() {
    TableChain term = chain;
    for (TableChain next = term.derived();
        !next.order().equals(term.order());
        next = next.derived()) {
      term = next;
    }
    return term.order().equals(BigInteger.ONE);
  }
}
