package altsym.batch;

import altsym.group.BadInputException;
import altsym.runner.store.Folder;
import altsym.runner.store.Manifest;
import altsym.runner.text.Json;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the items of a batch. Those of the run in the result folder keep their numbers, and the
 * rows and files that have been added since come after them.
 */
public final class Inputs {
  /** The setting under which the manifest has the {@link #description}. */
  static final String SETTING = "an input";

  /**
   * What came of reading a file: its index, or else a fault.
   *
   * @param needsUser whether the fault lies with the options, or with an empty file
   */
  private record Survey(@Nullable Index index, String fault, boolean needsUser) {}

  private final Layout layout;
  private final Folder results;
  private final List<Addition> additions = new ArrayList<>();
  private final Numbering numbering = new Numbering();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Survey> surveys = new LinkedHashMap<>();
  private @Nullable String continued;
  private boolean newlyListed;
  private Set<Long> outdated = Set.of();

  /** Finds the items with the usual layout. */
  public Inputs(List<Folder> inputs, Folder results) throws IOException {
    this(inputs, Layout.USUAL, results);
  }

  /**
   * Reads some files, folders and globs once, to find their items.
   *
   * @throws BadInputException if an input does not exist, there is no item at all, or an item of
   *     the run in {@code results} has changed or gone
   */
  public Inputs(List<Folder> inputs, Layout layout, Folder results) throws IOException {
    this.layout = layout;
    this.results = results;
    Optional<Manifest> stored = Manifest.read(results).filter(this::isOfThisLayout);
    // Release 1.0.0 made items of Hadoop's markers, and its runs must keep their numbering.
    boolean skipsMarkers =
        stored.stream()
            .flatMap(manifest -> manifest.runs().stream().limit(1))
            .noneMatch(first -> first.version().equals("1.0.0"));
    List<InputFile> files = InputFile.find(inputs, results, skipsMarkers);
    if (stored.isPresent()) {
      continued = stored.get().settings().get(SETTING);
      keep(earlierAdditions(stored.get(), files), files);
    }
    addWhatIsNew(files);
    requireGroups(inputs);
  }

  /** The runner refuses any other run, and names the difference. */
  private boolean isOfThisLayout(Manifest stored) {
    return stored.job().equals(BatchJob.NAME)
        && Layout.OPTIONS.stream()
            .allMatch(key -> Objects.equals(stored.settings().get(key), layout.options().get(key)));
  }

  private List<Addition> earlierAdditions(Manifest stored, List<InputFile> files)
      throws IOException {
    List<Addition> listed = stored.details(BatchJob.Details.class).inputs();
    if (listed != null) {
      return listed;
    }
    EarlyRun run = new EarlyRun(files, stored.items());
    if (!run.description().equals(continued)) {
      throw refusal(
          "its " + Text.count(stored.items(), "group") + " are not the first of this input");
    }
    newlyListed = true;
    outdated = run.merged();
    return run.additions();
  }

  /** Checks that the items of the earlier runs are still there, and gives them their numbers. */
  private void keep(List<Addition> earlier, List<InputFile> files) {
    Map<String, Addition> latest = new LinkedHashMap<>();
    earlier.stream().filter(a -> a.fault() == null).forEach(a -> latest.put(a.file(), a));
    Map<String, InputFile> byName = new HashMap<>();
    files.forEach(file -> byName.put(file.name(), file));
    // A file that has gone may have moved: the first with a new name is tried in its place.
    Set<String> known = earlier.stream().map(Addition::file).collect(Collectors.toSet());
    Iterator<InputFile> strangers =
        files.stream().filter(f -> !known.contains(f.name())).iterator();
    for (Addition last : latest.values()) {
      InputFile file =
          byName.computeIfAbsent(
              last.file(), gone -> strangers.hasNext() ? strangers.next() : null);
      check(last, file);
    }
    for (Addition addition : earlier) {
      if (addition.fault() != null) {
        add(addition);
      } else {
        String name = Objects.requireNonNull(byName.get(addition.file())).name();
        String fingerprint =
            addition.fingerprint().isEmpty()
                ? index(name).fingerprintOfKnown()
                : addition.fingerprint();
        add(new Addition(name, addition.rows(), fingerprint, addition.early(), null));
      }
    }
  }

