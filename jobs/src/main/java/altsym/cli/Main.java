package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.cli.console.ArgumentFiles;
import altsym.cli.console.Arguments;
import altsym.cli.console.Console;
import altsym.cli.console.Failures;
import altsym.cli.console.Progress;
import altsym.cli.job.SparkCommands;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code altsym} command: finds the subcommand, runs it and chooses the exit status. */
@Command(
    name = "altsym",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Recognises alternating and symmetric groups, and computes with large ones.",
    footer = {
      "",
      "Examples:",
      "  altsym order '(1,2,3,4,5),(1,2)'",
      "  altsym recognise 'scramble(sets(Sym(12), 2))' --out s12.json",
      "  altsym recognise --help",
      "@FILE reads further arguments from a file."
    })
public final class Main implements Console {
  private final Arguments arguments;
  private final boolean terminal;

  private Main(InputStream in, boolean terminal) {
    arguments = new Arguments(in);
    this.terminal = terminal;
  }

  /**
   * Runs one command for spark-submit. YARN counts any call of {@link System#exit} in its own JVM
   * as a failure, and shows the user nothing of that JVM but an exception.
   */
  public static void main(String[] arguments) {
    LastNote notes = new LastNote(System.err);
    int status = run(arguments, notes);
    if (status != 0 && SparkCommands.isInsideYarn()) {
      throw notes.asException();
    } else if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs one command on the standard input and output, and returns its exit status. */
  static int run(String[] arguments, OutputStream err) {
    // System.out would swallow a failure to write the answer.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return run(arguments, System.in, out, err, Progress.errorIsTerminal());
  }

  /** Runs one command on the given streams, and returns its exit status. */
  static int run(
      String[] arguments, InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    PrintWriter answers = writer(out);
    PrintWriter notes = writer(err);
    int status;
    try {
      status = new Main(in, terminal).execute(ArgumentFiles.expand(arguments), answers, notes);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      status = Failures.report(fault, notes);
    }
    if (answers.checkError() && status == 0) {
      notes.println("altsym: the answer could not be written to standard output");
      status = Failures.OTHER;
    }
    notes.flush();
    return status;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }

  private int execute(List<String> arguments, PrintWriter answers, PrintWriter notes) {
    CommandLine line = new CommandLine(this);
    Commands.addTo(line, arguments.isEmpty() ? "" : arguments.get(0));
    line.setOut(answers)
        .setErr(notes)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        // So that an option after @FILE overrides the one in the file.
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((fault, ignored) -> Failures.reportUsage(fault, notes))
        .setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, notes));
    if (arguments.isEmpty()) {
      line.usage(notes);
      return Failures.BAD_INPUT;
    }
    return line.execute(arguments.toArray(String[]::new));
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public boolean terminal() {
    return terminal;
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"altsym " + Console.version()};
    }
  }
}
