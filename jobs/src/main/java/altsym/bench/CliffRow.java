package altsym.bench;

import org.jspecify.annotations.Nullable;

/**
 * One timed question of the search for cliffs.
 *
 * @param degree the number of points, or the dimension
 * @param entries the size of the input: the points that each generator moves, or its entries
 * @param cpuSeconds the processor time of the thread that asked, without that of its helpers; the
 *     time by the clock where that is not known
 * @param method the step that took most time itself, after the step that tried it
 * @param status {@code ok}, {@code timeout}, {@code refused}, {@code wrong} or {@code error}
 */
public record CliffRow(
    long item,
    String kind,
    String question,
    String generators,
    int degree,
    long entries,
    double seconds,
    double cpuSeconds,
    String method,
    String status,
    @Nullable String message,
    String replay) {}
