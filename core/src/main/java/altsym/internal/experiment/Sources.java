package altsym.internal.experiment;

import altsym.Altsym;
import altsym.experiment.ElementSource;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.matrix.MatrixGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.AnalysedGroup;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** The built-in sources of random elements. */
public final class Sources {
  /** As in every command; each trial mixes the generators afresh. */
  public static final ElementSource PRODUCT_REPLACEMENT = new Standard();

  /**
   * Exactly uniform and independent: by shuffling in a giant, and else from an analysis of the
   * group.
   */
  public static final ElementSource UNIFORM = new Uniform(true);

  /**
   * The same law, but never by shuffling. It is slower, and gives the very elements that release
   * 1.1.0 drew.
   */
  public static final ElementSource UNIFORM_BY_ANALYSIS = new Uniform(false);

  private Sources() {}

  private static final class Standard implements ElementSource {
    @Override
    public String name() {
      return "product-replacement";
    }

    @Override
    public <E> Prepared<E> prepare(BlackBoxGroup<E> given) {
      return new Prepared<>() {
        @Override
        public Elements<E> start(BlackBoxGroup<E> group, int degree, RandomGenerator random) {
          return new Mixed<>(new ProductReplacement<>(group, random, degree));
        }

        @Override
        public boolean isStandard() {
          return true;
        }
      };
    }
  }

  private record Mixed<E>(ProductReplacement<E> slots) implements ElementSource.Elements<E> {
    @Override
    public E next() {
      return slots.next();
    }

    @Override
    public Optional<ElementSource.Elements<E>> copy(
        BlackBoxGroup<E> group, RandomGenerator random) {
      return Optional.of(new Mixed<>(slots.copy(group, random)));
    }
  }

  private record Uniform(boolean shuffles) implements ElementSource {
    @Override
    public String name() {
      return "uniform";
    }

    @Override
    public <E> Prepared<E> prepare(BlackBoxGroup<E> given) {
      Function<RandomGenerator, E> members = members(given);
      return (group, degree, random) -> new Members<>(members, random);
    }

    @SuppressWarnings("unchecked") // E is Permutation or Matrix as the group's class is.
    private <E> Function<RandomGenerator, E> members(BlackBoxGroup<E> group) {
      if (group instanceof MatrixGroup matrices) {
        return ((AnalysedGroup<E>) Altsym.analyse(matrices, 0))::random;
      } else if (group instanceof PermutationGroup points) {
        if (!shuffles || points.degree() < 3 || !Generation.isGiant(points)) {
          return ((AnalysedGroup<E>) Altsym.analyse(points))::random;
        }
        int degree = points.degree();
        return Generation.isEven(points)
            ? random -> (E) Images.randomEven(degree, random)
            : random -> (E) Permutation.random(degree, random);
      }
      throw new BadInputException("uniform elements need a group of permutations or matrices");
    }
  }

  private record Members<E>(Function<RandomGenerator, E> members, RandomGenerator random)
      implements ElementSource.Elements<E> {
    @Override
    public E next() {
      return members.apply(random);
    }

    @Override
    public Optional<ElementSource.Elements<E>> copy(BlackBoxGroup<E> group, RandomGenerator other) {
      return Optional.of(new Members<>(members, other));
    }
  }
}
