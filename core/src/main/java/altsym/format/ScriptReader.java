package altsym.format;

import altsym.format.Value.Field;
import altsym.format.Value.Group;
import altsym.format.Value.Located;
import altsym.format.Value.Scalar;
import altsym.format.Value.Text;
import altsym.format.Value.Whole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads statements, from a bare list of cycles up to a script, and finds the group they give. */
final class ScriptReader {
  private static final Pattern PROMPT = Pattern.compile("gap>|>>>|\\.\\.\\.|>|return\\b");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("([\\p{L}_]\\w*+)\\s*+(?:<([\\w, ]*+)>\\s*+)?(?::=|=)");

  /** What stands before a generator in a list or a table: "a,", "Generator 1:", "2." or "-". */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:\"?(\\p{L}\\w*+)(?: ?\\[?\\w++\\]?){0,4}+\"? *+(?::=|[:=,;\t])"
              + "|\"?\\d++\"?[.:,;\t]|[-*•] |(?:\\p{L}|(?i:gen|perm))\\d*+ )\\s*+(?=\"?[(\\[])");

  /** Statements that only ask, print or declare, and so cannot change the group. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)(?:printf?|display|size|order|structuredescription|loadpackage|setname|setsize|is[a-z]++"
              + "|\\w++\\.(?:order|is_\\w++))\\s*+(?=\\()|(?:printf?|local|quit|import|from)\\b(?!\\s*+:?=)");

  private static final Pattern CYCLE = Pattern.compile("\\(\\s*+\\d++[, ]");

  private final Tokens tokens;
  private final ValueReader reader;
  private final Variables variables;
  private boolean sawData;

  ScriptReader(Tokens tokens, Reading reading, int origin) {
    this.tokens = tokens;
    reader = new ValueReader(tokens, reading, origin);
    variables = reader.variables;
  }

  Located read() {
    Place start = tokens.place();
    boolean lineStart = true;
    for (int next = tokens.peek(); next != CleanText.END; next = tokens.peek()) {
      if (next == '\n' || next == ';' || next == ',') {
        tokens.text.next();
        lineStart = next == '\n';
      } else if (next == '(' || !skipsSomething(lineStart)) {
        statement();
        lineStart = false;
      }
    }
    reader.cycles.requireSeparatedPoints();
    return result(start);
  }

  private boolean skipsSomething(boolean lineStart) {
    if (tokens.accept(PROMPT) != null) {
      return true;
    }
    if (tokens.accept(HARMLESS) != null) {
      skipStatement();
      return true;
    }
    String line = lineStart ? tokens.text.peekLine() : "";
    boolean variable = variables.has(line.split("\\W", 2)[0]);
    if (!lineStart || variable || line.length() == CleanText.WINDOW) {
      return false;
    }
    if (!sawData && Prose.isTitle(line)) {
      reader.reading.note(tokens.place(), "skipped " + Place.quote(line) + " as a title");
      tokens.text.skipLine();
      return true;
    }
    return Prose.skipHeading(tokens.text);
  }

  private void skipStatement() {
    Place start = tokens.place();
    int depth = 0;
    for (int next = tokens.peek();
        depth > 0 || !(next == ';' || tokens.atLineEnd());
        next = tokens.peek()) {
      if (next == CleanText.END) {
        throw start.refuse("a bracket is not closed before the end of the input");
      } else if (next == '"' || next == '\'') {
        tokens.string();
      } else if (next == '(' && tokens.match(CYCLE) != null) {
        throw tokens.refuse(
            "cycles in this statement would be lost; give them a line of their own");
      } else {
        tokens.text.next();
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      }
    }
  }

  private void statement() {
    int indent = tokens.text.column();
    Matcher assignment = tokens.peek() == '(' ? null : tokens.accept(ASSIGNMENT);
    Matcher label = assignment != null || tokens.peek() == '(' ? null : tokens.match(LABEL);
    if (label != null
        && (label.group(1) == null
            || !variables.has(label.group(1))
            || label.group().contains("["))) {
      tokens.text.skip(label.end());
    }
    tokens.peekAcrossLines();
    String name = assignment == null ? null : assignment.group(1);
    for (Located value : WrappedLines.read(reader, indent, name != null)) {
      sawData |= !isSetting(value.value());
      variables.add(name, value);
      if (assignment != null
          && assignment.group(2) != null
          && value.value() instanceof Field field) {
        variables.bind(
            assignment.group(2).strip(),
            new Located(ValueReader.generator(field.field()), value.place()));
      }
      name = null;
    }
    if (!tokens.atLineEnd()
        && !tokens.atNewCell()
        && tokens.peek() != ';'
        && tokens.peek() != ',') {
      throw tokens.expected("the end of the line, ',' or ';'");
    }
  }

  /** Tells whether a value is of a kind that a script names on its way to the generators. */
  private static boolean isSetting(Value value) {
    return value instanceof Text text
        ? !Generators.startsLikeData(text.text())
        : value instanceof Whole
            || value instanceof Scalar
            || value instanceof Field
            || value instanceof Shape
            || value instanceof Value.Other;
  }

  /** A script that makes a group means that group; any other means all its generators. */
  private Located result(Place start) {
    List<Variables.Entry> loose = new ArrayList<>();
    Located group = null;
    for (Variables.Entry entry : variables.results()) {
      Value value = entry.located.value();
      if (value instanceof Group || value instanceof Value.Named) {
        if (group != null && !sameGenerators(group.value(), value)) {
          throw entry
              .located
              .place()
              .refuse(
                  "this is a second group, after that of line "
                      + group.place().line()
                      + "; keep one, or use batch for many");
        }
        group = entry.located;
      } else if (!(entry.name != null && isSetting(value)) && !value.equals(new Text(""))) {
        loose.add(entry);
      }
    }
    if (group == null) {
      Group all =
          Generators.group(loose.stream().map(entry -> entry.located).toList(), null, reader);
      if (all.generators().isEmpty()) {
        throw start.refuse("there are no generators");
      }
      return new Located(all, start);
    }
    for (Variables.Entry entry : loose) {
      Place place = entry.located.place();
      if (entry.name == null) {
        throw place.refuse(
            Value.describe(entry.located.value())
                + " stands outside the group of line "
                + group.place().line());
      }
      reader.reading.note(place, entry.name + " is not among the generators of the group");
    }
    return group;
  }

  /** A copy of a GAP session shows its group twice: as typed, and as GAP echoes it. */
  private static boolean sameGenerators(Value a, Value b) {
    if (!(a instanceof Group first && b instanceof Group second)
        || first.generators().size() != second.generators().size()) {
      return false;
    }
    return IntStream.range(0, first.generators().size())
        .allMatch(
            i -> {
              Value x = first.generators().get(i).value();
              Value y = second.generators().get(i).value();
              return (x instanceof SparsePermutation p && y instanceof SparsePermutation q)
                  ? Arrays.equals(p.moved, q.moved) && Arrays.equals(p.images, q.images)
                  : x.equals(y);
            });
  }
}