  private void check(Addition last, @Nullable InputFile file) {
    Survey survey = file == null ? null : survey(file, last.early(), last.rows());
    Index index = survey == null ? null : survey.index();
    if (index != null
        && (last.fingerprint().isEmpty()
            || last.fingerprint().equals(index.fingerprintOfKnown()))) {
      return;
    } else if (survey == null || file == null || !file.name().equals(last.file())) {
      throw refusal(last.file() + " is not among these inputs");
    }
    throw refusal(
        last.file()
            + (index == null
                ? ": " + survey.fault()
                : " has changed, and not only by new rows at its end"));
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(
        "%s holds a run with another input: %s; nothing was changed. Give another --out for a new run"
            .formatted(results, cause));
  }

  private void addWhatIsNew(List<InputFile> files) {
    Set<Addition> earlier = Set.copyOf(additions);
    Set<String> early =
        earlier.stream().filter(Addition::early).map(Addition::file).collect(Collectors.toSet());
    for (InputFile file : files) {
      String name = file.name();
      Survey survey = surveys.containsKey(name) ? surveys.get(name) : survey(file, false, 0);
      Index index = survey.index();
      if (index != null && index.rows() > numbering.rowsOf(name)) {
        add(new Addition(name, index.rows(), index.fingerprint(), early.contains(name), null));
      } else if (index == null && !earlier.contains(Addition.faulty(name, survey.fault()))) {
        add(Addition.faulty(name, survey.fault()));
      }
    }
  }

  private void add(Addition addition) {
    additions.add(addition);
    if (addition.fault() == null) {
      numbering.addRows(addition.file(), index(addition.file()), addition.rows());
    } else {
      numbering.addFault(addition.file(), addition.fault());
    }
  }

  private Index index(String file) {
    return Objects.requireNonNull(Objects.requireNonNull(surveys.get(file)).index());
  }

  private Survey survey(InputFile file, boolean early, long knownRows) {
    Survey survey;
    try {
      Table table = early ? EarlyRun.table(file) : Tables.of(file, layout);
      Index index = new Index(table, knownRows);
      survey =
          index.rows() > 0 || file.mayBeEmpty()
              ? new Survey(index, "", false)
              : new Survey(null, "there is no group in it", true);
      if (table instanceof TextFile text
          && text.syntax() instanceof CsvRows csv
          && csv.headerLine() > 1) {
        notes.add(
            file.name()
                + ": what stands above the header, in line "
                + csv.headerLine()
                + ", is skipped");
      }
    } catch (BadInputException e) {
      survey = new Survey(null, String.valueOf(e.getMessage()), true);
    } catch (UncheckedIOException ownDisk) {
      throw ownDisk;
    } catch (IOException | RuntimeException e) {
      // Parquet reports a damaged file by all kinds of exception.
      String reason = e instanceof EOFException ? "it is cut short" : Text.reason(e);
      survey = new Survey(null, "cannot be read: " + reason, false);
    }
    surveys.put(file.name(), survey);
    return survey;
  }

  /** A mistake in the options is better told at once than by a row for each file. */
  private void requireGroups(List<Folder> inputs) {
    List<Index> indexes =
        surveys.values().stream().map(Survey::index).filter(Objects::nonNull).toList();
    boolean isUseless =
        indexes.stream()
            .allMatch(
                i -> i.rows() == 0 || (layout.namesColumns() && i.table() instanceof GroupFiles));
    if (!isUseless
        || surveys.values().stream().anyMatch(s -> s.index() == null && !s.needsUser())) {
      return;
    }
    surveys.forEach(
        (file, survey) -> {
          if (survey.needsUser()) {
            throw new BadInputException(file + ": " + survey.fault());
          }
        });
    throw new BadInputException(
        (layout.namesColumns()
                ? "there is no table with a column '"
                    + String.join("' or '", layout.groupKeys())
                    + "' in "
                : "there is no group in ")
            + inputs.get(0)
            + (inputs.size() > 1 ? " or the other inputs" : ""));
  }

  /** Returns what the user should know about how the files were read. */
  public List<String> notes() {
    return notes;
  }

  Layout layout() {
    return layout;
  }

  Numbering numbering() {
    return numbering;
  }

  List<Addition> additions() {
    return additions;
  }

  /** Tells whether the stored run is one that did not list its inputs. */
  boolean isNewlyListed() {
    return newlyListed;
  }

  /** Returns the items whose stored rows are wrong. */
  Set<Long> outdated() {
    return outdated;
  }

  /** Returns a description that changes if any item, or their order, does. */
  String description() {
    return description(numbering.size(), Seeds.fingerprint(Json.write(additions)));
  }

  static String description(long items, String fingerprint) {
    return "of " + Text.count(items, "item") + " (fingerprint " + fingerprint + ")";
  }

  /** Tells whether these items begin with those of the run that has this description. */
  boolean continues(String description) {
    return description.equals(continued);
  }
}
