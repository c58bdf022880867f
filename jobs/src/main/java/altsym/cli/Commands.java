package altsym.cli;

import altsym.cli.job.SparkCommands;
import altsym.cli.question.Question;
import altsym.cli.recognition.GiantCommand;
import altsym.cli.recognition.ImageCommand;
import altsym.cli.recognition.PreimageCommand;
import altsym.cli.recognition.RecogniseCommand;
import altsym.cli.recognition.VerifyCommand;
import altsym.cli.structure.BlocksCommand;
import altsym.cli.structure.ChainCommand;
import altsym.cli.structure.ClosureCommand;
import altsym.cli.structure.ContainsCommand;
import altsym.cli.structure.FactorsCommand;
import altsym.cli.structure.OrbitsCommand;
import altsym.cli.structure.OrderCommand;
import altsym.cli.structure.PresentationCommand;
import altsym.cli.structure.RandomCommand;
import altsym.cli.structure.StabiliserCommand;
import altsym.cli.structure.StructureCommand;
import altsym.cli.structure.WordCommand;
import altsym.cli.tool.CountCommand;
import altsym.cli.tool.EvaluateCommand;
import altsym.cli.tool.WriteCommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The list of all commands, by topic. */
final class Commands {
  private record Topic(String title, List<Class<?>> commands) {}

  private static final List<Topic> ONE_MACHINE =
      List.of(
          new Topic(
              "Alternating and symmetric groups",
              List.of(
                  GiantCommand.class,
                  RecogniseCommand.class,
                  ImageCommand.class,
                  PreimageCommand.class,
                  VerifyCommand.class)),
          new Topic(
              "What a group is",
              List.of(
                  OrderCommand.class,
                  FactorsCommand.class,
                  OrbitsCommand.class,
                  BlocksCommand.class,
                  StructureCommand.class,
                  PresentationCommand.class)),
          new Topic(
              "Members and subgroups",
              List.of(
                  ContainsCommand.class,
                  RandomCommand.class,
                  WordCommand.class,
                  EvaluateCommand.class,
                  ChainCommand.class,
                  StabiliserCommand.class,
                  ClosureCommand.class)),
          new Topic("Counting and converting", List.of(CountCommand.class, WriteCommand.class)),
          new Topic("For other programs", List.of(ServeCommand.class)));

  private Commands() {}

  /** Returns the command with this name. The Spark commands are loaded only if it is no other. */
  static Optional<Class<?>> named(String name) {
    for (Topic topic : ONE_MACHINE) {
      Optional<Class<?>> command = named(name, topic.commands());
      if (command.isPresent()) {
        return command;
      }
    }
    return named(name, SparkCommands.classes());
  }

  static boolean isQuestion(String name) {
    return named(name).filter(Question.class::isAssignableFrom).isPresent();
  }

  /** Adds every command, and lists them by topic in the help. */
  static void addAll(CommandLine line) {
    List<Topic> topics = new ArrayList<>(ONE_MACHINE);
    topics.add(new Topic("Jobs on Spark, and their results", SparkCommands.classes()));
    topics.forEach(topic -> topic.commands().forEach(line::addSubcommand));
    Map<String, CommandLine.IHelpSectionRenderer> sections = line.getHelpSectionMap();
    sections.remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> list(topics, help));
  }

  private static Optional<Class<?>> named(String name, List<Class<?>> commands) {
    for (Class<?> type : commands) {
      Command command = type.getAnnotation(Command.class);
      if (command.name().equals(name) || List.of(command.aliases()).contains(name)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  private static String list(List<Topic> topics, Help help) {
    StringBuilder text = new StringBuilder();
    for (Topic topic : topics) {
      Map<String, Help> commands = new LinkedHashMap<>(help.subcommands());
      commands
          .values()
          .removeIf(each -> !topic.commands().contains(each.commandSpec().userObject().getClass()));
      text.append(help.createHeading("%n%s:%n", topic.title())).append(help.commandList(commands));
    }
    return text.toString();
  }
}
