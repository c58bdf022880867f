package altsym.internal.recognition.shortcut;

import altsym.matrix.FiniteField;
import altsym.matrix.Rows;
import altsym.matrix.VectorOrbit;
import altsym.perm.Images;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses a vector on each line of an orbit, so that every generator multiplies all of them by one
 * scalar, if that is possible. The choice is a proposal, which must be checked.
 *
 * <p>Call two vectors <em>balanced</em> if they are the same multiple of those sought. The images
 * of one vector under gh and hg are balanced, since the scalars commute; and so are the images of
 * two balanced vectors under one generator. In a primitive action that links all the lines, just as
 * the search for blocks joins all the points.
 */
final class Balancing {
  /** A multiple of the vector given for a line. */
  private record Multiple(int line, int factor) {}

  private record Link(Multiple first, Multiple second) {}

  private final FiniteField field;

  /** For each generator, the image of the vector given for each line. */
  private final List<List<Multiple>> images = new ArrayList<>();

  /** Within one class of lines, the given vectors times these factors are balanced. */
  private final int[] factors;

  private final int[] classes;

  private Balancing(Rows vectors, VectorOrbit lines, List<Rows> generators) {
    field = vectors.field();
    classes = Images.identity(vectors.count());
    factors = new int[vectors.count()];
    Arrays.fill(factors, 1);
    for (Rows generator : generators) {
      Rows moved = vectors.times(generator);
      int[] targets = lines.numbers(moved);
      List<Multiple> row = new ArrayList<>();
      for (int line = 0; line < targets.length; line++) {
        Rows given = vectors.slice(targets[line], targets[line] + 1);
        row.add(new Multiple(targets[line], moved.slice(line, line + 1).ratio(given)));
      }
      images.add(row);
    }
  }

  /** Returns multiples of one vector on each line, or nothing if the action is abelian. */
  static Optional<Rows> of(Rows vectors, VectorOrbit lines, List<Rows> generators) {
    if (vectors.field().size() == 2) {
      return Optional.of(vectors);
    }
    Balancing balancing = new Balancing(vectors, lines, generators);
    return balancing
        .firstLink()
        .map(balancing::spread)
        .map(
            factors ->
                Rows.stack(
                    IntStream.range(0, factors.length)
                        .mapToObj(line -> vectors.slice(line, line + 1).times(factors[line]))
                        .toList()));
  }

  private Multiple image(Multiple vector, List<Multiple> generator) {
    Multiple image = generator.get(vector.line);
    return new Multiple(image.line, field.multiply(vector.factor, image.factor));
  }

  private Optional<Link> firstLink() {
    for (List<Multiple> g : images) {
      for (List<Multiple> h : images) {
        for (int line = 0; line < factors.length; line++) {
          Link link = new Link(image(g.get(line), h), image(h.get(line), g));
          if (link.first.line != link.second.line) {
            return Optional.of(link);
          }
        }
      }
    }
    return Optional.empty();
  }

  private int[] spread(Link start) {
    Deque<Link> links = new ArrayDeque<>(List.of(start));
    while (!links.isEmpty()) {
      Link link = links.removeFirst();
      int kept = classes[link.first.line];
      int joined = classes[link.second.line];
      if (kept != joined) {
        int correction = field.multiply(excess(link.second), field.inverse(excess(link.first)));
        for (int line = 0; line < classes.length; line++) {
          if (classes[line] == joined) {
            classes[line] = kept;
            factors[line] = field.multiply(factors[line], correction);
          }
        }
        images.forEach(g -> links.add(new Link(image(link.first, g), image(link.second, g))));
      }
    }
    return factors;
  }

  /** Returns the scalar by which a vector is a multiple of the one chosen so far on its line. */
  private int excess(Multiple vector) {
    return field.multiply(vector.factor, field.inverse(factors[vector.line]));
  }
}
