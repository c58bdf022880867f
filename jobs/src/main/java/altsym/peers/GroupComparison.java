package altsym.peers;

import altsym.bench.Subjects;
import altsym.bench.Subjects.Giant;
import altsym.bench.Subjects.Ordered;
import altsym.bench.Workload.Answer;
import altsym.bench.Workloads;
import altsym.family.GroupExpression;
import altsym.group.Primes;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import altsym.structure.Method;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** The comparisons with GAP and recog on given groups. Times are in milliseconds. */
final class GroupComparison {
  private static final int PRODUCTS = 200;

  /** A peer that takes longer than this puts a case among the hard ones. */
  private static final double HARD_SECONDS = 0.5;

  /** Size gets at least this long, but need not outlast recog to show which is faster. */
  private static final double LEAST_SIZE_SECONDS = 5;

  /** Below this degree recog's search for giants cannot succeed. */
  private static final int LEAST_EAGER_DEGREE = 7;

  private final Gap gap;
  private final double limit;
  private final boolean recog;

  GroupComparison(Gap gap, double limit) throws IOException, InterruptedException {
    this.gap = gap;
    this.limit = limit;
    recog = gap.hasRecog();
    if (!recog) {
      System.out.println("recog is not on GAP's path, so it is left out.\n");
    }
  }

  void kernels() throws IOException, InterruptedException {
    Comparison.header(PRODUCTS + " products, 99 × 99", "altsym", "GAP", "ratio");
    for (int size : new int[] {2, 3, 37, 251}) {
      MatrixGroup group =
          (MatrixGroup)
              GroupExpression.parse("scramble(deleted(Sym(100), " + size + "))").build(0, 1);
      Matrix step = group.generators().get(1);
      Matrix expected = group.multiply(group.generators().get(0), group.power(step, PRODUCTS));
      Timing ours =
          Timing.of(
              seed ->
                  () -> {
                    Matrix product = group.generators().get(0);
                    for (int count = 0; count < PRODUCTS; count++) {
                      product = product.multiply(step);
                    }
                    Matrix last = product;
                    return new Answer(last, null, () -> last.equals(expected));
                  });
      Timing theirs = gap.products(group, PRODUCTS);
      Comparison.row(group.field(), ours, theirs, theirs.over(ours));
    }
  }

  void recognition(List<Giant> giants) throws IOException, InterruptedException {
    Ratios largeBlackBox = new Ratios("matrices from degree 100, black box");
    Ratios large = new Ratios("matrices from degree 100, short cuts allowed");
    Ratios others = new Ratios("other groups that recog can do, short cuts allowed");
    Comparison.header(
        "recognition",
        "black box",
        "short cuts",
        "degree unknown",
        "RecogniseGroup",
        "SnAnEager",
        "ratio, black box",
        "ratio, short cuts");
    for (Giant giant : giants) {
      RecognitionOptions known = RecognitionOptions.defaults().withDegree(giant.degree());
      Timing blackBox = recognise(giant, known.withBlackBox(true));
      Timing shortCuts = recognise(giant, known);
      Timing unknown = recognise(giant, RecognitionOptions.defaults());
      BigInteger order =
          Primes.factorial(giant.degree()).shiftRight(giant.verdict() == Verdict.SYMMETRIC ? 0 : 1);
      Timing tree = recog ? gap.recogniseGroup(giant.group(), order, limit) : Timing.FAILED;
      Timing eager =
          (recog && giant.degree() >= LEAST_EAGER_DEGREE)
              ? gap.recogniseGiant(giant.group(), giant.degree(), limit)
              : Timing.FAILED;
      Timing best = tree.orFaster(eager);
      Comparison.row(
          giant.name(),
          blackBox,
          shortCuts,
          unknown,
          tree,
          eager,
          best.over(blackBox),
          best.over(shortCuts));
      if (giant.degree() >= 100 && giant.group() instanceof MatrixGroup) {
        largeBlackBox.add(best, blackBox);
        large.add(best, shortCuts);
      } else {
        others.add(best, shortCuts);
      }
    }
    Comparison.notes(largeBlackBox, large, others);
  }

  private static Timing recognise(Giant giant, RecognitionOptions options) {
    return Timing.of(
        Workloads.recognition(giant.group(), giant.degree(), giant.verdict(), options));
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
        hard.add(best, ours);
      } else {
        easy.add(size, ours);
      }
    }
    Comparison.notes(hard, easy);
  }

  private static Timing order(Ordered group, Method method) {
    return Timing.of(Workloads.order(group.group(), method, group.order()));
  }

  void growth() throws IOException, InterruptedException {
    List<Growth> columns =
        List.of(
            Growth.of(Method.AUTO, limit),
            Growth.of(Method.BLS, limit),
            Growth.of(Method.SIMS, limit),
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
