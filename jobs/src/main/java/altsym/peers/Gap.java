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

  /** Times so many products of the first two generators. */
  Timing products(MatrixGroup group, int count) throws IOException, InterruptedException {
    String call =
        "CallFuncList(function(a, b) local i; for i in [1..%d] do a := a * b; od; return a; end, GeneratorsOfGroup(H){[1, 2]})";
    return time(group, call.formatted(count), "IsMatrix(result)", READING_SECONDS);
  }

  /** Returns the median of the runs that give the right answer, or a failure if most do not. */
  private Timing time(BlackBoxGroup<?> group, String call, String check, double limit)
      throws IOException, InterruptedException {
    String compress = "";
    if (group instanceof MatrixGroup matrices) {
      Files.writeString(file, GroupFormat.GAP.write(GroupInput.of(matrices)));
      compress =
          "gens := List(gens, g -> ImmutableMatrix(%d, g));;".formatted(matrices.field().size());
    } else {
      Files.writeString(file, GroupFormat.GAP.write(GroupInput.of((PermutationGroup) group)));
    }
    String path = file.toString().replace("\\", "\\\\").replace("\"", "\\\"");
    String load =
        "Read(\"" + path + "\"); gens := GeneratorsOfGroup(G);; " + compress + say("\"\"");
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
