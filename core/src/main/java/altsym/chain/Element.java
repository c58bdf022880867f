package altsym.chain;

import altsym.group.BlackBoxGroup;
import altsym.group.Word;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A permutation that may remember how it was made: a result has a word if all its operands do.
 *
 * <p>An element may be cut down to an initial segment of the points that the whole group respects.
 * A result is as short as its shorter operand, so a computation that starts from a cut element
 * takes place in the quotient on that segment, at the quotient's cost.
 */
public final class Element {
  private final int[] images;
  private final @Nullable Word word;

  /** Wraps images that must never change afterwards. */
  public Element(int[] images, @Nullable Word word) {
    this.images = images;
    this.word = word;
  }

  /** Returns the identity, with the empty word. */
  public static Element identity(int degree) {
    return new Element(Images.identity(degree), Word.EMPTY);
  }

  /** Returns elements without words. */
  public static List<Element> of(List<int[]> permutations) {
    return permutations.stream().map(images -> new Element(images, null)).toList();
  }

  /** Returns the group with the given generators as a black box. */
  public static BlackBoxGroup<Element> group(int degree, List<Element> generators) {
    return new Group(identity(degree), generators);
  }

  /** Returns the element's own array, which must not be changed. */
  public int[] images() {
    return images;
  }

  /** Returns the same images as a permutation. */
  public Permutation toPermutation() {
    return Images.wrap(images);
  }

  /** Returns the image of a point. */
  public int image(int point) {
    return images[point];
  }

  /** Tells whether the element has a word. */
  public boolean hasWord() {
    return word != null;
  }

  /** Returns the word, which must exist. */
  public Word word() {
    return Objects.requireNonNull(word);
  }

  /** Returns the same permutation with a new letter as its word. */
  public Element named() {
    return new Element(images, Word.letter());
  }

  /** Returns the action on the first {@code degree} points, without a word. */
  public Element cut(int degree) {
    return new Element(degree >= images.length ? images : Arrays.copyOf(images, degree), null);
  }

  private int[] imagesBeside(Element other) {
    return other.images.length < images.length ? cut(other.images.length).images : images;
  }

  /** Returns this element followed by another. */
  public Element times(Element other) {
    return new Element(
        Images.product(imagesBeside(other), other.images),
        word == null || other.word == null ? null : word.times(other.word));
  }

  /** Returns the inverse. */
  public Element inverse() {
    return new Element(Images.inverse(images), word == null ? null : word.inverse());
  }

  /** Returns by⁻¹ · this · by. */
  public Element conjugate(Element by) {
    return new Element(
        Images.conjugate(imagesBeside(by), by.images),
        word == null || by.word == null ? null : by.word.inverse().times(word).times(by.word));
  }

  /** Returns this⁻¹ · other⁻¹ · this · other. */
  public Element commutator(Element other) {
    return new Element(
        Images.commutator(imagesBeside(other), other.images),
        word == null || other.word == null
            ? null
            : other.word.times(word).inverse().times(word.times(other.word)));
  }

  /** Returns a power, in linear time. */
  public Element power(BigInteger exponent) {
    return new Element(
        Images.of(toPermutation().power(exponent)),
        word == null ? null : Word.freeGroup(List.of()).power(word, exponent));
  }

  /** Returns this element followed by a power of another, for an exponent of at least 0. */
  public Element timesPower(Element other, int exponent) {
    if (exponent > 8) {
      Element base = images.length < other.images.length ? other.cut(images.length) : other;
      return times(base.power(BigInteger.valueOf(exponent)));
    }
    Element result = this;
    for (int count = 0; count < exponent; count++) {
      result = result.times(other);
    }
    return result;
  }

  /** Returns the first point of the window that is moved, or -1. */
  public int firstMoved(Window window) {
    for (int point = window.start(); point < window.end(); point++) {
      if (images[point] != point) {
        return point;
      }
    }
    return -1;
  }

  /** Tells whether every point of the window is fixed. */
  public boolean fixes(Window window) {
    return firstMoved(window) < 0;
  }

  /** Returns the action on a window that this element respects, with points counted from 0. */
  public int[] on(Window window) {
    int[] local = new int[window.size()];
    for (int point = 0; point < local.length; point++) {
      local[point] = images[window.start() + point] - window.start();
    }
    return local;
  }

  private record Group(Element identity, List<Element> generators)
      implements BlackBoxGroup<Element> {
    @Override
    public Element multiply(Element a, Element b) {
      return a.times(b);
    }

    @Override
    public Element invert(Element a) {
      return a.inverse();
    }

    @Override
    public boolean equal(Element a, Element b) {
      return Arrays.equals(a.images, b.images);
    }

    @Override
    public Element conjugate(Element a, Element b) {
      return a.conjugate(b);
    }
  }
}
