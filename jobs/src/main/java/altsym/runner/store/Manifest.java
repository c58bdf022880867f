package altsym.runner.store;

import altsym.group.BadInputException;
import altsym.runner.text.Json;
import altsym.runner.work.Lane;
import altsym.runner.work.Quota;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a result folder holds. The arguments, version and machine are those of the latest run.
 *
 * @param format the version of the whole folder's format
 * @param kernels the best matrix kernels that the executors had
 * @param complete whether all items are done and the summary is written
 * @param runs every command that did work here, the oldest first
 * @param quota the rule by which the lanes end early, if there is one
 */
public record Manifest(
    String program,
    int format,
    String job,
    List<String> arguments,
    @JsonFormat(shape = JsonFormat.Shape.STRING) long seed,
    String version,
    Machine machine,
    List<String> kernels,
    boolean complete,
    Map<String, String> settings,
    Map<String, String> extent,
    List<Run> runs,
    List<Lane> lanes,
    JsonNode details,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Quota quota) {
  /** One start of the command, and how many items it found done. */
  public record Run(
      String started, List<String> arguments, String version, String master, long foundDone) {}

  public static final String PROGRAM = "altsym";

  /** The latest format. A folder has the earliest one that fits it; see {@code Job.format}. */
  public static final int FORMAT = 2;

  public static final String FILE = "manifest.json";

  /** Written first, so that one of the two is whole whenever the driver dies. */
  public static final String COPY = Journal.FOLDER + "/manifest.copy";

  private static final List<String> REQUIRED =
      List.of(
          "job",
          "arguments",
          "seed",
          "version",
          "machine",
          "kernels",
          "settings",
          "extent",
          "runs",
          "lanes",
          "details");

  /**
   * Returns the manifest of a folder, or nothing if no run has begun there.
   *
   * @throws BadInputException if the folder holds something else, or a later format
   */
  public static Optional<Manifest> read(Folder folder) throws IOException {
    if (folder.isFile("")) {
      throw new BadInputException(folder + " is a file, not a folder");
    }
    // Listed first: what a rival run writes meanwhile must not pass for somebody else's files.
    List<String> names = folder.list("");
    for (String file : List.of(FILE, COPY)) {
      Optional<Manifest> manifest = parse(folder, file);
      if (manifest.isPresent()) {
        return manifest;
      }
    }
    for (String name : names) {
      if (!name.equals(Journal.FOLDER) && !WriterLock.isClaim(name)) {
        throw new BadInputException(
            "%s holds other files, such as '%s', and no readable manifest of altsym's; choose an empty or new folder"
                .formatted(folder, name));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the manifest of a folder in which a run has begun.
   *
   * @throws BadInputException if it is any other
   */
  public static Manifest of(Folder folder) throws IOException {
    return read(folder)
        .orElseThrow(() -> new BadInputException(folder + " holds no results of altsym"));
  }

  private static Optional<Manifest> parse(Folder folder, String file) throws IOException {
    Optional<byte[]> bytes = folder.read(file);
    if (bytes.isEmpty()) {
      return Optional.empty();
    }
    try {
      JsonNode tree = Json.MAPPER.readTree(bytes.get());
      if (!tree.path("program").asText().equals(PROGRAM)) {
        return Optional.empty();
      }
      if (tree.path("format").asInt() > FORMAT) {
        throw new BadInputException(
            "%s has format %s, and this altsym reads formats up to %d; use a later release"
                .formatted(folder, tree.path("format"), FORMAT));
      }
      return REQUIRED.stream().allMatch(tree::hasNonNull)
          ? Optional.of(Json.MAPPER.treeToValue(tree, Manifest.class))
          : Optional.empty();
    } catch (JsonProcessingException | CharConversionException e) {
      return Optional.empty();
    }
  }

  public void write(Folder folder) throws IOException {
    byte[] bytes = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
    // If the copy is all that a kill has left, it must not be the first to be overwritten.
    boolean copyIsAlone = parse(folder, FILE).isEmpty() && parse(folder, COPY).isPresent();
    for (String file : copyIsAlone ? List.of(FILE, COPY) : List.of(COPY, FILE)) {
      folder.write(file, bytes);
    }
  }

  public Manifest with(List<String> kernelsRun, boolean isComplete) {
    return with(kernelsRun, isComplete, details);
  }

  public Manifest with(JsonNode newDetails) {
    return with(kernels, complete, newDetails);
  }

  private Manifest with(List<String> kernelsRun, boolean isComplete, JsonNode newDetails) {
    return new Manifest(
        program,
        format,
        job,
        arguments,
        seed,
        version,
        machine,
        kernelsRun,
        isComplete,
        settings,
        extent,
        runs,
        lanes,
        newDetails,
        quota);
  }

  /** Returns the number of items asked for. */
  public long items() {
    return lanes.stream().mapToLong(lane -> lane.items().size()).sum();
  }

  /** Returns the job's own record, as {@code Job.details} gave it. */
  public <T extends Record> T details(Class<T> type) throws IOException {
    return Json.MAPPER.treeToValue(details, type);
  }
}
