package altsym.recognition;

/**
 * The answer of a test in {@link Giants}.
 *
 * @param degree the number of points
 * @param reason the grounds for the verdict, in words; the wording may change
 */
public record GiantResult(Verdict verdict, int degree, String reason, Effort effort) {}
