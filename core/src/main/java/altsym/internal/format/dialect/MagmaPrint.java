package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Parents;
import altsym.internal.format.script.Parser;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Factors;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a group as Magma prints it by default, with no commas between its generators. */
final class MagmaPrint {
  private static final Pattern PERMUTATIONS =
      Pattern.compile(
          "(?i)(permutation|symmetric|alternating) group (?:\\S+ )?acting on a set of cardinality (\\d{1,18})");
  private static final Pattern MATRICES = Pattern.compile("(?i)MatrixGroup\\s*(?=\\()");
  private static final Pattern ORDER = Pattern.compile("(?i)order\\s*=|of order\\b");

  /** The factors of a long order run on over further lines. */
  private static final Pattern REST_OF_ORDER = Pattern.compile("[\\d*^= ]+$");

  private final Tokens tokens;
  private final Parser parser;

  MagmaPrint(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
  }

  /** Reads "d, F". */
  static Shape shape(Parser parser, Place place) {
    int dimension = Shape.checkedDimension(Value.whole(parser.located()), place);
    parser.tokens.expect(',');
    return new Shape(Builtins.fieldOf(parser.located()), dimension);
  }

  static boolean starts(String line) {
    return PERMUTATIONS.matcher(line).lookingAt() || MATRICES.matcher(line).lookingAt();
  }

  Value read() {
    Place place = tokens.place();
    Matcher heading = tokens.accept(PERMUTATIONS);
    if (heading == null) {
      tokens.accept(MATRICES);
      tokens.open('(');
      Shape shape = shape(parser, place);
      tokens.close(')');
      return Parents.subgroup(
          shape, nonEmpty(parser.inside(shape, () -> matrices(shape)), place), place, parser);
    }
    Group parent = Parents.symmetric(Long.parseLong(heading.group(2)), place);
    boolean trivial = skipOrder();
    List<Located> generators = permutations();
    String kind = heading.group(1).substring(0, 3);
    if (generators.isEmpty() && !kind.equalsIgnoreCase("per")) {
      return Builtins.named(kind + "(" + heading.group(2) + ")", parser, place);
    }
    return Parents.subgroup(
        parent, trivial ? generators : nonEmpty(generators, place), place, parser);
  }

  private static List<Located> nonEmpty(List<Located> generators, Place place) {
    if (generators.isEmpty()) {
      throw place.refuse("Magma printed no generators here; print the group with : Magma");
    }
    return generators;
  }

  /** Passes the order if there is one, and tells whether it is 1. */
  private boolean skipOrder() {
    tokens.peekAcrossLines();
    if (tokens.accept(ORDER) == null) {
      return false;
    }
    boolean trivial = tokens.text.peekLine().strip().equals("1");
    do {
      tokens.text.skipLine();
      tokens.peekAcrossLines();
    } while (tokens.match(REST_OF_ORDER) != null);
    return trivial;
  }

  private boolean atMore() {
    while (tokens.peekAcrossLines() != CleanText.END) {
      if (Prose.skipHeading(tokens.text) == null) {
        return true;
      }
    }
    return false;
  }

  /** A line that is indented further than the first generator continues the one before it. */
  private List<Located> permutations() {
    List<Located> generators = new ArrayList<>();
    int indent = atMore() ? tokens.text.column() : 0;
    while (atMore()) {
      Place place = tokens.place();
      Factors factors = new Factors();
      do {
        factors.add(
            Value.require(parser.located(), SparsePermutation.class, "a permutation"), place);
        if (!tokens.atLineEnd()) {
          throw tokens.expected("the end of the line");
        }
      } while (tokens.peekAcrossLines() == '(' && tokens.text.column() > indent);
      generators.add(new Located(factors.product(place), place));
    }
    return generators;
  }

  private List<Located> matrices(Shape shape) {
    skipOrder();
    List<Located> generators = new ArrayList<>();
    while (atMore()) {
      Place place = tokens.place();
      Row.Builder entries = new Row.Builder();
      for (int row = 1; row <= shape.dimension(); row++) {
        tokens.peekAcrossLines();
        tokens.open('[');
        while (entries.size() < row * shape.dimension()) {
          if (!entries.add(parser.signed().value(), tokens.place())) {
            throw tokens.refuse("expected an element of " + shape.field());
          }
        }
        tokens.close(']');
      }
      generators.add(new Located(entries.build(), place));
    }
    return generators;
  }
}
