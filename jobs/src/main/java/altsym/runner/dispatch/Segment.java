package altsym.runner.dispatch;

/** The items from {@code from} up to {@code to} of the lane at position {@code lane}. */
public record Segment(int lane, long from, long to) {}
