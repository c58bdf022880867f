package altsym.structure;

import altsym.group.Internal;
import java.math.BigInteger;
import java.util.List;

/**
 * A level with its composition factors.
 *
 * @hidden
 */
@Internal
public record NamedLevel(Level level, List<CompositionFactor> factors) {
  /** Returns the same level as a part of another orbit. */
  public NamedLevel at(int orbit, int orbitSize) {
    return new NamedLevel(
        new Level(
            orbit,
            orbitSize,
            level.kind(),
            level.nodes(),
            level.degree(),
            level.naturalAction(),
            level.factors(),
            level.order()),
        factors);
  }

  /** Returns a level of the same shape and another kind, with the given factors. */
  public NamedLevel with(Level.Kind kind, int count, List<CompositionFactor> others) {
    return new NamedLevel(
        new Level(
            level.orbit(),
            level.orbitSize(),
            kind,
            level.nodes(),
            level.degree(),
            level.naturalAction(),
            count,
            CompositionFactor.product(others)),
        CompositionFactor.collect(others));
  }

  /** Returns a level of the given shape on which nothing acts yet. */
  public static NamedLevel trivial(Level.Kind kind, int nodes, int degree, boolean naturalAction) {
    return new NamedLevel(
        new Level(0, 0, kind, nodes, degree, naturalAction, 0, BigInteger.ONE), List.of());
  }

  /** Returns the same level with these factors. */
  public NamedLevel with(int count, List<CompositionFactor> others) {
    return with(level.kind(), count, others);
  }
}
