package altsym.internal.recognition.shortcut;

import altsym.group.BlackBoxGroup;
import altsym.matrix.Matrix;
import altsym.matrix.Rows;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A matrix group whose products are put off, and whose elements count as equal if they move one
 * random vector alike. Most products of a search serve only a comparison, and are never formed.
 *
 * <p>Unequal elements may pass for equal, so whatever is found here must be checked.
 */
final class ProbedGroup implements BlackBoxGroup<ProbedGroup.Element> {
  /** This bounds the recursion. */
  private static final int GREATEST_DEPTH = 200;

  /** About how many vectors can be multiplied, one at a time, for the price of one matrix. */
  private final int price;

  private final BlackBoxGroup<Matrix> group;
  private final Probe probe;
  private final List<Element> generators;
  private final Element identity;

  /** A matrix, or the product of two elements, or the inverse of one. */
  final class Element {
    private @Nullable Matrix matrix;
    private @Nullable Element left;
    private @Nullable Element right;
    private @Nullable Element inverse;
    private @Nullable Rows image;

    /** At least the number of products, one within another, that are put off. */
    private int depth;

    private int uses;

    /** Returns the matrix, exactly as the products and inverses give it. */
    Matrix matrix() {
      if (matrix == null) {
        Matrix first = Objects.requireNonNull(left).matrix();
        matrix = right == null ? group.invert(first) : group.multiply(first, right.matrix());
        left = null;
        right = null;
        depth = 0;
      }
      return matrix;
    }

    private Rows move(Rows vector) {
      return left == null || right == null || ++uses > price
          ? vector.times(Rows.of(matrix()))
          : right.move(left.move(vector));
    }

    private Rows image() {
      if (image == null) {
        image = left == null || right == null ? move(probe.vector()) : right.move(left.image());
      }
      return image;
    }
  }

  ProbedGroup(BlackBoxGroup<Matrix> group, Probe probe) {
    this.group = group;
    this.probe = probe;
    price = probe.vector().width() / 12;
    generators = group.generators().stream().map(this::of).toList();
    identity = of(group.identity());
  }

  private Element of(Matrix matrix) {
    Element element = new Element();
    element.matrix = matrix;
    return element;
  }

  @Override
  public List<Element> generators() {
    return generators;
  }

  @Override
  public Element identity() {
    return identity;
  }

  @Override
  public Element multiply(Element a, Element b) {
    if (a == identity || b == identity) {
      return a == identity ? b : a;
    }
    while (Math.max(a.depth, b.depth) == GREATEST_DEPTH) {
      (a.depth > b.depth ? a : b).matrix();
    }
    Element product = new Element();
    product.left = a;
    product.right = b;
    product.depth = 1 + Math.max(a.depth, b.depth);
    return product;
  }

  @Override
  public Element invert(Element a) {
    if (a.inverse == null) {
      if (a.left != null && a.right != null) {
        a.inverse = multiply(invert(a.right), invert(a.left));
      } else {
        a.inverse = new Element();
        a.inverse.left = a;
      }
      a.inverse.inverse = a;
    }
    return a.inverse;
  }

  @Override
  public boolean equal(Element a, Element b) {
    return probe.agree(a.image(), b.image());
  }
}
