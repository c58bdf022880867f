package altsym.sweep;

import altsym.internal.recognition.procedure.Procedure;
import altsym.internal.recognition.procedure.Trial;
import altsym.recognition.Verdict;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One group, degree, algorithm and source of a sweep, with what theory says of it. The manifest
 * keeps it, so that a later release judges the trials by the algorithm that ran them.
 *
 * @param words the arguments that give the group to {@code altsym replay}
 * @param scrambled whether the generators depend on a seed
 * @param truth the right verdict; {@code NO} stands for either kind of no
 * @param trueDegree the degree that a positive answer must name, or 0 for any
 * @param budgets the rounds allowed for each epsilon of the sweep, in increasing order
 * @param boundPerRound a proven bound on the chance that one round misses
 * @param predictedPerRound that chance itself under uniform random elements, where it is known
 * @param projective whether the group is taken modulo its scalars
 */
public record Cell(
    String group,
    List<String> words,
    boolean scrambled,
    int n,
    Procedure algorithm,
    Verdict truth,
    int trueDegree,
    List<Long> budgets,
    double boundPerRound,
    @Nullable Double predictedPerRound,
    ElementSource source,
    boolean projective) {
  /** The manifests of release 1.0.0 name no source. */
  public Cell {
    source = Objects.requireNonNullElse(source, ElementSource.PRODUCT_REPLACEMENT);
  }

  /** Returns what the cells for the different sources have in common. */
  String place() {
    return algorithm + " at " + n + " on " + group;
  }

  /** Returns the name of the cell's lane. */
  String key() {
    return (source == ElementSource.UNIFORM ? "uniform " : "") + place();
  }

  /** Returns the seed from which those of the trials come. */
  long seed(long runSeed) {
    return Seeds.derive(runSeed, key());
  }

  /** All the algorithms get the same scrambled group, so that they can be compared. */
  @Nullable Long groupSeed(long runSeed) {
    return scrambled ? Seeds.derive(runSeed, group + " at " + n) : null;
  }

  /** Returns the rounds that each trial was allowed. */
  public long fullBudget() {
    return budgets.get(budgets.size() - 1);
  }

  /** Returns the exact miss rate at a budget, where it is known. */
  public OptionalDouble predicted(long budget) {
    return predictedPerRound == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.pow(predictedPerRound, (double) budget));
  }

  /** Returns the proven bound on the miss rate at a budget. */
  public double bound(long budget) {
    return Math.pow(boundPerRound, (double) budget);
  }

  Outcome judge(Trial trial) {
    Verdict verdict = trial.verdict();
    if (verdict == Verdict.PROBABLY_NO) {
      return truth.isPositive() ? Outcome.MISS : Outcome.CORRECT;
    }
    // It claims only to have found a subgroup, which other groups may have too.
    if (algorithm == Procedure.GENERATORS) {
      return Outcome.CORRECT;
    }
    boolean rightDegree = !verdict.isPositive() || trueDegree == 0 || trial.degree() == trueDegree;
    return verdict == truth && rightDegree ? Outcome.CORRECT : Outcome.WRONG;
  }

  /** Returns the command that repeats a trial on one machine. */
  String replay(int revision, double epsilon, long seed, @Nullable Long groupSeed) {
    List<String> command = new ArrayList<>(List.of("altsym", "replay"));
    command.addAll(words);
    command.addAll(
        List.of(
            "--algorithm",
            algorithm.toString(),
            "--degree",
            "" + n,
            "--epsilon",
            "" + epsilon,
            "--seed",
            "" + seed));
    if (groupSeed != null) {
      command.addAll(List.of("--group-seed", "" + groupSeed));
    }
    if (source == ElementSource.UNIFORM) {
      command.addAll(List.of("--source", source.toString()));
    }
    if (projective) {
      command.add("--projective");
    }
    if (algorithm.revision() > 1) {
      command.addAll(List.of("--revision", "" + revision));
    }
    return Text.command(command);
  }
}
