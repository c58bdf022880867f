package altsym.peers;

import altsym.bench.Subjects;
import altsym.bench.Subjects.Giant;
import altsym.bench.Subjects.Ordered;
import altsym.bench.Workloads;
import altsym.format.GroupFormat;
import altsym.internal.number.Primes;
import altsym.matrix.MatrixGroup;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import altsym.structure.Method;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The comparisons with GAP and recog on given groups. Times are in milliseconds. */
final class GroupComparison {
  private static final int COLD_RUNS = 3;

  /** A peer that takes longer than this puts a case among the hard ones. */
  private static final double HARD_SECONDS = 0.5;

  /** Size gets at least this long, but need not outlast recog to show which is faster. */
  private static final double LEAST_SIZE_SECONDS = 5;

  /** Below this degree recog's search for giants cannot succeed. */
  private static final int LEAST_EAGER_DEGREE = 7;

  private final Gap gap;
  private final double limit;
  private final double warmUp;
  private final boolean recog;

  GroupComparison(Gap gap, double limit, double warmUp) throws IOException, InterruptedException {
    this.gap = gap;
    this.limit = limit;
    this.warmUp = warmUp;
    recog = gap.hasRecog();
    if (!recog) {
      System.out.println("recog is not on GAP's path, so it is left out.\n");
    }
  }

  /**
   * Unless it is brief, recog's general call is timed too, and ratios are to the faster of the two.
   */
  void recognition(List<Giant> giants, String launcher, boolean brief)
      throws IOException, InterruptedException {
    Ratios warm = new Ratios("warm");
    Ratios cold = new Ratios("cold");
    Ratios blackBoxes = new Ratios("warm, as a black box of known degree");
    Comparison.header(
        "recognition",
        "warm",
        "cold process",
        "black box, warm",
        "recog",
        "ratio, warm",
        "ratio, cold");
    // The compiler needs longer for the first groups than their own warm-up gives it.
    giants.forEach(giant -> recognise(giant, RecognitionOptions.defaults()));
    for (Giant giant : giants) {
      Timing blackBox =
          recognise(
              giant, RecognitionOptions.defaults().withDegree(giant.degree()).withBlackBox(true));
      Timing ours = recognise(giant, RecognitionOptions.defaults());
      Timing process = recogniseCold(giant, launcher);
      BigInteger order =
          Primes.factorial(giant.degree()).shiftRight(giant.verdict() == Verdict.SYMMETRIC ? 0 : 1);
      boolean eager = recog && giant.degree() >= LEAST_EAGER_DEGREE;
      Timing best =
          eager ? gap.recogniseGiant(giant.group(), giant.degree(), limit) : Timing.FAILED;
      if (recog && !(brief && eager && giant.group() instanceof MatrixGroup)) {
        best = best.orFaster(gap.recogniseGroup(giant.group(), order, limit));
      }
      Comparison.row(
          giant.name(), ours, process, blackBox, best, best.over(ours), best.over(process));
      warm.add(giant.name(), best, ours);
      cold.add(giant.name(), best, process);
      blackBoxes.add(giant.name(), best, blackBox);
    }
    Comparison.notes(warm, cold, blackBoxes);
  }

  private Timing recognise(Giant giant, RecognitionOptions options) {
    return Timing.of(
        Workloads.recognition(giant.group(), giant.degree(), giant.verdict(), options), warmUp);
  }

  private Timing recogniseCold(Giant giant, String launcher)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("altsym", ".m");
    try {
      Files.writeString(file, GroupFormat.MEATAXE.write(Gap.input(giant.group())));
      return Processes.time(COLD_RUNS, limit, launcher, "recognise", file.toString());
    } finally {
      Files.delete(file);
    }
  }

  void orders(List<Ordered> groups) throws IOException, InterruptedException {
    Ratios hard = new Ratios("against the faster peer, where that needs over 0.5 s");
    Ratios easy = new Ratios("against Size, in the other cases");
    Comparison.header(
        "order",
        "degree",
        "auto",
        "bls",
        "Size",
        "RecogniseGroup",
        "ratio, faster peer",
        "ratio, Size");
    for (Ordered group : groups) {
      Timing ours = order(group, Method.AUTO);
      Timing bls = group.group().degree() <= 1000 ? order(group, Method.BLS) : Timing.FAILED;
      Timing tree = recog ? gap.recogniseGroup(group.group(), group.order(), limit) : Timing.FAILED;
      double sizeLimit = Math.min(limit, Math.max(LEAST_SIZE_SECONDS, Math.ceil(tree.seconds())));
      Timing size = gap.size(group.group(), group.order(), sizeLimit);
      Timing best = size.orFaster(tree);
      Comparison.row(
          group.name(),
          group.group().degree(),
          ours,
          bls,
          size,
          tree,
          best.over(ours),
          size.over(ours));
      if (best.seconds() > HARD_SECONDS) {
        hard.add(group.name(), best, ours);
      } else {
        easy.add(group.name(), size, ours);
      }
    }
    Comparison.notes(hard, easy);
  }

  private Timing order(Ordered group, Method method) {
    return Timing.of(Workloads.order(group.group(), method, group.order()), warmUp);
  }

  void growth() throws IOException, InterruptedException {
    List<Growth> columns =
        List.of(
            Growth.of(Method.AUTO, limit, warmUp),
            Growth.of(Method.BLS, limit, warmUp),
            Growth.of(Method.SIMS, limit, warmUp),
            new Growth("Size", group -> gap.size(group.group(), group.order(), limit)));
    Comparison.header("S_m wr S_m", "degree", "auto", "bls", "sims", "Size");
    for (int step = 0; columns.stream().anyMatch(Growth::goesOn); step++) {
      int size = Growth.size(step);
      Ordered group = Subjects.wreath(size, size);
      Object[] cells = {"m = " + size, size * size, "", "", "", ""};
      for (int column = 0; column < columns.size(); column++) {
        cells[2 + column] = columns.get(column).measure(group);
      }
      Comparison.row(cells);
    }
    Comparison.notes(columns.toArray());
  }
}
