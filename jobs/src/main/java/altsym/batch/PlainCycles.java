package altsym.batch;

import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A short cut past the reader, which would take longer over a small group than its order does. It
 * knows only what GAP prints, such as {@code Group([ ( 1, 2, 3)( 4, 5), (1,2) ])}, with or without
 * the outer brackets. It gives just what the reader would, and leaves to it anything else.
 */
final class PlainCycles {
  /** Beyond these, the reader's time no longer counts. */
  private static final int LONGEST_TEXT = 20_000;

  private static final int LARGEST_POINT = 999;

  private final String text;
  private int at;

  // The k-th point that is mentioned goes to targets[k], in the generator owners[k].
  private final int[] points;
  private final int[] targets;
  private final int[] owners;
  private int mentions;
  private int generators;
  private int cycles;
  private int greatest;

  private PlainCycles(String text) {
    this.text = text;
    points = new int[text.length() / 2];
    targets = new int[points.length];
    owners = new int[points.length];
  }

  /** Returns the group, on the points that the text mentions, if the text is of the plain kind. */
  static Optional<PermutationGroup> read(String text) {
    if (text.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    PlainCycles reader = new PlainCycles(text);
    return reader.whole() && !reader.couldBeImages() ? reader.group() : Optional.empty();
  }

  private boolean whole() {
    boolean call = text.startsWith("Group(");
    at = call ? "Group(".length() : 0;
    boolean list = takeAfterBlanks('[');
    do {
      if (!generator()) {
        return false;
      }
    } while (takeAfterBlanks(','));
    return (!list || takeAfterBlanks(']'))
        && (!call || takeAfterBlanks(')'))
        && at == text.length();
  }

  private boolean generator() {
    if (!takeAfterBlanks('(')) {
      return false;
    }
    if (!take(')')) {
      do {
        if (!restOfCycle()) {
          return false;
        }
      } while (take('('));
    }
    generators++;
    return true;
  }

  /** GAP begins a cycle with its least point. */
  private boolean restOfCycle() {
    int first = mentions;
    do {
      int point = point();
      if (point == 0 || (mentions > first && point <= points[first])) {
        return false;
      }
      greatest = Math.max(greatest, point);
      owners[mentions] = generators;
      points[mentions++] = point;
    } while (take(','));
    System.arraycopy(points, first + 1, targets, first, mentions - first - 1);
    targets[mentions - 1] = points[first];
    cycles++;
    return mentions - first > 1 && take(')');
  }

  /** Returns 0 unless a point comes next. */
  private int point() {
    if (takeAfterBlanks('0')) {
      return 0;
    }
    int point = 0;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      point = 10 * point + text.charAt(at) - '0';
      if (point > LARGEST_POINT) {
        return 0;
      }
    }
    return point;
  }

  private boolean takeAfterBlanks(char wanted) {
    while (take(' ')) {}
    return take(wanted);
  }

  private boolean take(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Cycles that each hold all of 1 to n are also how Python writes lists of images. */
  private boolean couldBeImages() {
    return cycles > 0 && mentions == cycles * greatest;
  }

  /** Returns nothing if a generator mentions a point twice. */
  private Optional<PermutationGroup> group() {
    int[] rank = new int[greatest + 1];
    for (int k = 0; k < mentions; k++) {
      rank[points[k]] = 1;
    }
    int degree = 0;
    for (int point = 1; point <= greatest; point++) {
      rank[point] = rank[point] == 0 ? -1 : degree++;
    }
    // Even a group that moves nothing has a point.
    degree = Math.max(1, degree);
    List<Permutation> permutations = new ArrayList<>();
    int k = 0;
    for (int generator = 0; generator < generators; generator++) {
      int[] images = new int[degree];
      for (int point = 0; point < degree; point++) {
        images[point] = point;
      }
      for (; k < mentions && owners[k] == generator; k++) {
        int point = rank[points[k]];
        if (images[point] != point || points[k] == targets[k]) {
          return Optional.empty();
        }
        images[point] = rank[targets[k]];
      }
      permutations.add(Permutation.of(images));
    }
    return Optional.of(PermutationGroup.of(degree, permutations));
  }
}
