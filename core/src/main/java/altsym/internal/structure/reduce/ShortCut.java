package altsym.internal.structure.reduce;

import altsym.internal.group.Word;
import altsym.perm.Permutation;
import altsym.structure.Analysis;
import altsym.structure.Chain;
import altsym.structure.NamedLevel;
import altsym.structure.Presentation;
import altsym.structure.SeriesStep;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An analysis that finds the order and the members in a way of its own. The questions that it does
 * not override go to a full analysis, which is made when the first of them is asked.
 */
abstract class ShortCut implements Analysis {
  private final Function<BigInteger, Analysis> inFull;
  private @Nullable Analysis full;

  /** Takes the way to a full analysis, which is told the order. */
  ShortCut(Function<BigInteger, Analysis> inFull) {
    this.inFull = inFull;
  }

  final Analysis full() {
    if (full == null) {
      full = inFull.apply(order());
    }
    return full;
  }

  @Override
  public Chain chain(int[] basePrefix) {
    return full().chain(basePrefix);
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    return full().stabiliser(points);
  }

  @Override
  public Presentation presentation() {
    return full().presentation();
  }

  @Override
  public List<NamedLevel> levels() {
    return full().levels();
  }

  @Override
  public List<SeriesStep<Permutation>> series() {
    return full().series();
  }

  @Override
  public Permutation random(RandomGenerator random) {
    return full().random(random);
  }

  @Override
  public List<Word> words(List<Word> generators, List<Permutation> members) {
    return full().words(generators, members);
  }
}
