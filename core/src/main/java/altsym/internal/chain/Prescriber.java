package altsym.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Makes elements of a giant that take given points to given points, by legal operations only: Steps
 * 1 to 3 of THREE_CYCLE and Lemma 5.2 of Babai, Luks and Seress.
 *
 * <p>It holds the first few levels of a chain. They are filled from a stream of elements; if the
 * stream does not fill them soon, the paper's construction with ORBITALS does.
 */
public final class Prescriber {
  private final Element identity;
  private final Window window;
  private final Supplier<Element> stream;
  private final Supplier<List<Element>> generators;
  private StabiliserChain chain;
  private int depth;
  private boolean elementary;

  /**
   * Prepares for a group that acts on the window as a giant of degree at least 5.
   *
   * @param stream elements of the group; the nearer to uniform, the faster
   * @param generators generators of the group, asked for only if the stream fails
   */
  public Prescriber(
      Element identity,
      Window window,
      Supplier<Element> stream,
      Supplier<List<Element>> generators) {
    this.identity = identity;
    this.window = window;
    this.stream = stream;
    this.generators = generators;
    chain = StabiliserChain.endingAfter(identity, window);
  }

  /**
   * Does without {@link #levelsOfGiant}, which rests on the classification of finite simple groups.
   * If the stream fails, the whole chain is then completed.
   */
  public void keepElementary() {
    elementary = true;
  }

  /**
   * Returns how many nontrivial levels make a 2-transitive group of degree m a giant: enough for an
   * order of m^(2 + log m), which no other such group reaches.
   */
  public static int levelsOfGiant(int degree) {
    double log = Math.log(degree) / Math.log(2);
    return (int) Math.ceil(2 * log + log * log);
  }

  Window window() {
    return window;
  }

  Element next() {
    return stream.get();
  }

  /** Returns an element that takes each point of {@code from}, m − 2 at most, to its partner. */
  Element mapping(int[] from, int[] to) {
    if (from.length > depth) {
      depth = Math.min(window.size() - 2, Math.max(Math.max(3, from.length), 2 * depth));
      fill();
    }
    return toBase(from).times(toBase(to).inverse());
  }

  private Element toBase(int[] points) {
    Element result = identity;
    for (int index = 0; index < points.length; index++) {
      result = chain.orbit(index).timesToRoot(result, result.image(window.start() + points[index]));
    }
    return result;
  }

  private void fill() {
    int[] base = IntStream.range(window.start(), window.start() + depth).toArray();
    chain = StabiliserChain.endingAfter(identity, window, base);
    // Each level needs two or three uniform elements; the rest allows for a poorly mixed stream.
    for (int tries = 30 + 8 * depth; tries > 0 && !isFull(); tries--) {
      chain.add(stream.get());
    }
    if (!isFull()) {
      construct(base);
    }
  }

  private boolean isFull() {
    return IntStream.range(0, depth).allMatch(i -> chain.orbit(i).size() == window.size() - i);
  }

  private void construct(int[] base) {
    List<Element> current = generators.get();
    StabiliserChain partial = StabiliserChain.startingWith(identity, window, base);
    current.forEach(partial::add);
    int levels = depth + levelsOfGiant(window.size());
    if (partial.completeUnless(() -> !elementary && partial.length() >= levels)) {
      chain = partial;
      return;
    }
    // These fix the base, and make any 2-transitive group that contains them a giant.
    List<Element> large = new ArrayList<>();
    for (int level = depth; level < partial.length(); level++) {
      large.add(partial.orbit(level).fromRoot(partial.orbit(level).point(1)));
    }
    for (int level = 0; level < depth; level++) {
      Window rest = new Window(base[level], window.size() - level);
      List<Element> giant = new ArrayList<>(Orbitals.reduce(identity, current, rest));
      giant.forEach(chain::addGenerator);
      giant.addAll(large);
      Orbit orbit = Orbit.of(identity, window, base[level], giant);
      current = new ArrayList<>();
      for (int index = 0; index < orbit.size() && level + 1 < depth; index++) {
        Element leading = orbit.fromRoot(orbit.point(index));
        for (Element generator : giant) {
          current.add(orbit.strip(leading.times(generator)));
        }
      }
    }
  }
}
