package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
public final class Main {
  private static final List<Class<?>> QUESTIONS =
      List.of(
          GiantCommand.class,
          RecogniseCommand.class,
          ImageCommand.class,
          PreimageCommand.class,
          WordCommand.class,
          EvaluateCommand.class,
          VerifyCommand.class,
          OrderCommand.class,
          ContainsCommand.class,
          ChainCommand.class,
          StabiliserCommand.class,
          ClosureCommand.class,
          PresentationCommand.class,
          StructureCommand.class,
          CountCommand.class,
          WriteCommand.class);

  private final InputStream in;
  private final Arguments arguments;
  private final boolean terminal;

  private Main(InputStream in, boolean terminal) {
    this.in = in;
    arguments = new Arguments(in);
    this.terminal = terminal;
  }

  /** Runs one command and ends the process with its status. */
  public static void main(String[] arguments) {
    // System.out would swallow a failure to write the answer.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(arguments, System.in, out, System.err, Progress.errorIsTerminal()));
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
    subcommands(arguments.isEmpty() ? "" : arguments.get(0)).forEach(line::addSubcommand);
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

  /** Building a subcommand is most of a small question's time, so builds only the one named. */
  private static List<Class<?>> subcommands(String name) {
    for (Class<?> question : QUESTIONS) {
      Command command = question.getAnnotation(Command.class);
      if (command.name().equals(name) || List.of(command.aliases()).contains(name)) {
        return List.of(question);
      }
    }
    List<Class<?>> all = new ArrayList<>(QUESTIONS);
    all.addAll(SparkCommands.classes());
    return all;
  }

  InputStream in() {
    return in;
  }

  Arguments arguments() {
    return arguments;
  }

  /** Tells whether standard error is a terminal. */
  boolean terminal() {
    return terminal;
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    static String number() {
      String version = Main.class.getPackage().getImplementationVersion();
      return Objects.requireNonNullElse(version, "(not packaged)");
    }

    @Override
    public String[] getVersion() {
      return new String[] {"altsym " + number()};
    }
  }
}
