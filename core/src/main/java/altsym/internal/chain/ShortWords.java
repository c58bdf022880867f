package altsym.internal.chain;

import altsym.group.BadInputException;
import altsym.group.Syllable;
import altsym.internal.chain.WordTable.Entry;
import altsym.internal.group.Word;
import altsym.internal.perm.Incidence;
import altsym.internal.task.Cancellation;
import altsym.internal.task.Milestones;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Short words in the generators of a group of modest degree, by Minkwitz's method: the transversals
 * of a chain are filled with the shortest words that a bounded search meets.
 *
 * <p>Three things are added to it. The base keeps generators in the stabilisers for as long as it
 * can. Conjugates of elements of small support fill the deep levels of a long base, where products
 * would double in length at each level. And a member is tried with many short prefixes.
 */
public final class ShortWords {
  /** The most letters in a word. */
  public static final int LONGEST = 1_000_000;

  /** The table has a slot for each pair of points, which here takes 100 MB. */
  private static final int MOST_POINTS = 5000;

  /** The permutations in the table may take 256 MB. */
  private static final long MOST_IMAGES = 1 << 26;

  /** The work, in images, of one round of the search, and of the choice of one prefix. */
  private static final long ROUND = 10_000_000;

  /** So many rounds may shorten the words of a full table. Each gains less than the last. */
  private static final int ROUNDS_WHEN_COMPLETE = 12;

  private final PermutationGroup group;

  /** Takes each point to its place in the base. */
  private final Permutation relabelling;

  private final List<Word> letters;
  private final List<Entry> steps = new ArrayList<>();
  private final WordTable table;
  private final RandomGenerator random = new SplittableRandom(0);

  /** The elements with the shortest words, from the identity on. */
  private final List<Entry> ball;

