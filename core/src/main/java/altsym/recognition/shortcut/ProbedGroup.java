package altsym.recognition.shortcut;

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
  /** This also bounds the depth of the recursion. */
  private static final int HIGHEST_PRICE = 200;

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
    private @Nullable Rows image;

    /** At least the number of matrices by which a vector must be multiplied. */
    private int length = 1;

    private int uses;

    /** Returns the matrix, exactly as the products and inverses give it. */
    Matrix matrix() {
      if (matrix == null) {
        Matrix first = Objects.requireNonNull(left).matrix();
        matrix = right == null ? group.invert(first) : group.multiply(first, right.matrix());
        left = null;
        right = null;
        length = 1;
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
    price = Math.min(HIGHEST_PRICE, probe.vector().width() / 3);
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
    while (a.length + b.length > price) {
      (a.length > b.length ? a : b).matrix();
    }
    Element product = new Element();
    product.left = a;
    product.right = b;
    product.length = a.length + b.length;
    return product;
  }

  @Override
  public Element invert(Element a) {
    Element inverse = new Element();
    inverse.left = a;
    return inverse;
  }

  @Override
  public boolean equal(Element a, Element b) {
    return probe.agree(a.image(), b.image());
  }
}
