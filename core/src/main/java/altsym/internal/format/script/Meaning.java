package altsym.internal.format.script;

import altsym.group.BadInputException;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides which group a whole script means: the one that it makes, or else that of its elements.
 */
final class Meaning {
  private Meaning() {}

  /** Returns a {@link Group} or a {@code Named}; null if the script holds no generators. */
  static @Nullable Located of(Parser parser, Place start) {
    List<Variables.Entry> loose = new ArrayList<>();
    Variables.Entry group = null;
    for (Variables.Entry entry : parser.variables.results()) {
      Located located = entry.located;
      if (Value.isGroup(located.value())) {
        if (group != null && !Value.same(group.located.value(), located.value())) {
          throw located
              .place()
              .refuse(
                  "this is a second group, after that of line "
                      + group.located.place().line()
                      + "; keep one, or use batch for many");
        }
        group = group != null && located.name() == null ? group : entry;
      } else if (!isSetting(located.value())
          || (located.name() == null
              && entry.sources.isEmpty()
              && !located.value().equals(new Text("")))) {
        loose.add(entry);
      }
    }
    for (Located question : parser.variables.unknown) {
      checkUnknown(question, group, parser.context);
    }
    Located meant = group == null ? ofElements(loose, parser, start) : group.located;
    if (group != null) {
      for (Located parent : parser.variables.askedLate) {
        checkParent(parent, group, parser.context);
      }
      for (Variables.Entry entry : loose) {
        checkOutsider(entry, group, parser.context);
      }
    }
    return meant == null ? null : meant.with(parser.variables.withCurrentNames(meant.value()));
  }

  /** Tells whether a value is of a kind that a script names on its way to the generators. */
  static boolean isSetting(Value value) {
    if (Value.untupled(value) instanceof Items list) {
      return list.items().stream()
              .allMatch(item -> !Value.isList(item.value()) && isSetting(item.value()))
          && list.items().stream().anyMatch(item -> item.value() instanceof Answer);
    }
    return value instanceof Text text
        ? !Generators.startsLikeData(text.text())
        : !(Value.isElement(value) || Value.isList(value) || Value.isGroup(value));
  }

  private static @Nullable Located ofElements(
      List<Variables.Entry> loose, Parser parser, Place start) {
    Place asked = parser.variables.askedElement();
    if (asked != null) {
      throw asked.refuse("cycles in this statement would be lost; give them a line of their own");
    }
    Located parent = parser.variables.askedParent();
    if (parent != null && !loose.isEmpty() && !parser.context.expected.elements()) {
      throw takenFrom(parent, loose.get(0).located);
    }
    List<Located> values = new ArrayList<>();
    for (Variables.Entry entry : loose) {
      Located located = entry.located;
      if (located.name() == null
          && parser.variables.isGenerator(located.value())
          && !entry.sources.isEmpty()) {
        located = shown(entry, parser);
      }
      values.add(entry.label == null ? located : located.named(entry.label));
    }
    Group all = parser.language.generators(values, parser.context);
    return all.generators().isEmpty() ? null : new Located(all, start);
  }

  /** Returns the element of a statement that only shows it, as a*b does in a session. */
  private static Located shown(Variables.Entry entry, Parser parser) {
    for (Variables.Entry source : entry.sources) {
      if (source.located.value() == entry.located.value()) {
        return source.located;
      }
      if (parser.variables.isGenerator(source.located.value())
          && !parser.context.expected.elements()) {
        throw entry
            .located
            .place()
            .refuse(
                "the generators could be this element or those that it is made of, such as "
                    + source.located.name()
                    + "; end with the group, or a list of its generators");
      }
    }
    return entry.located;
  }

  /**
   * Size(Centre(G)) may be all that a script is for. It is an aside only if G has been made before,
   * and is asked about too.
   */
  private static void checkUnknown(
      Located question, Variables.@Nullable Entry group, ReadContext context) {
    String function = Objects.requireNonNull(question.name());
    if (group == null || !group.asked || group.located.place().line() > question.place().line()) {
      throw Builtins.unknown(function, question.place());
    }
    context.note(
        question.place(),
        group.located.name() + " is meant, not the result of " + Place.quote(function));
  }

  /** A script that makes a subgroup, and then asks only about its parent, may mean either. */
  private static void checkParent(Located parent, Variables.Entry group, ReadContext context) {
    if (!group.asked
        && !context.expected.elements()
        && !Value.same(parent.value(), group.located.value())) {
      throw parent
          .place()
          .refuse(
              "this asks about "
                  + parent.name()
                  + ", but the last group is that of line "
                  + group.located.place().line()
                  + "; end with the group that is meant");
    }
  }

  private static void checkOutsider(
      Variables.Entry entry, Variables.Entry group, ReadContext context) {
    Located located = entry.located;

    if (located.name() == null && entry.sources.isEmpty()) {
      throw located
          .place()
          .refuse(
              Value.describe(located.value())
                  + " stands outside the group of line "
                  + group.located.place().line());
    }
    if (located.name() != null && entry.sources.contains(group)) {
      throw takenFrom(group.located, located);
    }
    if (located.name() != null) {
      context.note(located.place(), located.name() + " is not among the generators of the group");
    }
  }

  private static BadInputException takenFrom(Located group, Located element) {
    return element
        .place()
        .refuse(
            "the generators could be those of the group of line "
                + group.place().line()
                + " or the elements taken from it; end with the group that is meant");
  }
}
