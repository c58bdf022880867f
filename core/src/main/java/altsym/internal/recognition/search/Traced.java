package altsym.internal.recognition.search;

import altsym.internal.group.Word;
import org.jspecify.annotations.Nullable;

/** An element of a black-box group with its word in the generators. */
public final class Traced<E> {
  public final E value;
  final Word word;

  /** Kept once it is known, because inverting a matrix costs as much as ten products. */
  @Nullable Traced<E> inverse;

  Traced(E value, Word word) {
    this.value = value;
    this.word = word;
  }

  /** Returns the same element, which from now on keeps its own record of inverses. */
  Traced<E> copy() {
    Traced<E> copy = new Traced<>(value, word);
    copy.inverse = inverse == null ? null : inverse.copy();
    return copy;
  }
}
