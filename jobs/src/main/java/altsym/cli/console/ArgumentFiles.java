package altsym.cli.console;

import altsym.format.Source;
import altsym.group.BadInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces each {@code @FILE} by the words in that file. Blanks separate words, quotes join them,
 * and a {@code #} that starts a word starts a comment.
 *
 * <p>Picocli's own expansion passes a missing file on as a word, and misreads a byte-order mark.
 */
public final class ArgumentFiles {
  private static final int MAX_DEPTH = 8;

  private ArgumentFiles() {}

  public static List<String> expand(String[] arguments) {
    List<String> words = new ArrayList<>();
    expand(List.of(arguments), 0, words);
    return words;
  }

  private static void expand(List<String> arguments, int depth, List<String> words) {
    for (String argument : arguments) {
      if (argument.startsWith("@@")) {
        words.add(argument.substring(1));
      } else if (!argument.startsWith("@") || argument.length() == 1 || isMacro(argument)) {
        words.add(argument);
      } else if (depth == MAX_DEPTH) {
        throw new BadInputException(
            argument + ": argument files name each other more than " + MAX_DEPTH + " deep");
      } else {
        expand(words(Source.file(Arguments.path(argument.substring(1)))), depth + 1, words);
      }
    }
  }

  /** Tells OSCAR's {@code @permutation_group(...)} from the name of a file. */
  private static boolean isMacro(String argument) {
    return argument.matches("(?s)@perm\\w*+[( ].*\\).*")
        && !Arguments.exists(argument.substring(1));
  }

  private static List<String> words(Source source) {
    List<String> words = new ArrayList<>();
    int number = 0;
    for (String line : source.text().lines().toList()) {
      number++;
      if (!split(line, words)) {
        throw new BadInputException(source.name() + ", line " + number + ": a quote is not closed");
      }
    }
    return words;
  }

  /** Adds the words of a line, and tells whether its quotes were closed. */
  private static boolean split(String line, List<String> words) {
    int at = 0;
    while (at < line.length() && line.charAt(at) != '#') {
      int start = at;
      StringBuilder word = new StringBuilder();
      for (; at < line.length() && !Character.isWhitespace(line.charAt(at)); at++) {
        char next = line.charAt(at);
        if (next == '\'' || next == '"') {
          int end = line.indexOf(next, at + 1);
          if (end < 0) {
            return false;
          }
          word.append(line, at + 1, end);
          at = end;
        } else {
          word.append(next);
        }
      }
      if (at == start) {
        at++;
      } else {
        words.add(word.toString());
      }
    }
    return true;
  }
}
