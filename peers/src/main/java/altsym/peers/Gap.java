package altsym.peers;

import altsym.format.GroupFormat;
import altsym.format.GroupInput;
import altsym.group.BlackBoxGroup;
import altsym.matrix.MatrixGroup;
import altsym.perm.PermutationGroup;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Times calls in GAP and its recog package, on a fresh copy of the group each time. */
final class Gap implements AutoCloseable {
  static final String COMMAND = System.getenv().getOrDefault("GAP", "gap");

  private static final int MOST_RUNS = 11;
  private static final double REPEAT_SECONDS = 2;
  private static final double READING_SECONDS = 60;

  private final Peer peer =
      new Peer(
          List.of(COMMAND, "-q", "--quitonbreak", "-o", "8g"),
          "SetPrintFormattingStatus(\"*stdout*\", false); recog := LoadPackage(\"recog\", false);;"
              + say("\"\""));
  private final Path file;

  Gap() throws IOException {
    file = Files.createTempFile("altsym", ".g");
  }

  private static String say(String values) {
    return " Print(\"\\n" + Peer.MARK + "\", " + values + ", \"\\n\");";
  }

  private static String quoted(Path path) {
    return '"' + path.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Writes the generators of the first transitive groups of each degree, a group to a line. */
  void listTransitiveGroups(int lastDegree, int mostOfADegree, Path list)
      throws IOException, InterruptedException {
    String input =
        """
        LoadPackage("transgrp", false);; out := OutputTextFile(%s, false);; SetPrintFormattingStatus(out, false); \
        for n in [2..%d] do for k in [1..Minimum(%d, NrTransitiveGroups(n))] do \
        WriteLine(out, JoinStringsWithSeparator(List(GeneratorsOfGroup(TransitiveGroup(n, k)), String), ",")); \
        od; od; CloseStream(out);""";
    String timed = input.formatted(quoted(list), lastDegree, mostOfADegree) + say("0");
    Timing listing = peer.time(timed, 10 * READING_SECONDS);
    if (listing.failed() || listing.stopped()) {
      throw new IOException(
          "GAP did not list its transitive groups; it needs the package transgrp");
    }
  }

  /** Times the sum of a call on the group H of each line of a file, without reading the file. */
  Timing sumOverLines(Path list, String call, BigInteger expected, double limit)
      throws IOException, InterruptedException {
    String input =
        """
        all := List(SplitString(StringFile(%s), "\\n"), line -> EvalString(Concatenation("[", line, "]")));; \
        sum := 0;; start := NanosecondsSinceEpoch();; \
        for gens in all do H := Group(gens); sum := sum + %s; od;""";
    return peer.timeChecked(
        input.formatted(quoted(list), call) + say("NanosecondsSinceEpoch() - start, \"e-9 \", sum"),
        expected.toString(),
        limit);
  }

  /** Returns the mean time to tell whether two random elements of S_n generate A_n or S_n. */
  Timing generationTrial(int degree, int trials, double leastShare, double limit)
      throws IOException, InterruptedException {
    String input =
        """
        S := SymmetricGroup(%1$d);; hits := 0;; start := NanosecondsSinceEpoch();; \
        for i in [1..%2$d] do H := Group(Random(S), Random(S)); if IsTransitive(H, [1..%1$d]) \
        and (IsNaturalSymmetricGroup(H) or IsNaturalAlternatingGroup(H)) then hits := hits + 1; fi; od;""";
    String result =
        "NanosecondsSinceEpoch() - start, \"e-9 \", hits >= " + (int) (leastShare * trials);
    return peer.timeChecked(input.formatted(degree, trials) + say(result), "true", limit)
        .each(trials);
  }

  static GroupInput<?> input(BlackBoxGroup<?> group) {
    return group instanceof MatrixGroup matrices
        ? GroupInput.of(matrices)
        : GroupInput.of((PermutationGroup) group);
  }

  boolean hasRecog() throws IOException, InterruptedException {
    try {
      return peer.ask(say("recog"), READING_SECONDS).equals(Optional.of("true"));
    } catch (Peer.Overrun overrun) {
      return false;
    }
  }

  Timing size(PermutationGroup group, BigInteger order, double limit)
      throws IOException, InterruptedException {
    return time(group, "Size(H)", "result = " + order, limit);
  }

  Timing recogniseGroup(BlackBoxGroup<?> group, BigInteger order, double limit)
      throws IOException, InterruptedException {
    return time(group, "RecogniseGroup(H)", "result <> fail and Size(result) = " + order, limit);
  }

  Timing recogniseGiant(BlackBoxGroup<?> group, int degree, double limit)
      throws IOException, InterruptedException {
    String call = "RECOG.RecogniseSnAnEager(RecogNode(H), 1/10^6, " + (degree + 1) + ")";
    return time(group, call, "IsRecord(result)", limit);
  }

  /**
   * Returns the best time, within some seconds, of an expression in random invertible a and b,
   * where so many matrices take turns as a.
   */
  Timing matrixOperation(int size, int dimension, int count, String expression, double seconds)
      throws IOException, InterruptedException {
    String input =
        """
        entries := AsSSortedList(GF(%1$d));; row := i -> List([1..%2$d], j -> entries[Random(1, %1$d)]);; \
        fresh := function() local m; repeat m := ImmutableMatrix(%1$d, List([1..%2$d], row)); \
        until InverseMutable(m) <> fail; return m; end;; \
        b := fresh();; all := [fresh()];; for i in [2..%5$d] do all[i] := all[i - 1] * b; od; \
        best := 10^12;; before := Runtime();; runs := 0;; \
        repeat start := NanosecondsSinceEpoch(); for a in all do result := %4$s; od; \
        best := Minimum(best, NanosecondsSinceEpoch() - start); runs := runs + 1; \
        until Runtime() - before >= %3$d; best := Minimum(best, QuoInt(10^6 * (Runtime() - before), runs));;""";
    return peer.time(
        input.formatted(size, dimension, Math.round(seconds * 1e3), expression, count)
            + say("QuoInt(best, " + count + "), \"e-9\""),
        READING_SECONDS);
  }

  /** Returns the median of the runs that give the right answer, or a failure if most do not. */
  Timing time(BlackBoxGroup<?> group, String call, String check, double limit)
      throws IOException, InterruptedException {
    String compress = "";
    Files.writeString(file, GroupFormat.GAP.write(input(group)));
    if (group instanceof MatrixGroup matrices) {
      compress =
          "gens := List(gens, g -> ImmutableMatrix(%d, g));;".formatted(matrices.field().size());
    }
    String load =
        "Read(" + quoted(file) + "); gens := GeneratorsOfGroup(G);; " + compress + say("\"\"");
    String run =
        "H := Group(gens);; start := NanosecondsSinceEpoch();; result := %s;; elapsed := NanosecondsSinceEpoch() - start;;"
                .formatted(call)
            + say("elapsed, \" \", " + check);
    List<Double> times = new ArrayList<>();
    int runs = 0;
    try {
      boolean loaded = false;
      for (double total = 0; runs < MOST_RUNS && total < REPEAT_SECONDS; runs++) {
        if (!loaded && peer.ask(load, READING_SECONDS).isEmpty()) {
          return Timing.FAILED;
        }
        Optional<String> answer = peer.ask(run, limit);
        loaded = answer.isPresent();
        String[] words = answer.orElse("1e9 false").split(" ", -1);
        total += Double.parseDouble(words[0]) / 1e9;
        if (words[1].equals("true")) {
          times.add(Double.parseDouble(words[0]) / 1e9);
        }
      }
    } catch (Peer.Overrun overrun) {
      return times.isEmpty() ? new Timing(limit, true) : Timing.median(times);
    }
    return 2 * times.size() < runs ? Timing.FAILED : Timing.median(times);
  }

  @Override
  public void close() throws IOException {
    peer.close();
    Files.deleteIfExists(file);
  }
}
