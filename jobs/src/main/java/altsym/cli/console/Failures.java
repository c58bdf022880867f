package altsym.cli.console;

import altsym.group.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into one message and an exit status. */
public final class Failures {
  public static final int BAD_INPUT = 2;
  public static final int OTHER = 1;

  private Failures() {}

  /** Prints the message. Only a fault of altsym's own gets a stack trace. */
  public static int report(Throwable fault, PrintWriter notes) {
    if (fault instanceof BadInputException) {
      notes.println("altsym: " + fault.getMessage());
      return BAD_INPUT;
    }
    if (fault instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      notes.println(
          "altsym: out of memory with a heap of "
              + megabytes
              + " MB. For a larger one, set for example ALTSYM_OPTS=-Xmx"
              + (megabytes / 512 + 1)
              + "g");
    } else if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      // The servers of Hadoop put their own stack traces into a message.
      notes.println(("altsym: " + fault.getMessage()).replaceAll("\\R(\\tat .*|(?=\\.|\\z))", ""));
    } else if (fault instanceof CancellationException) {
      notes.println("altsym: interrupted");
    } else {
      notes.println("altsym: an internal error occurred; please report it with what follows.");
      fault.printStackTrace(notes);
    }
    return OTHER;
  }

  public static int reportUsage(ParameterException fault, PrintWriter notes) {
    StringBuilder message = new StringBuilder("altsym: ").append(fault.getMessage());
    if (fault instanceof UnmatchedArgumentException unmatched) {
      List<String> suggestions = unmatched.getSuggestions();
      if (!suggestions.isEmpty()) {
        message.append(". Did you mean ").append(String.join(" or ", suggestions)).append('?');
      }
    }
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    notes.println(message + " (see '" + command + " --help')");
    return BAD_INPUT;
  }

  /** Returns why a file could not be used, where the JDK's message is only the file's name. */
  static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "another program has made it meanwhile";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(fault.getMessage());
  }
}
