package altsym.internal.structure.reduce;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.group.Word;
import altsym.internal.number.Primes;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Partition;
import altsym.internal.structure.domain.Interleaving;
import altsym.internal.task.Cores;
import altsym.internal.task.Milestones;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analysis;
import altsym.structure.Chain;
import altsym.structure.CompositionFactor;
import altsym.structure.NamedLevel;
import altsym.structure.Presentation;
import altsym.structure.SeriesStep;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A group whose generators fall into parts with disjoint supports, and so is their direct product.
 */
final class DirectProduct implements Analysis {
  /** A presentation must say that the parts commute, and may take so many relators for that. */
  private static final long MOST_COMMUTATORS = 5_000_000;

  /** The points of each part; the last cell, which may be empty, has the fixed ones. */
  private final Cells cells;

  private final List<Part> parts;

  /** Takes the words of the caller's generators to those of the generators that were split. */
  private final UnaryOperator<List<Word>> rewriting;

  private @Nullable BigInteger order;

  /** A group on the places of a cell, and the numbers that its generators have in the whole. */
  private record Part(PermutationGroup group, List<Integer> numbers, Analysis analysis) {}

  private DirectProduct(Cells cells, List<Part> parts, UnaryOperator<List<Word>> rewriting) {
    this.cells = cells;
    this.parts = parts;
    this.rewriting = rewriting;
  }

  /** Splits a group, and analyses the parts on all cores, reporting how far it is if asked to. */
  static Analysis of(
      PermutationGroup group,
      UnaryOperator<List<Word>> rewriting,
      Function<PermutationGroup, Analysis> analyser,
      boolean reports) {
    Cells cells = connectedSupports(group);
    int count = cells.count() - 1;
    List<List<Integer>> numbers =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    List<List<Permutation>> local =
        Stream.<List<Permutation>>generate(ArrayList::new).limit(count).toList();
    for (int index = 0; index < group.generators().size(); index++) {
      for (Cells.Piece piece : cells.split(group.generators().get(index)).orElseThrow()) {
        numbers.get(piece.cell()).add(index);
        local.get(piece.cell()).add(piece.places());
      }
    }
    String stage = "of " + count + " independent parts";
    AtomicInteger finished = new AtomicInteger();
    IntFunction<Part> task =
        cell -> {
          PermutationGroup part = PermutationGroup.of(cells.size(cell), local.get(cell));
          Analysis analysis = analyser.apply(part);
          if (reports && count > 1) {
            Milestones.report((double) finished.incrementAndGet() / count, stage);
          }
          return new Part(part, numbers.get(cell), analysis);
        };
    return new DirectProduct(cells, Cores.map(count, task), rewriting);
  }

  private static Cells connectedSupports(PermutationGroup group) {
    Partition connected = new Partition(group.degree());
    for (Permutation generator : group.generators()) {
      int[] support = Images.support(generator);
      for (int point : support) {
        connected.merge(support[0], point);
      }
    }
    List<int[]> cells = new ArrayList<>();
    IntStream.Builder fixed = IntStream.builder();
    for (int[] points : connected.classes()) {
      if (points.length > 1) {
        cells.add(points);
      } else {
        fixed.add(points[0]);
      }
    }
    cells.add(fixed.build().toArray());
    return new Cells(group.degree(), cells.toArray(int[][]::new));
  }

  private Analysis part(int cell) {
    return parts.get(cell).analysis();
  }

  private List<Permutation> embed(int cell, List<Permutation> local) {
    return local.stream().map(each -> cells.embed(cell, each)).toList();
  }

  /** Returns the places of some points in each part that has any, in their order. */
  private Map<Integer, int[]> byPart(int[] points) {
    return Arrays.stream(points)
        .boxed()
        .collect(
            Collectors.groupingBy(
                cells::cellOf,
                Collectors.collectingAndThen(
                    Collectors.toList(), own -> own.stream().mapToInt(cells::place).toArray())));
  }

  @Override
  public BigInteger order() {
    if (order == null) {
      order = Primes.product(parts.stream().map(part -> part.analysis().order()).toList());
    }
    return order;
  }

  @Override
  public boolean contains(Permutation permutation) {
    Predicate<Cells.Piece> member =
        piece -> piece.cell() < parts.size() && part(piece.cell()).contains(piece.places());
    return cells.splitWithin(permutation).filter(all -> all.stream().allMatch(member)).isPresent();
  }

