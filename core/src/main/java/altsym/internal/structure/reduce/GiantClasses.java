package altsym.internal.structure.reduce;

import altsym.internal.group.Word;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Partition;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analysis;
import altsym.structure.Chain;
import altsym.structure.CompositionFactor;
import altsym.structure.Level;
import altsym.structure.NamedLevel;
import altsym.structure.Presentation;
import altsym.structure.SeriesStep;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A group that holds a giant on each of its {@link Classes}, answered from those and the quotient.
 */
final class GiantClasses implements Analysis {
  private final PermutationGroup group;
  private final List<ShortCycle> cycles;
  private final Classes classes;
  private final Cells cells;
  private final Analysis quotient;

  /** Analyses a group on its structure domain, without reductions. */
  private final Function<PermutationGroup, Analysis> unreduced;

  private @Nullable BigInteger order;

  private GiantClasses(Problem problem, List<ShortCycle> cycles) {
    this.cycles = cycles;
    group = problem.group;
    unreduced = problem.unreduced();
    classes = new Classes(problem.arrows(), cycles);
    cells = classes.cells;
    quotient = problem.analyse(PermutationGroup.of(classes.degree, images(group.generators())));
  }

  /** Reduces a group by some of its transpositions, or of its 3-cycles, unless there are none. */
  static Optional<Analysis> of(Problem problem, List<ShortCycle> cycles) {
    return cycles.isEmpty() ? Optional.empty() : Optional.of(new GiantClasses(problem, cycles));
  }

  private List<Permutation> images(List<Permutation> members) {
    return members.stream().map(member -> classes.image(member).orElseThrow()).toList();
  }

  @Override
  public BigInteger order() {
    if (order == null) {
      order = classes.order(new int[cells.count()]).multiply(quotient.order());
    }
    return order;
  }

  @Override
  public boolean contains(Permutation permutation) {
    return classes.image(permutation).filter(quotient::contains).isPresent();
  }

  /**
   * Returns the point of the quotient that is fixed along with a class's point at a place: the
   * class with its first point, and the sign with its last but one. Otherwise it is -1.
   */
  private int fixedWith(int cell, int place) {
    return place == 0 ? cell : place == cells.size(cell) - 2 ? classes.sign(cell) : -1;
  }

  private int[] fixedWith(int[] points, Cells ordered) {
    return Arrays.stream(points)
        .map(point -> fixedWith(ordered.cellOf(point), ordered.place(point)))
        .filter(point -> point >= 0)
        .toArray();
  }

  @Override
  public Chain chain(int[] basePrefix) {
    Cells ordered = classes.startingWith(basePrefix);
    Set<Integer> points = new LinkedHashSet<>(Arrays.stream(basePrefix).boxed().toList());
    Runnable addTheRest =
        () ->
            IntStream.range(0, cells.count())
                .forEach(cell -> Arrays.stream(ordered.members(cell)).forEach(points::add));
    if (classes.alternating) {
      // The quotient must not choose a sign before its class.
      addTheRest.run();
    }
    Chain above = quotient.chain(fixedWith(points.stream().mapToInt(x -> x).toArray(), ordered));
    Map<Integer, Integer> lengthsAbove = new HashMap<>();
    for (int level = 0; level < above.base().size(); level++) {
      lengthsAbove.put(above.base().get(level), above.orbitLengths().get(level));
      points.add(ordered.members(classes.classOf(above.base().get(level)))[0]);
    }
    addTheRest.run();
    List<Integer> base = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    List<Permutation> strong = new ArrayList<>();
    above.strongGenerators().forEach(each -> strong.add(classes.lift(each, ordered)));
    for (int point : points) {
      int cell = ordered.cellOf(point);
      int place = ordered.place(point);
      int length = lengthsAbove.getOrDefault(fixedWith(cell, place), 1);
      if (cells.size(cell) - place > classes.slack()) {
        length *= cells.size(cell) - place;
        strong.add(Classes.run(ordered, cell, place, place + classes.slack() + 1));
      }
      if (length > 1 || base.size() < basePrefix.length) {
        base.add(point);
        lengths.add(length);
      }
    }
    return new Chain(base, lengths, strong, order());
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    Cells ordered = classes.startingWith(points);
    int[] fixed = new int[cells.count()];
    Arrays.stream(points).forEach(point -> fixed[cells.cellOf(point)]++);
    Subgroup above = quotient.stabiliser(fixedWith(points, ordered));
    List<Permutation> generators = new ArrayList<>();
    Partition orbits = new Partition(classes.degree);
    for (Permutation generator : above.group().generators()) {
      generators.add(classes.lift(generator, ordered));
      orbits.mergeCycles(generator);
    }
    for (int[] orbit : orbits.classes()) {
      if (orbit[0] < cells.count()) {
        generators.addAll(classes.generators(ordered, orbit[0], fixed[orbit[0]]));
      }
    }
    return new Subgroup(
        PermutationGroup.of(group.degree(), generators),
        classes.order(fixed).multiply(above.order()));
  }

