package altsym.recognition;

import altsym.group.Internal;

/**
 * The outcome of one run of a {@link Procedure}.
 *
 * @param degree the degree found, or 0 if the verdict is not positive
 */
@Internal
public record Trial(Verdict verdict, int degree, Effort effort) {}
