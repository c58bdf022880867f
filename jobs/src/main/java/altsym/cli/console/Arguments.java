package altsym.cli.console;

import altsym.format.Source;
import altsym.group.BadInputException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides whether an argument is a file, standard input or literal text. */
public final class Arguments {
  private static final int LONGEST_NAME = 40;

  /** Brackets, a line end or numbers side by side: more likely data than a mistyped name. */
  private static final Pattern DATA = Pattern.compile("[(\\[{<\n]|^\\s*+\\d++[,; \t]++\\d");

  private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z][A-Za-z0-9]{0,5}$");

  private final InputStream standardInput;
  private boolean inputTaken;

  public Arguments(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  public List<Source> sources(List<String> arguments) {
    return arguments.stream().map(this::source).toList();
  }

  public Source source(String argument) {
    if (argument.equals("-")) {
      if (inputTaken) {
        throw new BadInputException("standard input (-) can be given only once");
      }
      inputTaken = true;
      return Source.stream("standard input", () -> standardInput);
    }
    if (argument.isBlank()) {
      throw new BadInputException("an argument is empty");
    }
    if (DATA.matcher(argument).find() && !EXTENSION.matcher(argument).find() && !exists(argument)) {
      return Source.literal("the argument '" + shortened(argument) + "'", argument);
    }
    return Source.file(path(argument));
  }

  /** Returns the elements, or refuses the first that is missing, by its number and the reason. */
  public static <T> List<T> all(List<Optional<T>> elements, List<String> arguments, String reason) {
    int missing = elements.indexOf(Optional.<T>empty());
    if (missing >= 0) {
      throw new BadInputException(names(arguments) + ": element " + (missing + 1) + " " + reason);
    }
    return elements.stream().map(Optional::orElseThrow).toList();
  }

  /** Returns arguments as a message names them. */
  public static String names(List<String> arguments) {
    return arguments.stream()
        .map(argument -> exists(argument) ? argument : shortened(argument))
        .collect(Collectors.joining(" "));
  }

  private static String shortened(String argument) {
    String start =
        argument.length() > LONGEST_NAME ? argument.substring(0, LONGEST_NAME) + "..." : argument;
    return start.replaceAll("\\s+", " ");
  }

  public static Path path(String argument) {
    try {
      return Path.of(argument);
    } catch (InvalidPathException fault) {
      throw new BadInputException(
          argument + ": this is no usable file name; one that is not ASCII needs a UTF-8 locale",
          fault);
    }
  }

  static boolean exists(String argument) {
    try {
      return Files.exists(Path.of(argument));
    } catch (InvalidPathException notAName) {
      return false;
    }
  }
}
