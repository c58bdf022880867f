package altsym.internal.experiment;

import altsym.Altsym;
import altsym.experiment.ElementSource;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.matrix.MatrixGroup;
import altsym.perm.PermutationGroup;
import altsym.structure.AnalysedGroup;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The built-in sources of random elements. */
public final class Sources {
  /** As in every command; each trial mixes the generators afresh. */
  public static final ElementSource PRODUCT_REPLACEMENT = new Standard();

  /** Exactly uniform and independent, from an analysis of the group that the trial cannot see. */
  public static final ElementSource UNIFORM = new Uniform();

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

  private static final class Uniform implements ElementSource {
    @Override
    public String name() {
      return "uniform";
    }

    @Override
    public <E> Prepared<E> prepare(BlackBoxGroup<E> given) {
      AnalysedGroup<E> analysed = analysed(given);
      return (group, degree, random) -> new Members<>(analysed, random);
    }

    @SuppressWarnings("unchecked") // E is Permutation or Matrix as the group's class is.
    private static <E> AnalysedGroup<E> analysed(BlackBoxGroup<E> group) {
      if (group instanceof MatrixGroup matrices) {
        return (AnalysedGroup<E>) Altsym.analyse(matrices, 0);
      } else if (group instanceof PermutationGroup permutations) {
        return (AnalysedGroup<E>) Altsym.analyse(permutations);
      }
      throw new BadInputException("uniform elements need a group of permutations or matrices");
    }
  }

  private record Members<E>(AnalysedGroup<E> analysed, RandomGenerator random)
      implements ElementSource.Elements<E> {
    @Override
    public E next() {
      return analysed.random(random);
    }

    @Override
    public Optional<ElementSource.Elements<E>> copy(BlackBoxGroup<E> group, RandomGenerator other) {
      return Optional.of(new Members<>(analysed, other));
    }
  }
}
