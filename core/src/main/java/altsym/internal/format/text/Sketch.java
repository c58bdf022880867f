package altsym.internal.format.text;

/**
 * The start of a text as evidence of its dialect: without comments, without the insides of strings,
 * and with only the two ends of each long run of numbers and brackets.
 */
final class Sketch {
  private static final int MOST_READ = 1 << 20;
  private static final int LONGEST = 1 << 15;
  private static final int KEPT_OF_RUN = 300;

  private Sketch() {}

  static String of(CleanText text) {
    StringBuilder code = new StringBuilder();
    int limit = text.position() + MOST_READ;
    int runStart = 0;
    int previous = '\n';
    while (text.position() < limit && code.length() < LONGEST && text.peek() != CleanText.END) {
      int next = text.next();
      // "Gen #1" and "%1 =" are no comments.
      if (((next == '#' || next == '%') && !CleanText.isDigit(text.peek()))
          || (next == '/' && text.peek() == '/')) {
        skipTo("\n", true, text, limit);
      } else if (next == '/' && text.peek() == '*') {
        skipTo("*/", false, text, limit);
      } else if (next == '"' || (next == '\'' && "[({,=:".indexOf(previous) >= 0)) {
        skipTo(Character.toString(next), true, text, limit);
        text.skip(text.peek() == next ? 1 : 0);
        code.append("\"\"");
        previous = '"';
      } else {
        code.append((char) next);
        previous = next == ' ' ? previous : next;
        if (!CleanText.isDigit(next) && " ,()\n[]\t".indexOf(next) < 0) {
          runStart = code.length();
        } else if (code.length() > runStart + 4 * KEPT_OF_RUN) {
          code.delete(runStart + KEPT_OF_RUN, code.length() - KEPT_OF_RUN);
        }
      }
    }
    return code.toString();
  }

  private static void skipTo(String end, boolean inLine, CleanText text, int limit) {
    while (text.position() < limit
        && text.peek() != CleanText.END
        && !text.at(end)
        && !(inLine && text.peek() == '\n')) {
      text.skip(text.at("\\" + end) && !end.equals("\n") ? 2 : 1);
    }
  }
}
