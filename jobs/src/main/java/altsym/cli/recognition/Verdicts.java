package altsym.cli.recognition;

import altsym.cli.console.Answer;
import altsym.recognition.Effort;
import altsym.recognition.Verdict;
import org.jspecify.annotations.Nullable;

/** The part of the answer that {@code giant} and {@code recognise} share. */
final class Verdicts {
  private Verdicts() {}

  /** The first plain line is the verdict, and the degree too if the verdict is positive. */
  static Answer answer(
      Verdict verdict, @Nullable Integer degree, String reason, Effort effort, double epsilon) {
    Answer answer =
        new Answer()
            .key("verdict", verdict)
            .key("degree", degree)
            .line(verdict.isPositive() ? verdict + " " + degree : verdict.toString())
            .labelled("reason", reason);
    if (verdict == Verdict.PROBABLY_NO) {
      answer.labelled("epsilon", epsilon);
    }
    return answer
        .key("rounds", effort.rounds())
        .key("random_elements", effort.randomElements())
        .key("products", effort.products());
  }
}
