package altsym.bench;

import altsym.bench.RandomFamily.Member;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One question of the search for cliffs. Items 2k and 2k + 1 ask it of a smaller and a larger
 * member of the k-th family.
 *
 * @param question the command that asks it
 * @param dense whether the generators are scrambled, or are those of the construction
 */
record CliffCase(String kind, String question, boolean dense, Member member, long seed) {
  /** The larger member aims at so many times the points, or the dimension, of the smaller. */
  private static final int ENLARGEMENT = 4;

  /** A matrix group's dimension is at most the number of points over this: 250 for 10,000. */
  private static final int POINTS_PER_DIMENSION = 40;

  /** The least limit on the dimension that leaves room for two sizes. */
  private static final int LEAST_DIMENSION = 16;

  private static final double SHARE_OF_MATRIX_GROUPS = 0.2;
  private static final int DEEPEST = 3;

  static CliffCase of(long runSeed, long item, int points) {
    long seed = Seeds.derive(runSeed, item / 2);
    SplittableRandom random = new SplittableRandom(seed);
    boolean matrices = random.nextDouble() < SHARE_OF_MATRIX_GROUPS;
    String question = random.nextBoolean() ? "order" : matrices ? "recognise" : "factors";
    boolean dense = random.nextBoolean();
    double limit = matrices ? Math.max(LEAST_DIMENSION, points / POINTS_PER_DIMENSION) : points;
    while (true) {
      RandomFamily family =
          matrices
              ? RandomFamily.matrices(random)
              : RandomFamily.permutations(random, random.nextInt(DEEPEST + 1));
      // Sizes vary from family to family, so that no degree is met again and again.
      double size = limit * random.nextDouble(0.5, 1);
      Member smaller = family.at(size / ENLARGEMENT);
      Member larger = family.at(size);
      if (smaller.degree() >= 3
          && 2 * smaller.degree() <= larger.degree()
          && larger.degree() <= limit) {
        return new CliffCase(
            family.kind(), question, dense, item % 2 == 0 ? smaller : larger, seed);
      }
    }
  }

  String expression() {
    return dense ? "scramble(" + member.expression() + ")" : member.expression();
  }

  /** Returns the command that builds the same generators, and asks the same question. */
  String replay() {
    return Text.command(
        List.of("altsym", question, expression(), "--seed", Long.toString(seed), "--explain"));
  }
}
