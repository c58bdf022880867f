package altsym.internal.format.dialect;

import altsym.internal.format.script.CycleReader;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Comments;
import altsym.internal.format.text.LineReader;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cycles in LaTeX, which are turned into plain ones. Words other than a few such as "let" and "and"
 * are refused, because they may say that another group is meant.
 */
final class Latex extends ScriptDialect {
  private static final Pattern SPACE =
      Pattern.compile(
          "\\\\[ ,;:!]|[~&]|\\\\(?:left|right|[bB]igg?[lr]?|displaystyle|nonumber|[he]n?space\\{[^}]*+})(?![a-zA-Z])");
  private static final Pattern WIDE_SPACE = Pattern.compile("\\\\q?quad(?![a-zA-Z])|\\\\\\\\");
  private static final Pattern SEPARATOR =
      Pattern.compile(
          "\\$++|\\\\[()\\[\\]]|\\.|\\\\(?:begin|end)\\{(?:align|equation|gather|displaymath|document)\\w*+\\*?}"
              + "|\\\\(?:text|mbox)\\{ *+and *+}|(?i:let|and|where|with|be|the|group|generated|by)\\b"
              + "|\\\\(?:in|leq?|subseteq) *+[SA]_\\{?\\d++}?|\\\\(?:documentclass|usepackage).*+");
  private static final Pattern MATRIX =
      Pattern.compile("\\\\begin\\{(?:pmatrix|array}\\{[lcr]++)}");
  private static final Pattern MATRIX_END = Pattern.compile("\\\\end\\{(?:pmatrix|array)}");
  private static final Pattern NAME = Pattern.compile("\\\\?([a-zA-Z]++)(?:_\\{(\\w++)}|_(\\w))?");
  private static final Pattern EXPONENT = Pattern.compile("\\^(?:\\{(-?\\d++)}|(\\d))");

  /** There is no product, for books differ in which factor acts first. */
  private static final List<Operator> OPERATORS =
      Operator.table(List.of(), Operator.left("^", 6, Operation.POWER));

  private static final Pattern MATH = Pattern.compile("\\\\(?:[(\\[]|begin(?!\\{doc).*)");
  private static final Pattern MATH_END = Pattern.compile("\\\\(?:[)\\]]|end.*)");
  private static final Map<String, String> SYMBOLS =
      Map.of("\\langle", "<", "\\rangle", ">", "\\{", "{", "\\}", "}");

  Latex() {
    super(
        List.of("latex", "tex"),
        new Rules(OPERATORS, Comments.USUAL, null, Set.of(Rules.Trait.PLAIN)),
        new Clue(
            Evidence.SYNTAX,
            "\\\\(?:[lr]angle|sigma|tau|alpha|beta|gamma|pi|rho|q?quad|left|begin)(?![a-z])|\\d *+(?:\\\\[ ,;:]|~) *+\\d"
                + "|\\$(?>[^$.]*?\\(\\d)[^$]*+\\$|\\\\[(\\[] *+(?:\\w++ *+= *+)?\\("));
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    CleanText plain = new CleanText(text.place(), new Translation(text));
    return read(
        plain,
        context,
        Cycles.runsTogether(plain) ? CycleReader.Style.DIGITS : CycleReader.Style.DISJOINT);
  }

  /** The plain text, line for line. */
  private static final class Translation extends LineReader {
    private final CleanText text;
    private final Tokens tokens;
    private boolean inMath;
    private boolean afterCycle;
    private boolean wideGap;

    Translation(CleanText text) {
      this.text = text;
      tokens = new Tokens(text);
    }

    @Override
    protected boolean addMore(StringBuilder plain) {
      int next = text.peek();
      if (next == CleanText.END) {
        return false;
      }
      plain.append(text.atJoin() ? " \\\n" : "");
      if (next == '%' || (next == '#' && text.column() == 0)) {
        text.skipLine();
      } else if (next == '\n') {
        text.next();
        // Inside a formula, a line end parts nothing.
        plain.append(inMath ? " \\\n" : "\n");
        afterCycle &= inMath;
      } else if (CleanText.isDigit(next) || next == ',' || next == ')') {
        write(Character.toString(text.next()), plain);
      } else if (CleanText.isBlank(next) || tokens.accept(SPACE) != null) {
        text.skip(CleanText.isBlank(next) ? 1 : 0);
        plain.append(' ');
      } else if (tokens.accept(WIDE_SPACE) != null) {
        wideGap = true;
        plain.append(' ');
      } else {
        write(word(), plain);
      }
      return true;
    }

    private void write(String piece, StringBuilder plain) {
      if (afterCycle && wideGap && piece.startsWith("(")) {
        throw text.refuse(
            "these cycles could be one generator or two; put a comma between generators");
      }
      boolean newName = afterCycle && wideGap && Character.isLetter(piece.charAt(0));
      plain.append(newName ? "," : "").append(piece);
      afterCycle = piece.endsWith(")") || piece.endsWith("]");
      wideGap = false;
    }

    private String word() {
      Matcher separator = tokens.accept(SEPARATOR);
      if (separator != null) {
        String mark = separator.group();
        inMath =
            mark.startsWith("$")
                ? !inMath
                : MATH.matcher(mark).matches() || (inMath && !MATH_END.matcher(mark).matches());
        return ",";
      }
      for (Map.Entry<String, String> symbol : SYMBOLS.entrySet()) {
        if (text.at(symbol.getKey())) {
          text.skip(symbol.getKey().length());
          return symbol.getValue();
        }
      }
      if (tokens.accept(MATRIX) != null) {
        return twoLines();
      }
      Matcher exponent = tokens.accept(EXPONENT);
      if (exponent != null) {
        return "^" + Objects.requireNonNullElse(exponent.group(1), exponent.group(2));
      }
      Matcher name = tokens.accept(NAME);
      if (name == null) {
        return Character.toString(text.next());
      }
      String index =
          name.group(2) != null ? name.group(2) : Objects.requireNonNullElse(name.group(3), "");
      if (!name.group().startsWith("\\") && name.group(1).length() > 1) {
        throw text.refuse(
            Place.quote(name.group()) + " may change the meaning; keep only the formulas");
      }
      return name.group(1) + index;
    }

    /** Reads the points 1 to n above their images, or one row as a cycle. */
    private String twoLines() {
      Place place = text.place();
      List<List<Long>> rows = new ArrayList<>(List.of(new ArrayList<>()));
      while (tokens.peekAcrossLines() != CleanText.END && tokens.accept(MATRIX_END) == null) {
        if (CleanText.isDigit(text.peek())) {
          rows.get(rows.size() - 1).add(tokens.digits());
        } else if (tokens.accept('\\', '\\')) {
          rows.add(new ArrayList<>());
        } else {
          tokens.expect('&');
        }
      }
      rows.removeIf(List::isEmpty);
      String lines = " \\\n".repeat(text.line() - place.line());
      if (rows.size() == 1) {
        return lines + rows.get(0).toString().replace('[', '(').replace(']', ')');
      }
      if (rows.size() != 2
          || rows.get(0).size() != rows.get(1).size()
          || IntStream.range(0, rows.get(0).size()).anyMatch(i -> rows.get(0).get(i) != i + 1L)) {
        throw place.refuse("expected the points 1 to n in order, and their images below them");
      }
      return lines + rows.get(1);
    }
  }
}
