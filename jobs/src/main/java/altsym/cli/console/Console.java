package altsym.cli.console;

import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;

/** What the process gives to the command that it runs. */
public interface Console {
  /** Returns the console of a running command. */
  static Console of(CommandSpec command) {
    return (Console) command.root().userObject();
  }

  /** Returns the release in the jar's manifest. */
  static String version() {
    String version = Console.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(not packaged)");
  }

  /** Returns the reader of arguments, which holds standard input. */
  Arguments arguments();

  /** Tells whether standard error is a terminal. */
  boolean terminal();

  /** Tells whether the command is a request to {@code serve}, where nobody watches its progress. */
  boolean server();

  /** Returns what earlier requests have computed. Outside a server it keeps nothing. */
  Recent recent();
}
