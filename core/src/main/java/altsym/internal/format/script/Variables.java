package altsym.internal.format.script;

import altsym.internal.format.text.Place;
import altsym.internal.format.value.Candidates;
import altsym.internal.format.value.Layout;
import altsym.internal.format.value.Layout.Spot;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Named;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The statements of a script: their names, and which of their values went into later ones. */
public final class Variables {
  /** The value of one statement. */
  static final class Entry {
    /** The value, with the name that it was given. */
    final Located located;

    /** The statements whose values it uses. */
    final List<Entry> sources;

    final Spot spot;

    /** Whether it writes out an element of its own. */
    final boolean literal;

    /** The later statement that has taken its name. */
    @Nullable Entry successor;

    /** Whether a question was asked about this value itself. */
    boolean asked;

    private boolean consumed;
    private boolean shared;
    private boolean traced;

    private Entry(Located located, List<Entry> sources, Spot spot, boolean literal) {
      this.located = located;
      this.spot = spot;
      this.literal = literal;
      this.sources = sources;
    }
  }

  final Layout layout = new Layout();
  private final ReadContext context;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byName = new HashMap<>();

  /** Names that changed their value after it had gone into another. */
  private final Set<String> reused = new HashSet<>();

  private final List<Entry> used = new ArrayList<>();

  /** The groups that this statement has made, and not made into anything else. */
  private final List<Value> groups = new ArrayList<>();

  /** Questions with an unknown function, under its name. */
  final List<Located> unknown = new ArrayList<>();

  /**
   * Groups that were asked about after another had been made from them, at the question's place.
   */
  final List<Located> askedLate = new ArrayList<>();

  private boolean madeElement;
  private boolean assigning;
  private @Nullable Place askedElement;
  private @Nullable Located askedParent;

