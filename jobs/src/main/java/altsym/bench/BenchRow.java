package altsym.bench;

import org.jspecify.annotations.Nullable;

/**
 * One timed run.
 *
 * @param retainedBytes the heap that an answer keeps alive, measured for run 0 only
 * @param fault why the run does not count: a wrong answer, or what it threw
 */
public record BenchRow(
    String name,
    String operation,
    long run,
    long seed,
    double seconds,
    @Nullable Long products,
    @Nullable Long allocatedBytes,
    @Nullable Long retainedBytes,
    @Nullable String fault) {}
