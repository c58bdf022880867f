package altsym.internal.structure.reduce;

import altsym.internal.group.Word;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Incidence;
import altsym.internal.structure.domain.Equivalences;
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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A group in which some orbits are copies of others, answered on the originals alone. A cell holds
 * a point with its copies, in the order of their orbits, so the group keeps every point's place.
 */
final class CopiedOrbits implements Analysis {
  private final PermutationGroup group;
  private final Cells cells;
  private final Analysis originals;

  private CopiedOrbits(
      PermutationGroup group, Cells cells, Function<PermutationGroup, Analysis> analyser) {
    this.group = group;
    this.cells = cells;
    originals =
        analyser.apply(
            PermutationGroup.of(
                cells.count(), group.generators().stream().map(this::image).toList()));
  }

  /** Drops the copies, if any are found. */
  static Optional<Analysis> of(
      PermutationGroup group,
      Incidence arrows,
      Cells found,
      Function<PermutationGroup, Analysis> analyser) {
    int[][] orbits =
        IntStream.range(0, found.count()).mapToObj(found::members).toArray(int[][]::new);
    int[] models = Equivalences.models(group.generators(), arrows, orbits);
    if (Images.isIdentity(models)) {
      return Optional.empty();
    }
    int[] sizes = new int[models.length];
    Arrays.stream(models).forEach(model -> sizes[model]++);
    int[][] members = new int[models.length][];
    for (int[] orbit : orbits) {
      for (int point : orbit) {
        int model = models[point];
        members[model] = model == point ? new int[sizes[model]] : members[model];
        members[model][members[model].length - sizes[model]--] = point;
      }
    }
    int[][] cells = Arrays.stream(members).filter(Objects::nonNull).toArray(int[][]::new);
    return Optional.of(new CopiedOrbits(group, new Cells(group.degree(), cells), analyser));
  }

  private Permutation image(Permutation member) {
    return Cells.onCells(cells.count(), cells.split(member).orElseThrow());
  }

  private List<Permutation> lift(List<Permutation> images) {
    return images.stream().map(cells::lift).toList();
  }

  private int[] cellsOf(int[] points) {
    return Arrays.stream(points).map(cells::cellOf).distinct().toArray();
  }

  @Override
  public BigInteger order() {
    return originals.order();
  }

  @Override
  public boolean contains(Permutation permutation) {
    return cells
        .split(permutation)
        .filter(pieces -> pieces.stream().allMatch(piece -> piece.places().isIdentity()))
        .filter(pieces -> originals.contains(Cells.onCells(cells.count(), pieces)))
        .isPresent();
  }

  @Override
  public Chain chain(int[] basePrefix) {
    Chain chain = originals.chain(cellsOf(basePrefix));
    List<Integer> base = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    int level = 0;
    for (int point : basePrefix) {
      boolean fresh = level < chain.base().size() && chain.base().get(level) == cells.cellOf(point);
      base.add(point);
      lengths.add(fresh ? chain.orbitLengths().get(level++) : 1);
    }
    for (; level < chain.base().size(); level++) {
      base.add(cells.members(chain.base().get(level))[0]);
      lengths.add(chain.orbitLengths().get(level));
    }
    return new Chain(base, lengths, lift(chain.strongGenerators()), order());
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    Subgroup stabiliser = originals.stabiliser(cellsOf(points));
    return new Subgroup(
        PermutationGroup.of(group.degree(), lift(stabiliser.group().generators())),
        stabiliser.order());
  }

  @Override
  public Presentation presentation() {
    Presentation presentation = originals.presentation();
    return new Presentation(lift(presentation.images()), presentation.relators());
  }

  /** Each level is followed by those of its copies, on which nothing is left to act. */
  @Override
  public List<NamedLevel> levels() {
    Cells orbits = Cells.orbits(group);
    List<NamedLevel> levels = new ArrayList<>();
    for (NamedLevel level : originals.levels()) {
      NamedLevel next = level;
      for (int point : cells.members(level.level().orbit())) {
        int[] orbit = orbits.members(orbits.cellOf(point));
        levels.add(next.at(orbit[0], orbit.length));
        next = next.factors().isEmpty() ? next : level.with(0, List.of());
      }
    }
    return levels;
  }

  @Override
  public List<CompositionFactor> factors() {
    return originals.factors();
  }

  @Override
  public List<SeriesStep<Permutation>> series() {
    return originals.series().stream().map(step -> step.map(cells::lift)).toList();
  }

  @Override
  public Permutation random(RandomGenerator random) {
    return cells.lift(originals.random(random));
  }

  @Override
  public List<Word> words(List<Word> generators, List<Permutation> members) {
    return originals.words(generators, members.stream().map(this::image).toList());
  }
}
