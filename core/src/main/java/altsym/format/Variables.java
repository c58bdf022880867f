package altsym.format;

import altsym.format.Value.Located;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The statements of a script: their names, and which of their values went into later ones. */
final class Variables {
  /** The value of one statement. */
  static final class Entry {
    final @Nullable String name;
    final Located located;
    private boolean consumed;

    private Entry(@Nullable String name, Located located) {
      this.name = name;
      this.located = located;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byName = new HashMap<>();
  private final List<Entry> used = new ArrayList<>();

  boolean has(String name) {
    return byName.containsKey(name);
  }

  Optional<Value> use(String name) {
    Entry entry = byName.get(name);
    if (entry == null) {
      return Optional.empty();
    }
    used.add(entry);
    return Optional.of(entry.located.value());
  }

  /** Ends a statement. After b := a^2 both are generators, but after g := [a] only g is. */
  void add(@Nullable String name, Located located) {
    for (Entry source : used) {
      source.consumed |=
          name == null
              || name.equals(source.name)
              || !isElement(located.value())
              || !isElement(source.located.value());
    }
    used.clear();
    Entry entry = new Entry(name, located);
    entries.add(entry);
    if (name != null) {
      byName.put(name, entry);
    }
  }

  /** Gives a name to a value that is no statement's, such as the w of F&lt;w&gt;. */
  void bind(String name, Located located) {
    byName.put(name, new Entry(name, located));
  }

  /** Returns the statements whose values went into no other. */
  List<Entry> results() {
    return entries.stream().filter(entry -> !entry.consumed).toList();
  }

  private static boolean isElement(Value value) {
    return value instanceof SparsePermutation || value instanceof Value.Square;
  }
}
