package altsym.sweep;

import altsym.experiment.Search;
import altsym.internal.experiment.Sources;
import altsym.recognition.Verdict;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import altsym.sweep.plugin.Toolbox;
import com.fasterxml.jackson.annotation.JsonGetter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One group, degree, algorithm and source of a sweep, with what theory says of it. The manifest
 * keeps it, so that a later release judges the trials by the algorithm that ran them, and needs no
 * plug-in.
 *
 * @param words the arguments that give the group to {@code altsym replay}
 * @param scrambled whether the generators depend on a seed
 * @param truth the right verdict, where {@code NO} stands for either kind of no; null if the
 *     algorithm only waits for an event
 * @param trueDegree the degree that a positive answer must name, or 0 for any
 * @param budgets the rounds of each of the sweep's {@link Budgets}, in increasing order
 * @param boundPerRound a proven bound on the chance that one round misses, where there is one
 * @param predictedPerRound that chance itself under uniform random elements, where it is known
 * @param projective whether the group is taken modulo its scalars
 * @param condition what {@code find} looks for
 * @param approximations unproven miss rates, by budget
 */
public record Cell(
    String group,
    List<String> words,
    boolean scrambled,
    int n,
    String algorithm,
    @Nullable Verdict truth,
    int trueDegree,
    List<Long> budgets,
    @Nullable Double boundPerRound,
    @Nullable Double predictedPerRound,
    String source,
    boolean projective,
    @Nullable String condition,
    Map<Long, Double> approximations) {
  /** Takes names as the manifest spells them too. Those of release 1.0.0 name no source. */
  public Cell {
    algorithm = algorithm.toLowerCase(Locale.ROOT).replace('_', '-');
    source =
        Objects.requireNonNullElse(source, Sources.PRODUCT_REPLACEMENT.name())
            .toLowerCase(Locale.ROOT)
            .replace('_', '-');
    approximations = Objects.requireNonNullElse(approximations, Map.of());
  }

  /** Format 1 spells names as in {@code GIANT_CLASSIC}. */
  @JsonGetter("algorithm")
  String storedAlgorithm() {
    return algorithm.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  @JsonGetter("source")
  String storedSource() {
    return source.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** Returns what the cells for the different sources have in common. */
  String place() {
    return place(algorithm, n, group);
  }

  private static String place(String algorithm, int n, String group) {
    return algorithm + " at " + n + " on " + group;
  }

  boolean hasUsualSource() {
    return source.equals(Sources.PRODUCT_REPLACEMENT.name());
  }

  /** Returns the name of the cell's lane. */
  String key() {
    return key(source, algorithm, n, group);
  }

  static String key(String source, String algorithm, int n, String group) {
    return (source.equals(Sources.PRODUCT_REPLACEMENT.name()) ? "" : source + " ")
        + place(algorithm, n, group);
  }

  /** Returns the seed from which those of the trials come. */
  long seed(long runSeed) {
    return Seeds.derive(runSeed, key());
  }

  /** All the algorithms get the same scrambled group, so that they can be compared. */
  @Nullable Long groupSeed(long runSeed) {
    return scrambled ? Seeds.derive(runSeed, group + " at " + n) : null;
  }

  /**
   * Tells whether the algorithm only waits for an event, and so gives no answer that could be
   * wrong.
   */
  public boolean awaitsEvent() {
    return truth == null;
  }

  /** Tells whether there is anything to find. A group that is no giant, say, cannot be missed. */
  public boolean canMiss() {
    return truth == null || truth.isPositive();
  }

  /** Returns the rounds that each trial was allowed. */
  public long fullBudget() {
    return budgets.get(budgets.size() - 1);
  }

  /** Returns the exact miss rate at a budget, where it is known. */
  public @Nullable Double predicted(long budget) {
    return predictedPerRound == null ? null : Math.pow(predictedPerRound, (double) budget);
  }

  /** Returns the proven bound on the miss rate at a budget, where there is one. */
  public @Nullable Double bound(long budget) {
    return boundPerRound == null ? null : Math.pow(boundPerRound, (double) budget);
  }

  /** Returns a conjectured or asymptotic miss rate at a budget, where there is one. */
  public @Nullable Double approximation(long budget) {
    return approximations.get(budget);
  }

  /** Tells whether an answer is the truth. */
  boolean agreesWith(Search.Claim claim) {
    return claim.verdict() == truth
        && (!claim.verdict().isPositive() || trueDegree == 0 || claim.degree() == trueDegree);
  }

  /**
   * Returns the command that repeats a trial on one machine, for each seed.
   *
   * @param budget the option and value that give the budget
   * @param options those that all cells of the sweep need
   */
  LongFunction<String> replay(
      int revision, List<String> budget, List<String> options, @Nullable Long groupSeed) {
    List<String> before = new ArrayList<>(List.of("altsym", "replay"));
    before.addAll(words);
    before.addAll(List.of("--algorithm", algorithm, "--degree", "" + n));
    before.addAll(budget);
    before.add("--seed");
    List<String> after = new ArrayList<>();
    if (groupSeed != null) {
      after.addAll(List.of("--group-seed", "" + groupSeed));
    }
    if (!hasUsualSource()) {
      after.addAll(List.of("--source", source));
    }
    if (projective) {
      after.add("--projective");
    }
    if (Math.max(revision, Toolbox.builtInRevision(algorithm)) > 1) {
      after.addAll(List.of("--revision", "" + revision));
    }
    if (condition != null) {
      after.addAll(List.of(condition.split(" ", 2)));
    }
    after.addAll(options);
    String head = Text.command(before) + " ";
    String tail = after.isEmpty() ? "" : " " + Text.command(after);
    return seed -> head + seed + tail;
  }
}
