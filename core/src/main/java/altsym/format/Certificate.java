package altsym.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.internal.format.text.Place;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * A group with a proven isomorphism to A_n or S_n, perhaps modulo scalars, in a self-contained JSON
 * form that every later release reads. Reading proves the isomorphism again, so an instance is
 * always valid.
 *
 * <pre>{@code
 * Files.writeString(path, Certificate.of(input, isomorphism).toJson());
 * Certificate<?> later = Certificate.read(Source.file(path));
 * }</pre>
 *
 * @param <E> {@link Permutation} or {@link altsym.matrix.Matrix}
 */
public final class Certificate<E> {
  private static final String FORMAT = "\"altsym-certificate\"";

  /**
   * Version 2 adds the scalars. A group without any is written as version 1, for older releases.
   */
  private static final List<String> VERSIONS = List.of("1", "2");

  private static final List<String> CONTENT =
      List.of("verdict", "degree", "group", "images", "standard_generators");

  private final GroupInput<E> input;
  private final Isomorphism<E> isomorphism;

  private Certificate(GroupInput<E> input, Isomorphism<E> isomorphism) {
    this.input = input;
    this.isomorphism = isomorphism;
  }

  /**
   * Returns the certificate of a recognised group. {@link GroupInput#of} gives the input for a
   * group that was made in Java.
   *
   * @throws BadInputException if the isomorphism is another group's
   */
  public static <E> Certificate<E> of(GroupInput<E> input, Isomorphism<E> isomorphism) {
    if (!input.group().equals(isomorphism.group())) {
      throw new BadInputException("the isomorphism belongs to another group");
    }
    return new Certificate<>(input, isomorphism);
  }

  /**
   * Reads a certificate and checks it, at the cost of {@link Isomorphism#verify}.
   *
   * @throws BadInputException if the source is no certificate, or not a valid one
   */
  public static Certificate<?> read(Source source) {
    JsonFields fields = fields(source);
    try {
      return check(fields);
    } catch (BadInputException fault) {
      throw new BadInputException(
          source.name() + ": the certificate is not valid: " + fault.getMessage(), fault);
    }
  }

  /**
   * Returns why a certificate is not valid, or nothing if it is valid.
   *
   * @throws BadInputException if the source is no certificate of a version that this release knows
   */
  public static Optional<String> fault(Source source) {
    JsonFields fields = fields(source);
    try {
      check(fields);
      return Optional.empty();
    } catch (BadInputException fault) {
      return Optional.of(String.valueOf(fault.getMessage()));
    }
  }

  /**
   * Tells whether a source says that it is a certificate of a known version, valid or not.
   *
   * @hidden
   */
  @Internal
  public static boolean isCertificate(Source source) {
    try {
      fields(source);
      return true;
    } catch (BadInputException other) {
      return false;
    }
  }

  private static JsonFields fields(Source source) {
    JsonFields fields = source.readJson();
    if (!fields.json("format").equals(FORMAT)) {
      throw new BadInputException(
          source.name() + ": this is no certificate; recognise --out writes one");
    }
    if (!VERSIONS.contains(fields.json("version"))) {
      throw new BadInputException(
          source.name()
              + ": the certificate has version "
              + Place.quote(fields.json("version"))
              + ", and this release of altsym knows only the versions "
              + String.join(" and ", VERSIONS));
    }
    return fields;
  }

  private static Certificate<?> check(JsonFields fields) {
    // The proof alone would pass a change that leaves a true statement about some other group.
    if (!fields.json("sha256").equals(digest(fields))) {
      throw new BadInputException(
          "its content does not match its SHA-256 digest, so it was altered");
    }
    return prove(GroupInput.read(Source.literal("\"group\"", fields.json("group"))), fields);
  }

  private static <E> Certificate<E> prove(GroupInput<E> input, JsonFields fields) {
    String written = fields.json("degree");
    if (!written.matches("[1-9]\\d{0,7}") || Integer.parseInt(written) > Permutation.MAX_DEGREE) {
      throw new BadInputException(Place.quote(written) + " is no degree");
    }
    int degree = Integer.parseInt(written);
    String program = String.join("\n", fields.strings("standard_generators"));
    Isomorphism<E> isomorphism =
        Isomorphism.verify(
                hasScalars(fields) ? ProjectiveGroup.of(input.group()) : input.group(),
                degree,
                AtlasProgram.read(Source.literal("\"standard_generators\"", program)).program(),
                images(fields.strings("images"), degree))
            .orElseThrow(() -> new BadInputException("its data do not prove an isomorphism"));
    if (!fields.json("verdict").equals("\"" + isomorphism.verdict() + "\"")) {
      throw new BadInputException("its verdict is wrong: the group is " + isomorphism.verdict());
    }
    if (hasScalars(fields) && !fields.json("scalars").equals("" + isomorphism.scalars())) {
      throw new BadInputException(
          "its number of scalars is wrong: the group has " + isomorphism.scalars());
    }
    return new Certificate<>(input, isomorphism);
  }

  private static boolean hasScalars(JsonFields fields) {
    return !fields.json("version").equals("1");
  }

  private static List<Permutation> images(List<String> texts, int degree) {
    PermutationInput points = GroupInput.of(PermutationGroup.of(degree, List.of()));
    List<Permutation> images = new ArrayList<>();
    for (String text : texts) {
      List<Optional<Permutation>> read =
          points.elements(List.of(Source.literal("\"images\"", text)), note -> {});
      if (read.size() != 1) {
        throw new BadInputException(Place.quote(text) + " is not one image");
      }
      images.add(
          read.get(0)
              .orElseThrow(() -> new BadInputException("an image moves a point above " + degree)));
    }
    return images;
  }

  private static String digest(JsonFields fields) {
    List<String> keys = new ArrayList<>(CONTENT);
    if (hasScalars(fields)) {
      keys.add("scalars");
    }
    try {
      byte[] content = fields.canonical(keys).getBytes(UTF_8);
      return '"'
          + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content))
          + '"';
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }

  /** Returns the group, in the numbering in which it was read. */
  public GroupInput<E> input() {
    return input;
  }

  /** Returns the isomorphism. */
  public Isomorphism<E> isomorphism() {
    return isomorphism;
  }

  /** Returns the text to store. It is all ASCII. */
  public String toJson() {
    List<String> program = AtlasProgram.write(isomorphism.standardGenerators()).lines().toList();
    String start =
        "{\n\"format\": "
            + FORMAT
            + ",\n\"version\": "
            + (isomorphism.scalars() == 1 ? 1 : 2)
            + ",\n\"verdict\": \""
            + isomorphism.verdict()
            + "\",\n\"degree\": "
            + isomorphism.degree()
            + (isomorphism.scalars() == 1 ? "" : ",\n\"scalars\": " + isomorphism.scalars())
            + ",\n\"images\": "
            + strings(isomorphism.generatorImages())
            + ",\n\"group\": "
            + GroupFormat.JSON.write(input).strip()
            + ",\n\"standard_generators\": "
            + strings(program);
    return start + ",\n\"sha256\": " + digest(JsonFields.parse(start + "}")) + "\n}\n";
  }

  /** Cycles and instructions hold no character that JSON would escape. */
  private static String strings(List<?> items) {
    return "[" + GroupFormat.lines(items, item -> "\"" + item + "\"") + "]";
  }
}
