package altsym.internal.chain;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The orbit of one point, with a transversal held as a Schreier tree of logarithmic depth.
 *
 * <p>The element that leads to a point never changes once the point is in the orbit, as Schreier's
 * lemma requires. Where the tree would grow deep, the product along a long branch becomes a label.
 */
public final class Orbit {
  /** Transversal elements are remembered if all of them together have at most so many images. */
  private static final long CACHED_IMAGES = 1 << 20;

  private final Element identity;
  private final Window window;
  private final int root;

  /** Each label is followed by its inverse. */
  private final List<Element> labels = new ArrayList<>();

  private final int[] points;

  /** The root has depth 1, and points outside the orbit have 0. */
  private final int[] depth;

  private final int[] labelTowardsRoot;
  private int size = 1;
  private int depthLimit;
  private SoftReference<@Nullable Element @Nullable []> cache = new SoftReference<>(null);

  /** Starts with the root alone. All generators must respect the window. */
  public Orbit(Element identity, Window window, int root) {
    this.identity = identity;
    this.window = window;
    this.root = root;
    points = new int[window.size()];
    depth = new int[window.size()];
    labelTowardsRoot = new int[window.size()];
    points[0] = root;
    depth[root - window.start()] = 1;
    depthLimit = 34 - Integer.numberOfLeadingZeros(window.size());
  }

  /** Returns the orbit under the given generators. */
  public static Orbit of(Element identity, Window window, int root, List<Element> generators) {
    Orbit orbit = new Orbit(identity, window, root);
    orbit.extend(generators);
    return orbit;
  }

  /** Returns the point from which the transversal starts. */
  public int root() {
    return root;
  }

  /** Returns the number of points. */
  public int size() {
    return size;
  }

  /** Returns the point that was found after {@code index} others. */
  public int point(int index) {
    return points[index];
  }

  /** Tells whether a point of the window is in the orbit. */
  public boolean contains(int point) {
    return depth[point - window.start()] > 0;
  }

  boolean isClosedUnder(Element element) {
    for (int index = 0; index < size && size < window.size(); index++) {
      if (!contains(element.image(points[index]))) {
        return false;
      }
    }
    return true;
  }

  /** Closes the orbit under more generators. */
  public void extend(List<Element> generators) {
    int oldSize = size;
    int oldLabels = labels.size();
    if (size == window.size()) {
      return;
    }
    generators.forEach(this::addLabel);
    for (int deep = search(oldSize, oldLabels); deep >= 0; deep = search(oldSize, oldLabels)) {
      addLabel(walk(deep));
      depthLimit++;
      while (size > oldSize) {
        depth[points[--size] - window.start()] = 0;
      }
    }
  }

  private void addLabel(Element label) {
    labels.add(label);
    labels.add(label.inverse());
  }

  /** Searches breadth first; returns a point that lies too deep, or -1 when the orbit is closed. */
  private int search(int oldSize, int oldLabels) {
    for (int next = 0; next < size && size < window.size(); next++) {
      int point = points[next];
      int below = depth[point - window.start()] + 1;
      for (int label = next < oldSize ? oldLabels : 0; label < labels.size(); label++) {
        int image = labels.get(label).image(point);
        if (!contains(image)) {
          depth[image - window.start()] = below;
          labelTowardsRoot[image - window.start()] = label ^ 1;
          points[size++] = image;
          if (below > depthLimit) {
            return image;
          }
        }
      }
    }
    return -1;
  }

  private Element walk(int point) {
    List<Element> path = new ArrayList<>();
    addLabels(point, path);
    return path.isEmpty() ? identity : path.get(0).times(path.subList(1, path.size()));
  }

  private void addLabels(int point, List<Element> path) {
    for (int at = point; at != root; ) {
      Element label = labels.get(labelTowardsRoot[at - window.start()]);
      path.add(label);
      at = label.image(at);
    }
  }

  /** Appends elements whose product is {@link #toRoot} of the point. */
  void addPath(int point, List<Element> path) {
    if (point != root && caches()) {
      path.add(toRoot(point));
    } else {
      addLabels(point, path);
    }
  }

  /** Returns the transversal element that takes a point of the orbit to the root. */
  public Element toRoot(int point) {
    if (!caches()) {
      return walk(point);
    }
    @Nullable Element[] known = cache.get();
    if (known == null) {
      known = new Element[window.size()];
      cache = new SoftReference<>(known);
    }
    Element element = known[point - window.start()];
    if (element == null) {
      element = walk(point);
      known[point - window.start()] = element;
    }
    return element;
  }

  private boolean caches() {
    return (long) size * identity.degree() <= CACHED_IMAGES;
  }

  /** Returns the transversal element that takes the root to a point of the orbit. */
  public Element fromRoot(int point) {
    return toRoot(point).inverse();
  }

  /** Returns {@code element} followed by {@link #toRoot} of the point. */
  public Element timesToRoot(Element element, int point) {
    List<Element> path = new ArrayList<>();
    addPath(point, path);
    return element.times(path);
  }

  /** Makes an element fix the root, which it must send to a point of the orbit. */
  public Element strip(Element element) {
    return timesToRoot(element, element.image(root));
  }

  /** Applies {@link #toRoot} of {@code point} to the first {@code count} entries, in place. */
  public void applyToRoot(int point, int[] entries, int count) {
    for (int at = point; at != root; ) {
      int[] label = labels.get(labelTowardsRoot[at - window.start()]).images();
      for (int index = 0; index < count; index++) {
        entries[index] = label[entries[index]];
      }
      at = label[at];
    }
  }

  /** Returns the mean number of labels between a point and the root. */
  double meanDepth() {
    long sum = 0;
    for (int index = 0; index < size; index++) {
      sum += depth[points[index] - window.start()] - 1;
    }
    return (double) sum / size;
  }

  /** Tells whether {@code generator} is the edge of the tree from a point to its image. */
  boolean isEdge(int point, Element generator) {
    int image = generator.image(point);
    return (image != root && labels.get(labelTowardsRoot[image - window.start()] ^ 1) == generator)
        || (point != root && labels.get(labelTowardsRoot[point - window.start()]) == generator);
  }
}
