package altsym.format;

import altsym.group.BadInputException;
import altsym.internal.format.dialect.Dialects;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.ReadContext.Notation;
import altsym.matrix.FiniteField;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a caller knows of an input that its text does not show. Instances are immutable: each {@code
 * with} returns a copy.
 *
 * <pre>{@code
 * GroupInput.read(List.of(source), ReadOptions.defaults().withFormat("sage"), 0);
 * }</pre>
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, Notation.UNTOLD, null, false);

  final @Nullable String format;
  final Notation notation;
  final @Nullable FiniteField field;
  final boolean zeroBased;

  private ReadOptions(
      @Nullable String format, Notation notation, @Nullable FiniteField field, boolean zeroBased) {
    this.format = format;
    this.notation = notation;
    this.field = field;
    this.zeroBased = zeroBased;
  }

  /** Returns the options that leave everything to the text. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the names of the formats that can be read. */
  public static List<String> formats() {
    return Dialects.names();
  }

  /**
   * Reads the input as this format, in place of telling it from the content.
   *
   * @throws BadInputException unless the name is one of {@link #formats}, or stands for one
   */
  public ReadOptions withFormat(String name) {
    String known =
        Dialects.find(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Place.quote(name)
                            + " is no format; altsym reads "
                            + String.join(", ", formats())));
    Notation told =
        switch (name.strip().toLowerCase(Locale.ROOT)) {
          case "images" -> Notation.IMAGES;
          case "cycle-lists" -> Notation.CYCLE_LISTS;
          case "csv", "json", "python" -> Notation.UNTOLD;
          default -> Notation.CYCLES;
        };
    return new ReadOptions(known, told, field, zeroBased);
  }

  /**
   * Reduces matrices of integers into the field of this size. Without it they are refused.
   *
   * @throws BadInputException unless the size is a prime power below 2^16
   */
  public ReadOptions withField(int size) {
    return new ReadOptions(format, notation, FiniteField.of(size), zeroBased);
  }

  /** Says whether the points count from 0 even if none of them is 0. */
  public ReadOptions withZeroBased(boolean zeroBased) {
    return new ReadOptions(format, notation, field, zeroBased);
  }
}
