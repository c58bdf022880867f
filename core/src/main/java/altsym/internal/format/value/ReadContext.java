package altsym.internal.format.value;

import altsym.group.BadInputException;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Value.Located;
import altsym.matrix.FiniteField;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the readers of one source share: what the user said of it, the notes, and the budgets. */
public final class ReadContext {
  private static final int MOST_NOTES = 5;
  private static final int DEEPEST_QUOTATION = 8;
  private static final long FREE_WORK = 1 << 25;
  private static final long WORK_PER_CHARACTER = 64;

  /** What the user has said that brackets mean. */
  public enum Notation {
    /** Round brackets hold cycles, unless they could as well be lists of images. */
    UNTOLD,
    CYCLES,
    /** Round brackets hold lists of images. */
    IMAGES,
    /** Square brackets hold cycles too. */
    CYCLE_LISTS
  }

  /**
   * What is known before reading.
   *
   * @param elements whether the source holds elements of a group, and not a group
   * @param field the field into which integer matrices are reduced
   * @param shape that of the group whose elements are being read, if it is a matrix group
   */
  public record Expected(
      boolean elements,
      boolean zeroBased,
      @Nullable FiniteField field,
      @Nullable Shape shape,
      Notation notation,
      PointNames names) {}

  public final Expected expected;
  public final CycleDoubts doubts = new CycleDoubts();

  private final CleanText source;
  private final BiFunction<CleanText, ReadContext, Located> anyDialect;
  private final List<String> notes = new ArrayList<>();
  private int quotations;
  private long work;
  private long entries;

  /** Takes the reader for text of unknown dialect, which strings and cells hold. */
  public ReadContext(
      Expected expected, CleanText source, BiFunction<CleanText, ReadContext, Located> anyDialect) {
    this.expected = expected;
    this.source = source;
    this.anyDialect = anyDialect;
  }

  /** Returns the context for a reading that may be thrown away. */
  public ReadContext trial() {
    return trial(expected.notation());
  }

  public ReadContext trial(Notation notation) {
    Expected told =
        new Expected(
            expected.elements(),
            expected.zeroBased(),
            expected.field(),
            expected.shape(),
            notation,
            expected.names());
    ReadContext trial = new ReadContext(told, source, anyDialect);
    trial.quotations = quotations;
    trial.work = work;
    trial.doubts.certain = doubts.certain;
    return trial;
  }

  /** Takes over the notes and costs of a trial. */
  public void keep(ReadContext trial) {
    trial.notes.stream().limit(MOST_NOTES + 1L - notes.size()).forEach(notes::add);
    work = trial.work;
    entries += trial.entries;
  }

  /** Reads the group or the generators in a string or a cell. */
  public Located quoted(String text, Place place) {
    charge(text.length());
    if (++quotations > DEEPEST_QUOTATION) {
      throw place.refuse("strings are nested deeper than the limit of " + DEEPEST_QUOTATION);
    }
    try {
      return anyDialect.apply(new CleanText(place, new StringReader(text)), this);
    } finally {
      quotations--;
    }
  }

  /** Returns the field for a matrix of integers. */
  public FiniteField fieldOfIntegers(Place place) {
    FiniteField field = expected.field();
    if (field == null) {
      throw needsField(place, "a matrix of integers");
    }
    return field;
  }

  static BadInputException needsField(Place place, String what) {
    return place.refuse(what + " needs a field: --field Q reduces it into GF(Q)");
  }

  /** Records a decision that the user should be able to check. */
  public void note(Place place, String note) {
    if (notes.size() <= MOST_NOTES) {
      notes.add(place + ": " + (notes.size() < MOST_NOTES ? note : "further notes are left out"));
    }
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Counts steps that a script asks for, so that reading stays linear in the size. */
  public void charge(long steps) {
    work += steps;
    if (work > FREE_WORK + WORK_PER_CHARACTER * source.position()) {
      throw source.refuse("the input computes beyond the limit for its size; give the results");
    }
  }

  /** Counts points or matrix entries that are about to be stored, and refuses what cannot fit. */
  public void reserve(long count, Place place) {
    entries += count;
    requireRoom(entries, place);
  }

  public static void requireRoom(long entries, Place place) {
    long heap = Runtime.getRuntime().maxMemory();
    if (entries > heap / 2 / Integer.BYTES) {
      throw place.refuse(
          "holding this input needs a heap of more than "
              + ((2 * Integer.BYTES * entries) >> 20)
              + " MB, but the limit is "
              + (heap >> 20)
              + " MB (Java's -Xmx)");
    }
  }
}