  @Override
  public Presentation presentation() {
    return unreduced.apply(stabiliser(new int[0]).group()).presentation();
  }

  /** The signs have no orbits of their own to show, so only what they add is listed. */
  @Override
  public List<NamedLevel> levels() {
    Cells orbits = Cells.orbits(group);
    List<NamedLevel> levels = new ArrayList<>();
    for (NamedLevel above : quotient.levels()) {
      Level level = above.level();
      int cell = classes.classOf(level.orbit());
      int[] orbit = orbits.members(orbits.cellOf(cells.members(cell)[0]));
      if (level.orbit() == cell) {
        levels.add(above.at(orbit[0], orbit.length));
      } else if (!above.factors().isEmpty()) {
        Level.Kind kind = level.degree() == 2 ? Giant.kindOfSign(cells.size(cell)) : level.kind();
        levels.add(above.with(kind, level.factors(), above.factors()).at(orbit[0], orbit.length));
      }
    }
    for (int number = 0; number < orbits.count(); number++) {
      int[] orbit = orbits.members(number);
      int size = cells.size(cells.cellOf(orbit[0]));
      for (NamedLevel level : Giant.levels(size, classes.alternating, orbit.length / size)) {
        levels.add(level.at(orbit[0], orbit.length));
      }
    }
    return levels;
  }

  @Override
  public List<CompositionFactor> factors() {
    Map<Integer, Integer> countBySize = new HashMap<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      countBySize.merge(cells.size(cell), 1, Integer::sum);
    }
    List<CompositionFactor> factors = new ArrayList<>(quotient.factors());
    countBySize.forEach(
        (size, count) ->
            Giant.levels(size, classes.alternating, count)
                .forEach(level -> factors.addAll(level.factors())));
    return factors;
  }

  @Override
  public List<SeriesStep<Permutation>> series() {
    List<SeriesStep<Permutation>> steps = new ArrayList<>();
    quotient.series().forEach(step -> steps.add(step.map(classes::lift)));
    for (int cell = 0; cell < cells.count(); cell++) {
      int own = cell;
      for (SeriesStep<Permutation> step : Giant.series(cells.size(cell), classes.alternating)) {
        steps.add(step.map(local -> cells.embed(own, local)));
      }
    }
    return steps;
  }

  @Override
  public Permutation random(RandomGenerator random) {
    List<Cells.Piece> pieces = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      int size = cells.size(cell);
      pieces.add(
          Cells.Piece.within(
              cell,
              classes.alternating
                  ? Images.randomEven(size, random)
                  : Permutation.random(size, random)));
    }
    return cells.join(pieces).multiply(classes.lift(quotient.random(random)));
  }

  /**
   * Each element is a member of the giants times one of the complement, and so is each generator.
   */
  @Override
  public List<Word> words(List<Word> generators, List<Permutation> members) {
    List<Permutation> all = new ArrayList<>(members);
    all.addAll(group.generators());
    List<Permutation> images = images(all);
    List<Permutation> inGiants = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      boolean needless = index >= members.size() && images.get(index).isIdentity();
      inGiants.add(
          needless
              ? group.identity()
              : all.get(index).multiply(classes.lift(images.get(index)).inverse()));
    }
    List<Word> spelt = new GiantWords(group, generators, cycles, cells).words(inGiants, unreduced);
    List<Word> lifts = new ArrayList<>();
    for (int index = 0; index < generators.size(); index++) {
      lifts.add(spelt.get(members.size() + index).inverse().times(generators.get(index)));
    }
    List<Word> above = quotient.words(lifts, images.subList(0, members.size()));
    return IntStream.range(0, members.size())
        .mapToObj(index -> spelt.get(index).times(above.get(index)))
        .toList();
  }
}
