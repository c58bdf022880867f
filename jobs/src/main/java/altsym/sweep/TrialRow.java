package altsym.sweep;

import org.jspecify.annotations.Nullable;

/**
 * The row of one trial, which ran once, at the largest budget of the sweep; or of one run of
 * splitting.
 *
 * @param epsilon null if the budget was given in rounds
 * @param groupSeed the seed of {@code scramble}, if the group has one
 * @param degree the degree in a positive answer
 * @param replay the command that repeats the trial, unless its outcome is correct
 * @param source missing in the rows of release 1.0.0, like the columns after it
 * @param budget missing in the rows of release 1.1.0, like the columns after it
 * @param plugin the fingerprint of the plug-ins
 * @param survivors for a run of splitting, how many of its searches missed in each round
 */
public record TrialRow(
    String group,
    int n,
    String algorithm,
    @Nullable Double epsilon,
    long trial,
    long seed,
    @Nullable Long groupSeed,
    String outcome,
    @Nullable String verdict,
    @Nullable Integer degree,
    long rounds,
    long randomElements,
    long products,
    double seconds,
    @Nullable String message,
    @Nullable String replay,
    String source,
    boolean projective,
    int revision,
    @Nullable Long budget,
    @Nullable String condition,
    @Nullable String plugin,
    @Nullable Integer searches,
    @Nullable String survivors) {
  String lane() {
    return Cell.key(source, algorithm, n, group);
  }
}
