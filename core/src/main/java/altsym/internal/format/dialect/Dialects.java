package altsym.internal.format.dialect;

import altsym.group.BadInputException;
import altsym.internal.format.script.CycleReader;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the dialect of a text and reads it. The dialects with the strongest evidence each read it
 * by their own rules, and those that can must agree.
 */
public final class Dialects {
  private static final Dialect CYCLES = new Cycles();
  private static final Dialect GAP = new Gap();

  private static final List<Dialect> ALL =
      List.of(
          CYCLES,
          new Latex(),
          new Table(),
          Json.LISTS,
          Json.CYCLE_LISTS,
          GAP,
          new Magma(),
          new SymPy(),
          new Sage(),
          new Oscar(),
          new Mathematica(),
          new Pari(),
          new Macaulay2(),
          new Nauty(),
          new Bliss(),
          new MeatAxe());

  /** Texts of nothing but numbers and brackets, as catalogues have them, which need no weighing. */
  private static final Map<Pattern, Dialect> OBVIOUS =
      Map.of(
          Pattern.compile("(?:\\[ ?)?\\( *+\\d++,[\\d,() \n]*+\\]?\\s*+"), CYCLES,
          Pattern.compile("\\[[\\[ ]*+\\d[\\d,\\[\\] \n]*+"), Json.LISTS,
          Pattern.compile("Group\\([\\d,()\\[\\] \n]*+;*+\\s*+"), GAP);

  private static final Pattern PUZZLE =
      Pattern.compile("(?ms)^Set \\w++ \\d++ \\d++ *+$.*^(?:Solved|Move)\\b");

  /** What a source holds, and the name of the dialect in which it was read. */
  public record Content(String format, Located located) {}

  private Dialects() {}

  /** Returns the name of each dialect. */
  public static List<String> names() {
    return ALL.stream().map(dialect -> dialect.names().get(0)).toList();
  }

  /** Returns the first name of the dialect that has this one, in any case. */
  public static Optional<String> find(String name) {
    return ALL.stream()
        .filter(dialect -> dialect.names().contains(name.strip().toLowerCase(Locale.ROOT)))
        .map(dialect -> dialect.names().get(0))
        .findFirst();
  }

  /**
   * Reads a whole source.
   *
   * @param from the dialect, or null to tell it from the text
   * @param preferred the dialect to choose where the evidence leaves several
   */
  public static Content read(
      CleanText text, ReadContext context, @Nullable String from, @Nullable String preferred) {
    List<Dialect> candidates =
        from == null ? candidates(text, context) : List.of(ALL.get(names().indexOf(from)));
    return candidates.size() == 1
        ? whole(candidates.get(0), text, context)
        : agreed(candidates, text, context, preferred);
  }

  /** Reads the text of a string or a cell. */
  public static Located readQuoted(CleanText text, ReadContext context) {
    List<Dialect> candidates = candidates(text, context);
    return candidates.size() == 1
        ? candidates.get(0).read(text, context)
        : agreed(candidates, text, context, null).located();
  }

  private static List<Dialect> candidates(CleanText text, ReadContext context) {
    for (Map.Entry<Pattern, Dialect> obvious : OBVIOUS.entrySet()) {
      if (obvious.getKey().matcher(text.sketch()).matches()) {
        return List.of(obvious.getValue());
      }
    }
    if (!context.expected.elements() && CycleReader.mayHoldTuples(text)) {
      throw text.refuse(
          "in [((1,2),(3,4))] the inner brackets could be points or cycles;"
              + " choose with --from cycles for points, or --from sage");
    }
    if (text.shows(PUZZLE)) {
      throw text.refuse(
          "this is a puzzle definition, which altsym does not read; give each move as one permutation");
    }
    List<Dialect> best = new ArrayList<>();
    Dialect.Evidence strongest = Dialect.Evidence.FALLBACK;
    for (Dialect dialect : ALL) {
      Dialect.Evidence evidence = dialect.evidence(text);
      if (evidence.compareTo(strongest) > 0) {
        strongest = evidence;
        best.clear();
      }
      if (evidence == strongest) {
        best.add(dialect);
      }
    }
    return best;
  }

  private static Content whole(Dialect dialect, CleanText text, ReadContext context) {
    Located located = dialect.read(text, context);
    context.doubts.settle(context);
    return new Content(dialect.names().get(0), located);
  }

  /** One dialect's reading, or its refusal and how far it came. */
  private record Trial(
      ReadContext context,
      @Nullable Content content,
      @Nullable BadInputException refusal,
      int reached) {
    static Trial of(Dialect dialect, CleanText text, ReadContext context) {
      try {
        return new Trial(context, whole(dialect, text, context), null, 0);
      } catch (BadInputException refusal) {
        return new Trial(context, null, refusal, text.position());
      }
    }
  }

  private static Content agreed(
      List<Dialect> candidates, CleanText text, ReadContext context, @Nullable String preferred) {
    Trial best = null;
    for (Dialect dialect : candidates) {
      Trial trial = text.lookAhead(() -> Trial.of(dialect, text, context.trial()));
      Content content = trial.content();
      Content earlier = best == null ? null : best.content();
      if (content != null && content.format().equals(preferred)) {
        best = trial;
        break;
      } else if (content != null && earlier != null) {
        requireAgreement(earlier, content, context);
      } else if (best == null
          || content != null
          || (earlier == null && trial.reached() > best.reached())) {
        best = trial;
      }
    }
    Content content = Objects.requireNonNull(best).content();
    if (content == null) {
      throw Objects.requireNonNull(best.refusal());
    }
    context.keep(best.context());
    return content;
  }

  private static void requireAgreement(Content a, Content b, ReadContext context) {
    Value first = a.located().value();
    Value second = b.located().value();
    if (!Value.same(first, second) || !points(first).equals(points(second))) {
      throw a.located()
          .refuse(
              "this could be %s or %s, which read it differently; %s"
                  .formatted(
                      a.format(),
                      b.format(),
                      context.expected.elements()
                          ? "write the elements as cycles"
                          : "choose with --from " + a.format() + " or --from " + b.format()));
    }
  }

  /** Returns the first point, and the last if the points are declared. */
  private static List<Integer> points(Value value) {
    Extent extent = value instanceof Group group ? Extent.of(group) : Extent.NONE;
    return List.of(extent.origin() == 0 ? 0 : 1, extent.declaresPoints() ? extent.greatest() : -1);
  }
}
