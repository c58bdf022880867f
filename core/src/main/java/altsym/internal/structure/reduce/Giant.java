package altsym.internal.structure.reduce;

import altsym.internal.perm.Jordan;
import altsym.internal.perm.StandardGenerators;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.structure.CompositionFactor;
import altsym.structure.Level;
import altsym.structure.NamedLevel;
import altsym.structure.SeriesStep;
import java.util.ArrayList;
import java.util.List;

/**
 * The levels and a composition series of a symmetric or alternating group in its natural action.
 */
final class Giant {
  private static final CompositionFactor C2 = CompositionFactor.cyclic(2);
  private static final CompositionFactor C3 = CompositionFactor.cyclic(3);

  private Giant() {}

  /** Up to degree 4 the structure domain sees an affine group, whose sign is a translation. */
  static Level.Kind kindOfSign(int degree) {
    return degree > 4 ? Level.Kind.PARITY : Level.Kind.ABELIAN;
  }

  /** Returns the levels of a direct power, as the structure domain would find them. */
  static List<NamedLevel> levels(int degree, boolean alternating, int nodes) {
    List<NamedLevel> levels = new ArrayList<>();
    if (degree > 1 && !alternating) {
      levels.add(level(kindOfSign(degree), nodes, 2, C2));
    }
    if (degree == 3 || degree == 4) {
      levels.add(level(Level.Kind.ABELIAN, nodes, 3, C3));
    }
    if (degree == 4) {
      levels.add(level(Level.Kind.ABELIAN, nodes, 4, C2.times(2)));
    } else if (degree > 4) {
      Level.Kind kind = degree < Jordan.LEAST_DEGREE ? Level.Kind.SMALL : Level.Kind.ALTERNATING;
      levels.add(level(kind, nodes, degree, CompositionFactor.alternating(degree)));
    }
    return levels;
  }

  private static NamedLevel level(Level.Kind kind, int nodes, int degree, CompositionFactor each) {
    CompositionFactor all = each.times(nodes);
    return NamedLevel.trivial(kind, nodes, degree, false).with(all.multiplicity(), List.of(all));
  }

  static List<SeriesStep<Permutation>> series(int degree, boolean alternating) {
    List<SeriesStep<Permutation>> steps = new ArrayList<>();
    if (degree > 1 && !alternating) {
      steps.add(new SeriesStep<>(C2, List.of(Permutation.cycle(degree, 0, 1))));
    }
    if (degree == 3 || degree == 4) {
      steps.add(new SeriesStep<>(C3, List.of(Permutation.cycle(degree, 0, 1, 2))));
    }
    if (degree == 4) {
      steps.add(new SeriesStep<>(C2, List.of(Permutation.of(1, 0, 3, 2))));
      steps.add(new SeriesStep<>(C2, List.of(Permutation.of(2, 3, 0, 1))));
    } else if (degree > 4) {
      steps.add(
          new SeriesStep<>(
              CompositionFactor.alternating(degree),
              List.of(
                  Images.wrap(StandardGenerators.s(degree)), Permutation.cycle(degree, 0, 1, 2))));
    }
    return steps;
  }
}
