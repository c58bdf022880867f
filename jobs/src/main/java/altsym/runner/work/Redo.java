package altsym.runner.work;

import java.util.function.Predicate;

/**
 * Picks the items of a stored run that are to be done again, in a job with one row for each item.
 *
 * @param rowType the record with all the columns
 * @param isOutdated tells whether a row is to be replaced
 */
public record Redo<R extends Record>(Class<R> rowType, Predicate<R> isOutdated) {}
