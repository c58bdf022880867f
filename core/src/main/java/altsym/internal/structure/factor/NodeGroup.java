package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.chain.Window;
import altsym.internal.chain.search.ChainedGroup;
import altsym.internal.chain.search.Verification;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.CompositionFactor;
import altsym.structure.SeriesStep;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Some members that fix a node of a small level, with a chain for their action on its children. */
final class NodeGroup {
  /** Up to here a presentation takes the Schreier generators, which are many but short. */
  private static final int FEW_POINTS = 64;

  final Window children;

  /** Its strong generators are all products of {@link #generators}. */
  final StabiliserChain chain;

  final List<Element> generators = new ArrayList<>();
  private final ActingGroup acting;

  /** An upper bound on the order, if one has been proven. */
  private final Optional<BigInteger> bound;

  private @Nullable StabiliserChain localChain;

  NodeGroup(ActingGroup acting, Window children, Optional<BigInteger> bound) {
    this.acting = acting;
    this.children = children;
    this.bound = bound;
    chain = StabiliserChain.startingWith(acting.group.identity(), children);
  }

  boolean isFull() {
    return chain.reaches(bound);
  }

  /** Enlarges the group by an element if it is new on the children, and tells whether it was. */
  boolean offer(Element element) {
    Element siftee = chain.sift(element);
    if (siftee.fixes(children)) {
      return false;
    }
    Element generator = siftee.named();
    generators.add(generator);
    chain.addGenerator(generator);
    if (acting.isRandomised()) {
      chain.growAtRandom(generators, acting.numbers, bound);
    } else {
      chain.complete();
    }
    return true;
  }

  /** Stops as soon as the visitor has enlarged this group, for then the proof has failed. */
  boolean visitRelators(boolean all, UnaryOperator<Element> view, Predicate<Element> visitor) {
    int count = generators.size();
    Predicate<Element> viewing =
        each -> visitor.test(view.apply(each)) && generators.size() == count;
    return (acting.isRandomised() && (!all || children.size() > FEW_POINTS))
        ? Verification.run(chain, acting.numbers, viewing)
        : chain.visitSchreierGenerators(viewing);
  }

  private PermutationGroup local() {
    return PermutationGroup.of(
        children.size(), generators.stream().map(each -> Images.wrap(each.on(children))).toList());
  }

  /** Returns a chain on the children alone, once the group is full. */
  StabiliserChain localChain() {
    if (localChain == null) {
      localChain = ChainedGroup.of(local(), chain.order(), new SplittableRandom(0)).chain();
    }
    return localChain;
  }

  List<CompositionFactor> factors(Composer composer) {
    return composer.factors(local(), chain.order());
  }

  void visitSteps(Composer composer, BiConsumer<CompositionFactor, List<Element>> visitor) {
    for (SeriesStep<Permutation> step : composer.series(local(), chain.order())) {
      visitor.accept(step.factor(), step.generators().stream().map(this::lift).toList());
    }
  }

  /**
   * Returns a member that acts on the children as given: what sifting multiplies its inverse by.
   */
  private Element lift(Permutation local) {
    Element alone = Element.only(acting.degree, children, local);
    return alone.times(chain.sift(alone.inverse()));
  }
}
