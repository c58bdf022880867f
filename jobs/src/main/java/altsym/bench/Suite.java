package altsym.bench;

import altsym.bench.Subjects.Giant;
import altsym.bench.Subjects.Ordered;
import altsym.group.BadInputException;
import altsym.recognition.RecognitionOptions;
import altsym.structure.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The named lists of cases. */
public enum Suite {
  /** The table of §3.8 of the dissertation, and recognition with short cuts. */
  RECOGNITION,
  /** Orders of permutation groups. */
  ORDERS,
  /** Exact counts. */
  COUNTS,
  /** Groups beyond the reach of other systems; they need a heap of 2 GB. */
  LARGE,
  /** The first three. */
  ALL,
  /** Orders and factors of sparse groups, towers and long wreath products; they need 2 GB. */
  SYMMETRIES;

  /** One operation on one subject. */
  record Case(String name, String operation, Supplier<Workload> workload) {
    String key() {
      return name + " " + operation;
    }
  }

  /**
   * Returns the suite of a name.
   *
   * @throws BadInputException if there is none
   */
  public static Suite named(String name) {
    for (Suite suite : values()) {
      if (suite.toString().equalsIgnoreCase(name)) {
        return suite;
      }
    }
    throw new BadInputException(
        "--suite must be recognition, orders, counts, large, symmetries, cliffs or all, not '"
            + name
            + "'");
  }

  List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    switch (this) {
      case RECOGNITION -> Subjects.dissertation().forEach(giant -> addAll(giant, cases));
      case ORDERS -> Subjects.orders().forEach(group -> cases.add(order(group)));
      case COUNTS -> {
        for (long[] pair : new long[][] {{1000, 999}, {5000, 720_720}, {20_000, 2}}) {
          String name = "n=" + pair[0] + ",p=" + pair[1];
          cases.add(new Case(name, "count", () -> Workloads.count((int) pair[0], pair[1])));
        }
        cases.add(new Case("n=5..1000", "proportions", () -> Workloads.proportions(1000)));
      }
      case LARGE -> {
        Giant matrices = Subjects.giant("deleted(Sym(500),3)");
        cases.add(recognition(matrices, true));
        cases.add(recognition(matrices, false));
        cases.add(recognition(Subjects.giant("sets(Sym(300),2)"), true));
        cases.add(order(Subjects.wreath(300, 300)));
      }
      case SYMMETRIES ->
          Symmetries.all()
              .forEach(
                  (name, group) -> {
                    cases.add(new Case(name, "order", () -> order(group.get()).workload().get()));
                    cases.add(new Case(name, "factors", () -> Workloads.factors(group.get())));
                  });
      case ALL -> List.of(RECOGNITION, ORDERS, COUNTS).forEach(part -> cases.addAll(part.cases()));
    }
    return cases;
  }

  private static void addAll(Giant giant, List<Case> cases) {
    cases.add(recognition(giant, true));
    cases.add(recognition(giant, false));
    for (String operation : List.of("image", "preimage")) {
      cases.add(
          new Case(
              giant.name(),
              operation,
              () -> Workloads.mapping(giant.group(), giant.degree(), operation.equals("image"))));
    }
  }

  private static Case recognition(Giant giant, boolean blackBox) {
    RecognitionOptions options =
        RecognitionOptions.defaults().withDegree(giant.degree()).withBlackBox(blackBox);
    return new Case(
        giant.name(),
        blackBox ? "recognise-black-box" : "recognise",
        () -> Workloads.recognition(giant.group(), giant.degree(), giant.verdict(), options));
  }

  private static Case order(Ordered group) {
    return new Case(
        group.name(), "order", () -> Workloads.order(group.group(), Method.AUTO, group.order()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
