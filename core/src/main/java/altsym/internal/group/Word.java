package altsym.internal.group;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.StraightLineProgram;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an element was made. Words share their subwords, and the garbage collector drops those that
 * led nowhere, so a long search keeps only the history of the elements it still holds.
 */
public final class Word {
  /** The empty word. */
  public static final Word EMPTY = new Word(null, null);

  private final @Nullable Word left;

  /** Null in an inverse, and empty in an alias. */
  private final @Nullable Word right;

  private Word(@Nullable Word left, @Nullable Word right) {
    this.left = left;
    this.right = right;
  }

  /** Returns a new letter. */
  public static Word letter() {
    return new Word(null, null);
  }

  /** Returns a word of the same value that a program can take as an input in its own right. */
  public Word alias() {
    return new Word(this, EMPTY);
  }

  /** Returns the given number of new letters. */
  public static List<Word> letters(int count) {
    return Stream.generate(Word::letter).limit(count).toList();
  }

  /** Returns the outputs with other words in place of their letters, keeping what they share. */
  public static List<Word> substitute(List<Word> letters, List<Word> values, List<Word> outputs) {
    return letters.isEmpty() ? outputs : program(letters, outputs).evaluate(freeGroup(values));
  }

  /** Returns the free group on the given words; it cannot tell whether two words are equal. */
  public static BlackBoxGroup<Word> freeGroup(List<Word> letters) {
    return new FreeGroup(letters);
  }

  /** Returns this word followed by another. */
  public Word times(Word other) {
    return this == EMPTY ? other : other == EMPTY ? this : new Word(this, other);
  }

  /** Returns the inverse. */
  public Word inverse() {
    return this == EMPTY ? this : left != null && right == null ? left : new Word(this, null);
  }

  /**
   * Writes the outputs in terms of the inputs, which must cover every letter in them.
   *
   * @throws BadInputException if the empty word is asked for and there is no input to write it in
   */
  public static StraightLineProgram program(List<Word> inputs, List<Word> outputs) {
    StraightLineProgram.Builder builder = new StraightLineProgram.Builder(inputs.size());
    Map<Word, Integer> numbers = new HashMap<>();
    for (int index = 0; index < inputs.size(); index++) {
      numbers.putIfAbsent(inputs.get(index), index);
    }
    if (outputs.contains(EMPTY)) {
      if (inputs.isEmpty()) {
        throw new BadInputException("a group without generators has no words");
      }
      numbers.put(EMPTY, builder.power(0, 0));
    }
    return builder.build(outputs.stream().mapToInt(word -> word.add(builder, numbers)).toArray());
  }

  /** Uses a stack of its own, because words nest far deeper than calls can. */
  private int add(StraightLineProgram.Builder builder, Map<Word, Integer> numbers) {
    Deque<Word> pending = new ArrayDeque<>(List.of(this));
    while (true) {
      Word word = pending.getFirst();
      Integer number = numbers.get(word);
      if (number != null) {
        pending.removeFirst();
        if (pending.isEmpty()) {
          return number;
        }
      } else if (word.left == null) {
        throw new IllegalArgumentException("a word uses a letter that is no input");
      } else if (!numbers.containsKey(word.left)) {
        pending.addFirst(word.left);
      } else if (word.right == null) {
        numbers.put(word, builder.inverse(numbers.get(word.left)));
      } else if (word.right == EMPTY) {
        numbers.put(word, numbers.get(word.left));
      } else if (!numbers.containsKey(word.right)) {
        pending.addFirst(word.right);
      } else {
        numbers.put(word, builder.product(numbers.get(word.left), numbers.get(word.right)));
      }
    }
  }

  private record FreeGroup(List<Word> generators) implements BlackBoxGroup<Word> {
    @Override
    public Word identity() {
      return EMPTY;
    }

    @Override
    public Word multiply(Word a, Word b) {
      return a.times(b);
    }

    @Override
    public Word invert(Word a) {
      return a.inverse();
    }
  }
}
