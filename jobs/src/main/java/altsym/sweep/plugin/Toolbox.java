package altsym.sweep.plugin;

import altsym.count.CycleCondition;
import altsym.experiment.Algorithm;
import altsym.experiment.ElementSource;
import altsym.experiment.GroupFamily;
import altsym.group.BadInputException;
import altsym.internal.experiment.Find;
import altsym.internal.experiment.Generation;
import altsym.internal.experiment.InvariableTransitivity;
import altsym.internal.experiment.PlainReplacement;
import altsym.internal.experiment.Sources;
import altsym.internal.experiment.recognition.RecognitionAlgorithms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds algorithms, groups and sources by name, among the built-in ones and those of the plug-ins.
 * It travels to the executors, which look the names up again.
 *
 * @param condition what {@code find} looks for, as {@link CycleCondition#toString} gives it
 */
public record Toolbox(List<Plugin> plugins, @Nullable String condition) {
  /** Has only what is built in. */
  public static final Toolbox BUILT_IN = new Toolbox(List.of(), null);

  /** The algorithms of release 1.1.0. */
  public static final Set<String> FIRST_ALGORITHMS =
      Set.of(
          "giant",
          "giant-classic",
          "generators",
          "recognise",
          "recognise-unknown",
          "recognise-census");

  /**
   * Reads and loads some plug-ins.
   *
   * @throws BadInputException if one is faulty, or names a part badly
   */
  public static Toolbox open(List<String> files, Optional<CycleCondition> condition) {
    Toolbox toolbox =
        new Toolbox(
            files.stream().distinct().map(Plugin::read).toList(),
            condition.map(CycleCondition::toString).orElse(null));
    checkNames(toolbox.algorithms().map(Algorithm::name), Find.NAME, "algorithm");
    checkNames(toolbox.sources().map(ElementSource::name), PlainReplacement.NAME, "source");
    checkNames(toolbox.parts(GroupFamily.class).map(GroupFamily::name), "", "group");
    return toolbox;
  }

  private static void checkNames(Stream<String> names, String reserved, String kind) {
    Set<String> taken = new HashSet<>(Set.of(reserved));
    names.forEach(
        name -> {
          if (!String.valueOf(name).matches("[a-z][a-z0-9-]*") || !taken.add(name)) {
            throw new BadInputException(
                "a plug-in calls its %s '%s', but a name must be new, and of lower-case letters, digits and hyphens"
                    .formatted(kind, name));
          }
        });
  }

  private <T> Stream<T> parts(Class<T> kind) {
    return plugins.stream()
        .flatMap(plugin -> plugin.parts().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .distinct();
  }

  private Stream<Algorithm> algorithms() {
    return Stream.of(
            RecognitionAlgorithms.all().stream(),
            Stream.of(Generation.WHOLE_GROUP, Generation.GIANT, new InvariableTransitivity()),
            parts(Algorithm.class))
        .flatMap(some -> some);
  }

  private Stream<ElementSource> sources() {
    return Stream.concat(
        Stream.of(Sources.PRODUCT_REPLACEMENT, Sources.UNIFORM), parts(ElementSource.class));
  }

  /** Returns the algorithm of a name, in any case and either spelling of "recognise". */
  public Algorithm algorithm(String name) {
    String spelling = name.strip().toLowerCase(Locale.ROOT);
    if (spelling.equals(Find.NAME)) {
      if (condition == null) {
        throw new BadInputException(
            "find needs --lengths, --cycle-type, --power-type or --exponent");
      }
      return new Find(CycleCondition.parse(condition));
    }
    List<String> spellings = List.of(spelling, spelling.replace("recognize", "recognise"));
    return algorithms()
        .filter(algorithm -> spellings.contains(algorithm.name()))
        .findFirst()
        .orElseThrow(
            () -> unknown("--algorithm", name, algorithms().map(Algorithm::name), Find.NAME));
  }

  /** Returns the source of a name. */
  public ElementSource source(String name) {
    String spelling = name.strip().toLowerCase(Locale.ROOT);
    if (spelling.matches(PlainReplacement.NAME + "(:.*)?")) {
      return PlainReplacement.parse(spelling);
    }
    return sources()
        .filter(source -> source.name().equals(spelling))
        .findFirst()
        .orElseThrow(
            () ->
                unknown(
                    "--source",
                    name,
                    sources().map(ElementSource::name),
                    PlainReplacement.NAME + ":SLOTS:STEPS"));
  }

  /**
   * Returns the source for an algorithm. Trials that release 1.1.0 could run keep their elements,
   * for {@code replay}.
   */
  public ElementSource source(String name, String algorithm, boolean splitting) {
    ElementSource source = source(name);
    return source.equals(Sources.UNIFORM) && FIRST_ALGORITHMS.contains(algorithm) && !splitting
        ? Sources.UNIFORM_BY_ANALYSIS
        : source;
  }

  private static BadInputException unknown(
      String option, String name, Stream<String> known, String last) {
    return new BadInputException(
        "%s must be %s or %s, not '%s'; --plugin adds your own"
            .formatted(option, known.collect(Collectors.joining(", ")), last, name));
  }

  /** Returns a plug-in's groups of a name, if there are any. */
  public Optional<GroupFamily> family(String name) {
    return parts(GroupFamily.class).filter(family -> family.name().equals(name)).findFirst();
  }

  /** Returns the present revision of a built-in algorithm, or 1 for any other name. */
  public static int builtInRevision(String name) {
    return BUILT_IN
        .algorithms()
        .filter(algorithm -> algorithm.name().equals(name))
        .mapToInt(Algorithm::revision)
        .findFirst()
        .orElse(1);
  }

  /** Returns text that changes with any of the plug-ins, or null if there is none. */
  public @Nullable String fingerprint() {
    return plugins.isEmpty()
        ? null
        : plugins.stream().map(Plugin::fingerprint).sorted().collect(Collectors.joining("+"));
  }

  /** Returns the options that give the same plug-ins to {@code replay}. */
  public List<String> pluginOptions() {
    List<String> words = new ArrayList<>();
    plugins.forEach(plugin -> words.addAll(List.of("--plugin", plugin.file())));
    Optional.ofNullable(fingerprint())
        .ifPresent(text -> words.addAll(List.of("--fingerprint", text)));
    return words;
  }
}