  Variables(ReadContext context) {
    this.context = context;
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  @Nullable Value valueOf(String name) {
    Entry entry = byName.get(name);
    return entry == null ? null : entry.located.value();
  }

  @Nullable Located use(String name) {
    Entry entry = byName.get(name);
    if (entry == null) {
      return null;
    }
    used.add(entry);
    return entry.located;
  }

  /** Records a value that is written out in this statement, and returns it. */
  public Value made(Value value) {
    madeElement |= Value.isElement(value);
    if (Value.isGroup(value)) {
      groups.add(value);
    }
    return value;
  }

  /** Records the value of a function, in place of the groups among its arguments. */
  public Value making(Supplier<Value> function) {
    int before = groups.size();
    Value value = function.get();
    if (!(value instanceof Answer) && groups.size() > before) {
      groups.subList(before, groups.size()).clear();
    }
    return made(value);
  }

  /** Records that a group was only made for something to lie in. */
  void holds(Value parent) {
    groups.removeIf(group -> group == parent);
  }

  void startAssignment() {
    assigning = true;
  }

  boolean isAssigning() {
    return assigning;
  }

  /**
   * Ends a statement, whose values have the names to which they are assigned.
   *
   * @param label what stands before the value, and is no variable
   */
  void add(List<Located> values, @Nullable String label) {
    List<Entry> sources = List.copyOf(used);
    for (Located located : values) {
      Value value = located.value();
      holds(value);
      Entry entry = new Entry(located, sources, layout.spot(label), madeElement);
      if (isEcho(located, sources)) {
        continue;
      } else if (value instanceof Answer) {
        askedElement = madeElement && groups.isEmpty() ? located.place() : askedElement;
        // Index(G, H) speaks for neither the parent nor its subgroup.
        var asked = sources.stream().filter(source -> source.located.value() instanceof Group);
        boolean both = asked.map(source -> source.consumed).distinct().count() > 1;
        for (Entry source : sources) {
          source.asked |= !both;
          if (!both && source.consumed && source.located.value() instanceof Group) {
            askedLate.add(
                new Located(source.located.value(), located.place(), source.located.name()));
          }
        }
        Value subject = sources.size() == 1 ? sources.get(0).located.value() : null;
        if (subject instanceof Named || subject instanceof Shape) {
          askedParent = sources.get(0).located;
        }
      } else {
        consume(sources, label == null ? located : located.named(null), true);
        entries.add(entry);
      }
      String name = label == null ? located.name() : null;
      Entry old = name == null ? null : byName.put(name, entry);
      if (name != null && old != null) {
        old.successor = entry;
        if (old.shared) {
          reused.add(name);
        }
      }
    }
    addInnerGroups(sources, values.get(0).place());
    used.clear();
    groups.clear();
    madeElement = false;
    assigning = false;
  }

  /** Tells whether a statement only shows an element or a list again. */
  private boolean isEcho(Located located, List<Entry> sources) {
    return located.name() == null
        && !context.expected.elements()
        && !Value.isGroup(located.value())
        && !(located.value() instanceof Answer)
        && sources.stream().anyMatch(source -> source.located.value() == located.value());
  }

  /**
   * Keeps the group in Size(Group(a, b)), but not the one that G is compared with in G = Sym(5).
   */
  private void addInnerGroups(List<Entry> sources, Place place) {
    if (groups.isEmpty()) {
      return;
    }
    sources.forEach(source -> holds(source.located.value()));
    boolean comparison =
        groups.stream().anyMatch(Group.class::isInstance)
            || sources.stream().anyMatch(source -> source.located.value() instanceof Group);
    for (Value group : groups) {
      if (group instanceof Group || !comparison) {
        Located located = new Located(group, place);
        consume(sources, located, false);
        entries.add(new Entry(located, sources, layout.spot(null), true));
      }
    }
  }

  /**
   * After b := a^2 both are generators, but after g := [a] only g is. A group with generators of
   * its own gives way only to one that a statement makes from it.
   */
  private void consume(List<Entry> sources, Located result, boolean statement) {
    context.charge(sources.size());
    for (Entry source : sources) {
      boolean sameName = result.name() != null && result.name().equals(source.located.name());
      source.shared |= !sameName;
      source.consumed |= givesWay(source.located.value(), result, sameName);
    }
    if (statement && Value.isGroup(result.value())) {
      consumeParents(sources, result);
    }
  }

  private boolean givesWay(Value source, Located result, boolean sameName) {
    Value made = result.value();
    if (source instanceof Group) {
      return context.expected.elements();
    } else if (Candidates.isSetting(made) && !Candidates.isSetting(source)) {
      return false;
    } else if (made instanceof Row && source instanceof Items && !sameName) {
      return context.expected.elements();
    } else if (!isGenerator(made) || sameName) {
      return true;
    } else if (isGenerator(source)) {
      return result.name() == null;
    }
    // To take one generator from a list is not to give up the others.
    return context.expected.elements()
        || !(Value.untupled(source) instanceof Items list
            && !list.items().isEmpty()
            && isGenerator(list.items().get(0).value()));
  }

  /** Tells whether a value is an element, which a list of rows over a field is too. */
  boolean isGenerator(Value value) {
    return Value.isElement(value)
        || (!context.expected.elements()
            && value instanceof Items rows
            && !rows.items().isEmpty()
            && rows.items().get(0).value() instanceof Row row
            && (row.field != null || context.expected.field() != null));
  }

  private void consumeParents(List<Entry> sources, Located result) {
    Deque<Entry> pending = new ArrayDeque<>(sources);
    while (!pending.isEmpty()) {
      Entry source = pending.pop();
      if (!source.traced) {
        source.traced = true;
        pending.addAll(source.sources);
        if (source.located.value() instanceof Group && !source.consumed) {
          source.consumed = true;
          if (!Value.same(source.located.value(), result.value())) {
            context.note(
                result.place(),
                "this group is meant, not " + source.located.name() + ", from which it is made");
          }
        }
      }
    }
  }

  /** Returns the list in which gens[i] := x puts an item; null if there is none of that name. */
  @Nullable Located listToChange(String name, Place place) {
    Entry entry = byName.get(name);
    if (entry != null
        && (entry.shared
            || entry.sources.stream()
                .anyMatch(source -> source.located.value() == entry.located.value()))) {
      throw place.refuse(
          Place.quote(name) + " is changed after it has been used; write the list out");
    }
    return use(name);
  }

  /** Gives a name to a value that is no statement's, such as the w of F&lt;w&gt;. */
  public void bind(String name, Located located) {
    byName.put(name, new Entry(located.named(name), List.of(), layout.spot(null), false));
  }

  /** Gives a name to a generator of the group of the last statement. */
  void bindGenerator(Located named) {
    Entry entry =
        new Entry(named, List.of(entries.get(entries.size() - 1)), layout.spot(null), false);
    byName.put(Objects.requireNonNull(named.name()), entry);
  }

  /** Returns the statements whose values went into no other. */
  List<Entry> results() {
    return entries.stream().filter(entry -> !entry.consumed).toList();
  }

  /** Returns where a question was asked about an element that has no name, if one was. */
  @Nullable Place askedElement() {
    return askedElement;
  }

  /** Returns a group such as Sym(5) that a question was asked about, if there is one. */
  @Nullable Located askedParent() {
    return askedParent;
  }

  /** Returns a group without the names of generators that have since been given to others. */
  Value withCurrentNames(Value value) {
    return value instanceof Group group && !reused.isEmpty()
        ? new Group(
            group.generators().stream()
                .map(each -> reused.contains(each.name()) ? each.named(null) : each)
                .toList(),
            group.extent(),
            group.shape())
        : value;
  }
}
