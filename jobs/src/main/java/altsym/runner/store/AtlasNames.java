package altsym.runner.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The ATLAS keeps the generators of one group in the files NAME.m1, NAME.m2 and so on. */
public final class AtlasNames {
  private static final String SUFFIX = "(?i)\\.m\\d{1,6}$";

  private AtlasNames() {}

  /** Returns the names of the files of each group; any other file is a group by itself. */
  public static List<List<String>> gather(List<String> files) {
    Map<List<String>, List<String>> groups = new LinkedHashMap<>();
    for (String file : files.stream().distinct().toList()) {
      String stem = file.replaceFirst(SUFFIX, "");
      List<String> key = stem.equals(file) ? List.of(file) : List.of(stem, "generators");
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(file);
    }
    Comparator<String> byNumber =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return groups.values().stream().map(group -> group.stream().sorted(byNumber).toList()).toList();
  }

  /** Returns the name of the group in some files that {@link #gather} has put together. */
  public static String name(List<String> files) {
    return files.size() == 1 ? files.get(0) : files.get(0).replaceFirst(SUFFIX, "");
  }
}