  /**
   * Fills the table.
   *
   * @param orbitLengths gives the basic orbit lengths for a base that lists all the points
   * @throws BadInputException if the table or its words would be too large
   */
  public ShortWords(PermutationGroup group, Function<int[], List<Integer>> orbitLengths) {
    this.group = group;
    require(group.degree() <= MOST_POINTS, "the group is too large for short words");
    int[] base = base(group);
    List<Integer> lengths = orbitLengths.apply(base);
    require(
        lengths.stream().mapToLong(length -> length - 1).sum() * group.degree() <= MOST_IMAGES,
        "the group is too large for short words");
    table = new WordTable(lengths);
    relabelling = Images.wrap(base).inverse();
    letters = Word.letters(group.generators().size());
    for (int index = 0; index < letters.size(); index++) {
      Entry step = new Entry(relabelled(group.generators().get(index)), letters.get(index), 1);
      steps.addAll(List.of(step, step.inverse()));
    }
    ball = new ArrayList<>();
    Entry identity = new Entry(group.identity(), Word.EMPTY, 0);
    // The ball gets one round of work, and for small degrees a bound on its number of objects.
    long size = Math.max(steps.size() + 1, Math.min(30_000, ROUND / (group.degree() + 1)));
    search(identity, Entry::times, entry -> ball.add(entry) && ball.size() < size);
    fill();
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new BadInputException(
          fault + "; ask for a straight-line program (word without --letters), which stays short");
    }
  }

  private Permutation relabelled(Permutation permutation) {
    return permutation.conjugate(relabelling);
  }

  /** Takes next a point that the fewest move of those generators that fix the points so far. */
  private static int[] base(PermutationGroup group) {
    Incidence arrows = new Incidence(group);
    int[] movers = new int[group.degree()];
    Arrays.setAll(movers, point -> arrows.end(point) - arrows.first(point));
    BitSet gone = new BitSet();
    int[] base = new int[group.degree()];
    for (int level = 0; level < base.length; level++) {
      for (int point = 0; point < base.length; point++) {
        base[level] = movers[point] < movers[base[level]] ? point : base[level];
      }
      movers[base[level]] = Integer.MAX_VALUE;
      for (int index : arrows.moving(base[level])) {
        for (int point :
            gone.get(index) ? new int[0] : Images.support(group.generators().get(index))) {
          movers[point]--;
        }
        gone.set(index);
      }
    }
    return base;
  }

  /**
   * Shows the orbit of an entry under the generators, breadth first, until the visitor has enough.
   */
  private void search(Entry start, BinaryOperator<Entry> action, Predicate<Entry> visitor) {
    Queue<Entry> pending = new ArrayDeque<>(List.of(start));
    Set<Permutation> seen = new HashSet<>(List.of(start.permutation()));
    for (boolean more = visitor.test(start); more && !pending.isEmpty(); ) {
      Cancellation.check();
      Entry entry = pending.remove();
      for (int index = 0; more && index < steps.size(); index++) {
        Entry next = action.apply(entry, steps.get(index));
        more = !seen.add(next.permutation()) || (pending.add(next) && visitor.test(next));
      }
    }
  }

  private void fill() {
    long limit = 2 * ball.get(ball.size() - 1).length() + 2;
    for (Entry entry : ball) {
      table.offer(entry, limit);
    }
    for (Entry seed :
        SmallSupports.among(ball, Math.min(ball.size(), ROUND / 20 / (group.degree() + 30)))) {
      offerConjugates(seed);
    }
    for (int rounds = ROUNDS_WHEN_COMPLETE; rounds > 0; ) {
      Milestones.report(
          table.isComplete() ? "shortening the table of words" : "filling the table of words");
      long before = table.changes();
      improve(limit);
      if (table.isComplete()) {
        rounds = table.changes() == before ? 0 : rounds - 1;
      } else {
        require(limit <= LONGEST, "the words would be too long to print");
        limit += limit / 4 + 1;
      }
    }
  }

  /** Goes on for as long as the conjugates keep improving the table, within a budget. */
  private void offerConjugates(Entry seed) {
    // A sparse conjugate costs a few dozen images whatever the degree, so this is two rounds too.
    long most = Images.isSparse(seed.permutation()) ? 400_000 : 2 * ROUND / (group.degree() + 1);
    AtomicLong seen = new AtomicLong();
    AtomicLong lastUseful = new AtomicLong();
    search(
        seed,
        Entry::conjugate,
        conjugate -> {
          long before = table.changes();
          table.offer(conjugate, 0);
          lastUseful.set(table.changes() > before ? seen.get() : lastUseful.get());
          return seen.incrementAndGet() < Math.min(most, 300 + 3 * lastUseful.get() / 2);
        });
  }

  /** Extends the orbits from the bottom, and sifts products of each level's entries with others. */
  private void improve(long limit) {
    int[] levels =
        IntStream.range(0, group.degree()).filter(x -> !table.entries(x).isEmpty()).toArray();
    List<Entry> below = new ArrayList<>();
    for (int index = levels.length - 1; index >= 0; index--) {
      Cancellation.check();
      int level = levels[index];
      List<Entry> own = table.entries(level);
      below.addAll(own);
      List<Entry> factors =
          index == 0 ? Stream.concat(below.stream(), steps.stream()).toList() : below;
      long share = ROUND / levels.length;
      if (!table.isComplete(level) || (long) own.size() * factors.size() < share) {
        table.extend(level, factors, limit);
      }
      long end = table.work() + share;
      for (long tries = 2L * own.size() * factors.size();
          tries > 0 && table.work() < end;
          tries--) {
        Entry other = shortOne(random.nextBoolean() ? own : factors);
        Entry entry = shortOne(own);
        table.offer(
            random.nextBoolean() ? entry.times(other) : entry.inverse().times(other), limit);
      }
    }
  }

  private Entry shortOne(List<Entry> entries) {
    Entry first = entries.get(random.nextInt(entries.size()));
    Entry second = entries.get(random.nextInt(entries.size()));
    return first.length() <= second.length() ? first : second;
  }

  /**
   * Returns a word for a member.
   *
   * @throws BadInputException if it has more than {@link #LONGEST} letters
   */
  public List<Syllable> spell(Permutation member) {
    Permutation inverse = relabelled(member).inverse();
    Word best = Word.EMPTY;
    long shortest = Long.MAX_VALUE;
    long end = table.work() + ROUND / 4;
    for (int index = 0; index < ball.size() && table.work() < end && shortest > 0; index++) {
      // If the inverse, a prefix and the entries multiply to 1, the last two make the member.
      Entry prefix = ball.get(index);
      List<Entry> path = table.sift(inverse.multiply(prefix.permutation()));
      long length = prefix.length() + path.stream().mapToLong(Entry::length).sum();
      if (length < shortest) {
        shortest = length;
        best = path.stream().map(Entry::word).reduce(prefix.word(), Word::times);
      }
    }
    require(shortest <= LONGEST, "a word of " + shortest + " letters is too long to print");
    return shortest == 0
        ? List.of()
        : Word.program(letters, List.of(best)).evaluate(new ReducedWords(group)).get(0);
  }
}
