package altsym.cli.question;

import altsym.cli.console.Answer;
import altsym.explain.Step;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The part of an answer that {@code --explain} adds. */
final class Explanation {
  private Explanation() {}

  /** The plain lines are comments, so that a GROUP or a program in the answer can still be read. */
  static void addTo(Answer answer, List<Step> steps) {
    answer.key("steps", keys(steps)).line("# steps:");
    addLines(answer, steps, "#   ");
  }

  private static List<Map<String, Object>> keys(List<Step> steps) {
    return steps.stream().map(Explanation::keys).toList();
  }

  private static Map<String, Object> keys(Step step) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("method", step.method());
    keys.put("outcome", step.outcome());
    keys.put("times", step.times());
    keys.put("seconds", seconds(step));
    keys.put("steps", keys(step.steps()));
    return keys;
  }

  private static void addLines(Answer answer, List<Step> steps, String indent) {
    for (Step step : steps) {
      String times = step.times() == 1 ? "" : " " + step.times() + " times";
      answer.line(
          indent + step.method() + ": " + step.outcome() + times + " (" + seconds(step) + " s)");
      addLines(answer, step.steps(), indent + "  ");
    }
  }

  private static BigDecimal seconds(Step step) {
    return BigDecimal.valueOf(step.seconds()).setScale(6, RoundingMode.HALF_UP);
  }
}
