package altsym.sweep;

import org.jspecify.annotations.Nullable;

/**
 * The row of one trial, which ran once, at the smallest epsilon of the sweep.
 *
 * @param groupSeed the seed of {@code scramble}, if the group has one
 * @param degree the degree in a positive answer
 * @param replay the command that repeats the trial, unless its outcome is correct
 * @param source missing in the rows of release 1.0.0, like the columns after it
 */
public record TrialRow(
    String group,
    int n,
    String algorithm,
    double epsilon,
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
    int revision) {}
