package altsym.internal.recognition.procedure;

import altsym.recognition.Effort;
import altsym.recognition.Verdict;

/**
 * The outcome of one run of a {@link Procedure}.
 *
 * @param degree the degree found, or 0 if the verdict is not positive
 */
public record Trial(Verdict verdict, int degree, Effort effort) {}
