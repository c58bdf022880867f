package altsym.internal.format.script;

import altsym.group.BadInputException;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Candidates;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Field;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Tuple;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads statements, from a bare list of cycles up to a script, and finds the group they give. */
public final class Script {
  private static final String NAME = "[\\p{L}_][\\p{L}\\w]*+";

  /** Names, then Magma's G&lt;a, b&gt; or Sage's F.&lt;z&gt;, an index, or Python's type. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(N(?:\\.N)*+(?:, *+N)*+)(?:\\s*+\\.?<([\\w, ]*+)>|\\[(\\d{1,8})]".replace("N", NAME)
              + "|: *+(?:\\w++\\.)*+(?i:list|tuple|sequence|dict|final|int|str|ndarray|permutation(?:group)?)"
              + "(?:\\[[\\w.,\\[\\] ]*+)?)?\\s*+(:?)=(?!=)");

  /** What stands before a generator in a list or a table: "a,", "Generator 1:", "2." or "-". */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:\"?(\\p{L}\\w*+)((?: ?\\[?\\w++\\]?){0,4}+)\"? *+(?::=|[:=,;\t])"
              + "|\"?\\d++\"?[.:,;\t]|[-*•] |(?:\\p{L}|(?i:gen|perm))\\d*+ )\\s*+(?=\"?[(\\[])");

  private static final Pattern CONTROL =
      Pattern.compile(
          "(?:if|elif|elseif|for(?! \\w++ (?!in\\b)\\w)|while|until|def|except)\\b.*?(?:[:(\\[=]|\\b(?:then|do|in)\\b)"
              + "|(?:with|class) ?[\\w.]*+\\("
              + "|(?:else|try|repeat|do|begin|let|function|procedure)\\s*+(?:$|[:(#]|\\w++\\s*+(?:\\(|:=))");

  private static final Set<String> BRANCHES =
      Set.of(
          "if", "If", "elif", "elseif", "else", "try", "except", "case", "select", "Which",
          "Switch");
  private static final Set<String> LOOPS =
      Set.of("for", "For", "while", "While", "repeat", "until", "do", "Do", "Table");
  private static final Set<String> BLOCKS =
      Set.of("function", "Function", "procedure", "def", "lambda", "class", "with", "begin", "let");

  private static final Pattern SUMMARY = Pattern.compile("(?i)<[a-z][a-z ]*group\\b");
  static final Pattern PRINT = Pattern.compile("(?i:printf?|assert) ++(?![(=:])");

  /** What another file defines cannot be used here, so it is harmless before the generators. */
  private static final Pattern READ = Pattern.compile("Read\\( *+\"[^\"]*+\" *+\\)");

  /** Stray prompts, the marks of a quotation, and words that change no value. */
  private static final Pattern PASSED =
      Pattern.compile(
          "(?:gap)?>++|\\.{3}|(?i)(?:return\\b|local\\b[\\w, ]*+|(?:quit|exit)\\b(?! *+\\())(?!\\s*+:?=)");

  private static final Pattern CALL = Pattern.compile("([\\w.]++)( *+)([(\\[])");
  private static final Pattern WORDS_AFTER_CALL =
      Pattern.compile("\\) \\p{L}{2}| \\(\\p{L}++ \\w| \\[\\p{L}[^\\[(]*+$|: *+$");

  public final Parser parser;
  public final Tokens tokens;
  private final Variables variables;

  /** The names that := has bound, after which = compares in a language that has both. */
  private final Set<String> defined = new HashSet<>();

  private boolean sawData;
  private @Nullable BadInputException skippedCall;

  Script(Parser parser) {
    this.parser = parser;
    tokens = parser.tokens;
    variables = parser.variables;
  }

  Located read() {
    Place start = tokens.place();
    boolean lineStart = true;
    boolean comma = false;
    for (int next = tokens.peek(); next != CleanText.END; next = tokens.peek()) {
      if (next == '\n') {
        variables.layout.endLine(tokens.text, comma);
        lineStart = true;
      } else if (next == ';' || next == ',') {
        comma = tokens.text.next() == ',';
        lineStart = false;
      } else if (next == '(' || !special(lineStart)) {
        statement();
        lineStart = false;
        comma = false;
      }
    }
    Located meant = Meaning.of(parser, start);
    if (meant == null) {
      throw skippedCall != null ? skippedCall : start.refuse("there are no generators");
    }
    return meant;
  }

  /** Refuses a word that starts a branch, a loop or a definition. */
  static void refuseControl(String word, Place place) {
    String kind =
        BRANCHES.contains(word)
            ? "a branch"
            : LOOPS.contains(word) ? "a loop" : "a block or a function";
    if (BRANCHES.contains(word) || LOOPS.contains(word) || BLOCKS.contains(word)) {
      throw place.refuse(
          Place.quote(word)
              + " starts "
              + kind
              + ", which altsym does not run; give the generators that result");
    }
  }

  /** Adds a statement that a language has read by itself. */
  public void add(Value value, Place place) {
    add(List.of(new Located(value, place)), null);
  }

  /** Reads or skips whatever is neither an assignment nor an expression. */
  private boolean special(boolean lineStart) {
    Place place = tokens.place();
    String line = tokens.text.peekLine();
    String word =
        line.substring(
            0, (int) line.chars().takeWhile(c -> Character.isLetterOrDigit(c) || c == '_').count());
    if (!variables.has(word)
        && CONTROL.matcher(line).lookingAt()
        && tokens.match(ASSIGNMENT) == null) {
      refuseControl(word, place);
    }
    if (SUMMARY.matcher(line).lookingAt()) {
      throw place.refuse(
          Place.quote(line)
              + " is GAP's summary of a group and holds no generators;"
              + " save the result of GeneratorsOfGroup instead");
    }
    if (parser.language.statement(this) || tokens.accept(PASSED) != null) {
      return true;
    }
    if (!sawData && tokens.accept(READ) != null) {
      parser.context.note(place, "the file that 'Read' names is not read");
      return true;
    }
    boolean prose =
        lineStart
            && !variables.has(word)
            && line.length() < CleanText.WINDOW
            && tokens.match(PRINT) == null;
    if ((prose && ((!sawData && skipsTitle(line)) || variables.layout.skipHeading(tokens.text)))
        || PlainQuestion.skip(parser)) {
      return true;
    }
    boolean prints = tokens.accept(PRINT) != null;
    if (prints) {
      add(parser.ask(word, this::printed), place);
    }
    return prints;
  }

  private void printed() {
    do {
      tokens.peekAcrossLines();
      parser.located();
    } while (tokens.accept(','));
    if (tokens.accept(':')) {
      tokens.word();
    }
  }

  private boolean skipsTitle(String line) {
    Matcher call = CALL.matcher(line);
    boolean called = call.lookingAt() && !WORDS_AFTER_CALL.matcher(line).find();
    String name = called ? call.group(1).substring(call.group(1).lastIndexOf('.') + 1) : "";
    if (!Prose.isTitle(line)
        || parser.cycles.runTogetherIn(line)
        || (called && parser.knows(name))) {
      return false;
    }
    if (called && call.group(2).isEmpty() && skippedCall == null) {
      skippedCall = Builtins.unknown(name, tokens.place());
    }
    parser.context.note(tokens.place(), Prose.skipped(line));
    tokens.text.skipLine();
    return true;
  }

  private void statement() {
    int indent = tokens.text.column();
    Matcher assignment = tokens.peek() == '(' ? null : tokens.match(ASSIGNMENT);
    if (assignment != null
        && parser.rules.callBracket() == '['
        && !defined.isEmpty()
        && variables.has(assignment.group(1))) {
      throw tokens.refuse("this may change what an earlier := means; write = there");
    } else if (assignment != null && !isComparison(assignment)) {
      tokens.text.skip(assignment.end());
      variables.startAssignment();
      assign(assignment, indent);
    } else {
      Matcher label = tokens.peek() == '(' ? null : label();
      tokens.peekAcrossLines();
      WrappedLines.read(parser, indent, false, value -> addLabelled(value, label), this::addLine);
    }
    if (!tokens.atLineEnd()
        && !tokens.atNewCell()
        && tokens.peek() != ';'
        && tokens.peek() != ',') {
      throw parser.expected("the end of the line, ',' or ';'");
    }
  }

  private boolean isComparison(Matcher assignment) {
    if (!assignment.group(4).isEmpty()) {
      defined.add(assignment.group(1));
      return false;
    }
    return parser.rules.needsSemicolons() && defined.contains(assignment.group(1));
  }

  /** Passes a label, if one comes next. */
  private @Nullable Matcher label() {
    Matcher label = tokens.match(LABEL);
    if (label == null || (label.group(1) != null && variables.has(label.group(1)))) {
      return null;
    }
    tokens.text.skip(label.end());
    return label;
  }

  /** A label of one word is the generator's name. */
  private void addLabelled(Located value, @Nullable Matcher label) {
    if (label == null || Candidates.isSetting(value.value())) {
      add(value.value(), value.place());
    } else {
      boolean word = label.group(1) != null && label.group(2).isEmpty();
      add(List.of(value.named(word ? label.group(1) : null)), label.group().strip());
    }
  }

  private void addLine(Located value) {
    variables.layout.newLine(false);
    add(value.value(), value.place());
  }

  private void add(List<Located> values, @Nullable String label) {
    for (Located value : values) {
      sawData |= !Candidates.isSetting(value.value());
    }
    variables.add(values, label);
  }

  private void assign(Matcher assignment, int indent) {
    tokens.peekAcrossLines();
    List<String> names = names(assignment.group(1));
    if (names.size() > 1 || parser.rules.hasTuples()) {
      assignEach(names, assignment);
      return;
    }
    WrappedLines.read(parser, indent, true, value -> assignOne(value, assignment), this::addLine);
  }

  private static List<String> names(String list) {
    return List.of(list.strip().split(" *, *", -1));
  }

  /** Reads the right side of a, b = x, y, or of Python's gens = x, y. */
  private void assignEach(List<String> names, Matcher assignment) {
    List<Located> values = new ArrayList<>(List.of(parser.located()));
    while (tokens.peek() == ',' && tokens.text.lookAhead(this::moreValues)) {
      tokens.text.next();
      values.add(parser.located());
    }
    Located first = values.get(0);
    if (names.size() == 1) {
      assignOne(values.size() == 1 ? first : first.with(new Tuple(new Items(values))), assignment);
      return;
    }
    if (values.size() == 1 && Value.isList(first.value())) {
      values = new ArrayList<>(Lists.unpack(Value.untupled(first.value()), first.place()));
    } else if (values.size() == 1
        && (Value.isGroup(first.value()) || first.value() instanceof Answer)) {
      // A subgroup comes with its embedding.
      values.addAll(Collections.nCopies(names.size() - 1, first.with(new Answer(names.get(0)))));
    }
    if (values.size() != names.size()) {
      throw first.refuse(names.size() + " names are given " + values.size() + " values");
    }
    for (int i = 0; i < names.size(); i++) {
      values.set(i, values.get(i).named(names.get(i)));
    }
    add(values, null);
  }

  private boolean moreValues() {
    tokens.text.next();
    return !tokens.atLineEnd() && tokens.match(ASSIGNMENT) == null;
  }

  private void assignOne(Located value, Matcher assignment) {
    String name = assignment.group(1);
    Value whole =
        name.contains(".") ? variables.valueOf(name.substring(0, name.indexOf('.'))) : null;
    if (whole != null && !Candidates.isSetting(whole) && !Candidates.isSetting(value.value())) {
      throw value.refuse(Place.quote(name) + " changes a part of a value; write it out");
    } else if (assignment.group(3) != null) {
      assignItem(name, Integer.parseInt(assignment.group(3)), value);
    } else if (assignment.group(2) == null) {
      add(List.of(value.named(name)), null);
    } else if (value.value() instanceof Field field) {
      add(List.of(value.named(name)), null);
      variables.bind(assignment.group(2).strip(), value.with(Builtins.generator(field.field())));
    } else {
      assignGenerators(value.named(name), names(assignment.group(2)));
    }
  }

  /** Ends G&lt;a, b&gt; := ..., whose names are known only if they match the generators. */
  private void assignGenerators(Located value, List<String> names) {
    List<Located> named = new ArrayList<>();
    Located renamed = value;
    // Sage sorts a group's generators.
    if (value.value() instanceof Group group
        && !parser.rules.hasTuples()
        && group.generators().size() == names.size()
        && Parents.areDistinct(group.generators(), parser.context)) {
      for (int i = 0; i < names.size(); i++) {
        named.add(group.generators().get(i).named(names.get(i)));
      }
      renamed = value.with(new Group(named, group.extent(), group.shape()));
    }
    add(List.of(renamed), null);
    names.forEach(name -> variables.bind(name, value.with(new Answer(name))));
    named.forEach(variables::bindGenerator);
  }

  /** Ends gens[i] := x. Without such a list, gens[i] is a name like any other. */
  private void assignItem(String name, int index, Located value) {
    Located list = variables.listToChange(name, value.place());
    if (list == null) {
      add(List.of(value.named(name + "[" + index + "]")), null);
      return;
    }
    List<Located> items = new ArrayList<>(Lists.unpack(list.value(), value.place()));
    int at = index - parser.rules.firstIndex(value.place());
    if (at < 0 || at > items.size()) {
      throw value.refuse(Place.quote(name) + " has no item " + index);
    }
    parser.context.charge(items.size() / Long.BYTES);
    items.subList(at, Math.min(at + 1, items.size())).clear();
    items.add(at, value);
    add(List.of(list.with(new Items(items))), null);
  }
}
