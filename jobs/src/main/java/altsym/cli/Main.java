package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.cli.console.ArgumentFiles;
import altsym.cli.console.Arguments;
import altsym.cli.console.Console;
import altsym.cli.console.Failures;
import altsym.cli.console.Progress;
import altsym.cli.console.Recent;
import altsym.cli.job.SparkCommands;
import altsym.cli.question.Question;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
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
  /** Enough groups for a loop that turns between several, and few enough to search one by one. */
  private static final int RECENT_GROUPS = 16;

  private final boolean terminal;
  private final boolean server;
  private final Recent recent;

  /** Building a parser costs more than a small question, so a server keeps each command's. */
  private final Map<Optional<Class<?>>, CommandLine> parsers = new HashMap<>();

  /** A question whose options are still as these words have set them. */
  private record Parsed(List<String> words, Question question) {}

  /** A client's loop changes only the input, and parsing is nearly half of a small question. */
  private @Nullable Parsed latest;

  private InputStream standardInput = InputStream.nullInputStream();
  private Arguments arguments = new Arguments(standardInput);

  private Main(boolean terminal, boolean server) {
    this.terminal = terminal;
    this.server = server;
    recent = new Recent(server ? RECENT_GROUPS : 0);
  }

  /** Returns an instance that will {@link #execute} many commands, one after another. */
  static Main forServer() {
    return new Main(false, true);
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
      status =
          new Main(terminal, false).execute(ArgumentFiles.expand(arguments), in, answers, notes);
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

  int execute(List<String> words, InputStream in, PrintWriter answers, PrintWriter notes) {
    standardInput = in;
    arguments = new Arguments(in);
    CommandLine line =
        parsers.computeIfAbsent(Commands.named(words.isEmpty() ? "" : words.get(0)), this::parser);
    line.setOut(answers)
        .setErr(notes)
        .setParameterExceptionHandler((fault, ignored) -> Failures.reportUsage(fault, notes))
        .setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, notes));
    if (words.isEmpty()) {
      line.usage(notes);
      return Failures.BAD_INPUT;
    }
    if (latest != null && latest.words().equals(words)) {
      try {
        return latest.question().call();
      } catch (IOException | RuntimeException fault) {
        return Failures.report(fault, notes);
      }
    }
    latest = null;
    int status = line.execute(words.toArray(String[]::new));
    ParseResult parsed = server && status == 0 ? line.getParseResult().subcommand() : null;
    if (parsed != null
        && Commands.isQuestion(words.get(0))
        && !parsed.isUsageHelpRequested()
        && !parsed.isVersionHelpRequested()) {
      latest = new Parsed(words, (Question) parsed.commandSpec().userObject());
    }
    return status;
  }

  /** Returns a parser for the one command that was named, or else one that lists them all. */
  private CommandLine parser(Optional<Class<?>> command) {
    CommandLine line = new CommandLine(this);
    command.ifPresentOrElse(line::addSubcommand, () -> Commands.addAll(line));
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        // So that an option after @FILE overrides the one in the file.
        .setOverwrittenOptionsAllowed(true);
  }

  /** Drops all that earlier commands have left, which includes the text of their answers. */
  void forget() {
    recent.clear();
    parsers.clear();
    latest = null;
  }

  InputStream standardInput() {
    return standardInput;
  }

  @Override
  public boolean server() {
    return server;
  }

  @Override
  public Recent recent() {
    return recent;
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
