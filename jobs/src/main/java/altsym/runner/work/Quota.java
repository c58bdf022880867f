package altsym.runner.work;

/**
 * A rule by which each lane ends early: with the item that brings some event, such as a miss, to a
 * given count. Items beyond that one may have been done by then, and a summary must leave them out.
 *
 * @param pointer where a stored tally has the number of those events, as a JSON pointer
 */
public record Quota(String pointer, long count) {}