  @Override
  public Chain chain(int[] basePrefix) {
    Map<Integer, int[]> prefixes = byPart(basePrefix);
    Map<Integer, Integer> lengths = new LinkedHashMap<>();
    Arrays.stream(basePrefix).forEach(point -> lengths.put(point, 1));
    List<Permutation> strong = new ArrayList<>();
    for (int cell = 0; cell < parts.size(); cell++) {
      Chain chain = part(cell).chain(prefixes.getOrDefault(cell, new int[0]));
      for (int level = 0; level < chain.base().size(); level++) {
        lengths.put(cells.members(cell)[chain.base().get(level)], chain.orbitLengths().get(level));
      }
      strong.addAll(embed(cell, chain.strongGenerators()));
    }
    return new Chain(List.copyOf(lengths.keySet()), List.copyOf(lengths.values()), strong, order());
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    Map<Integer, int[]> places = byPart(points);
    List<Permutation> generators = new ArrayList<>();
    List<BigInteger> orders = new ArrayList<>();
    for (int cell = 0; cell < parts.size(); cell++) {
      int[] own = places.get(cell);
      Subgroup kept =
          own == null
              ? new Subgroup(parts.get(cell).group(), part(cell).order())
              : part(cell).stabiliser(own);
      generators.addAll(embed(cell, kept.group().generators()));
      orders.add(kept.order());
    }
    return new Subgroup(PermutationGroup.of(cells.degree(), generators), Primes.product(orders));
  }

  @Override
  public Presentation presentation() {
    requireFew(parts.size(), parts.size());
    List<Presentation> own = each(Analysis::presentation);
    requireFew(
        own.stream().mapToLong(each -> each.images().size()).sum(),
        own.stream().mapToLong(each -> (long) each.images().size() * each.images().size()).sum());
    List<Permutation> images = new ArrayList<>();
    List<Word> symbols = new ArrayList<>();
    List<Word> relators = new ArrayList<>();
    for (int cell = 0; cell < parts.size(); cell++) {
      BlackBoxGroup<Word> free = Word.freeGroup(Word.letters(own.get(cell).images().size()));
      relators.addAll(own.get(cell).relators().evaluate(free));
      for (Word symbol : free.generators()) {
        symbols.forEach(earlier -> relators.add(free.commutator(earlier, symbol)));
      }
      symbols.addAll(free.generators());
      images.addAll(embed(cell, own.get(cell).images()));
    }
    return new Presentation(images, Word.program(symbols, relators));
  }

  private void requireFew(long symbols, long pairsWithinParts) {
    long commutators = (symbols * symbols - pairsWithinParts) / 2;
    if (commutators > MOST_COMMUTATORS) {
      throw new BadInputException(
          "the group is a direct product of "
              + parts.size()
              + " parts, and a presentation would need at least "
              + commutators
              + " relators to say that they commute");
    }
  }

  /** Asks each part a question, and equal parts only once. */
  private <T> List<T> each(Function<Analysis, T> question) {
    IdentityHashMap<Analysis, T> answers = new IdentityHashMap<>();
    return parts.stream().map(part -> answers.computeIfAbsent(part.analysis(), question)).toList();
  }

  @Override
  public List<NamedLevel> levels() {
    List<List<NamedLevel>> byPart = new ArrayList<>();
    for (List<NamedLevel> own : each(Analysis::levels)) {
      int[] points = cells.members(byPart.size());
      byPart.add(
          own.stream().map(x -> x.at(points[x.level().orbit()], x.level().orbitSize())).toList());
    }
    return Interleaving.of(
        byPart,
        Comparator.comparingInt((NamedLevel x) -> x.level().nodes() * x.level().degree())
            .thenComparingInt(x -> x.level().orbit()));
  }

  @Override
  public List<CompositionFactor> factors() {
    return each(Analysis::factors).stream().flatMap(List::stream).toList();
  }

  @Override
  public List<SeriesStep<Permutation>> series() {
    List<List<SeriesStep<Permutation>>> own = each(Analysis::series);
    return IntStream.range(0, parts.size())
        .boxed()
        .flatMap(cell -> own.get(cell).stream().map(step -> step.map(x -> cells.embed(cell, x))))
        .toList();
  }

  @Override
  public Permutation random(RandomGenerator random) {
    List<Cells.Piece> pieces = new ArrayList<>();
    for (int cell = 0; cell < parts.size(); cell++) {
      pieces.add(Cells.Piece.within(cell, part(cell).random(random)));
    }
    return cells.join(pieces);
  }

  @Override
  public List<Word> words(List<Word> generators, List<Permutation> members) {
    List<Word> rewritten = rewriting.apply(generators);
    return cells.byPieces(
        members,
        (cell, local) ->
            part(cell)
                .words(parts.get(cell).numbers().stream().map(rewritten::get).toList(), local));
  }
}
