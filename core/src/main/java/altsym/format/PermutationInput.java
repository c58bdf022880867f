package altsym.format;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.GeneratorList;
import altsym.internal.format.value.Labels;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Located;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A permutation group with the labels that its input gave to the points. The group acts on 0 to
 * degree − 1, which stand for the labels in increasing order.
 */
public final class PermutationInput extends GroupInput<Permutation> {
  private final PermutationGroup group;
  private final Labels labels;
  private final int origin;

  PermutationInput(PermutationGroup group, Labels labels, int origin, Provenance provenance) {
    super(provenance);
    this.group = group;
    this.labels = labels;
    this.origin = origin;
  }

  static PermutationInput settle(GeneratorList list, boolean zeroBased) {
    Place place = list.start;
    Extent extent = list.extent;
    if (zeroBased && extent.origin() == 1) {
      throw place.refuse("these points count from 1, so --zero-based does not apply");
    }
    int origin = zeroBased || extent.origin() == 0 ? 0 : 1;
    extent = new Extent(origin, extent.greatest(), extent.claim());
    int span = Extent.checkedPoint(Math.max(0, extent.greatest() + 1 - origin), place);
    Labels labels = extent.declaresPoints() ? Labels.range(origin, span) : list.movedPoints();
    // Even a group that moves nothing has a point.
    labels = labels.size() == 0 ? Labels.range(origin, 1) : labels;
    List<Permutation> generators = new ArrayList<>();
    for (Located generator : list.generators) {
      generators.add(((SparsePermutation) generator.value()).on(labels, 0).orElseThrow());
    }
    return new PermutationInput(
        PermutationGroup.of(labels.size(), generators), labels, origin, Provenance.of(list));
  }

  @Override
  public PermutationGroup group() {
    return group;
  }

  /** Tells whether the input counts its points from 0. */
  public boolean zeroBased() {
    return origin == 0;
  }

  /**
   * Returns the input's label for a point of the group.
   *
   * @throws IndexOutOfBoundsException unless 0 ≤ point &lt; degree
   */
  public int label(int point) {
    return labels.label(Objects.checkIndex(point, labels.size()));
  }

  /** Returns the point of the group that has this label, if there is one. */
  public OptionalInt point(int label) {
    int point = labels.rank(label);
    return point < 0 ? OptionalInt.empty() : OptionalInt.of(point);
  }

  /**
   * Returns the same group with these labels among its points. Where the points are the moved ones,
   * a label between them is a fixed point.
   *
   * @throws BadInputException if a label is below the first possible or above the last
   * @hidden
   */
  @Internal
  public PermutationInput including(List<Integer> wanted) {
    for (int label : wanted) {
      if (label < origin || label - origin >= span()) {
        throw new BadInputException(
            "the point " + label + " is outside " + origin + ".." + (origin + span() - 1));
      }
    }
    if (wanted.stream().allMatch(label -> labels.rank(label) >= 0)) {
      return this;
    }
    Labels more =
        Labels.of(
            IntStream.concat(
                    IntStream.range(0, labels.size()).map(labels::label),
                    wanted.stream().mapToInt(label -> label))
                .toArray());
    List<Permutation> generators =
        group.generators().stream()
            .map(each -> SparsePermutation.of(each, labels, Extent.NONE).on(more, 0).orElseThrow())
            .toList();
    return new PermutationInput(
        PermutationGroup.of(more.size(), generators), more, origin, provenance);
  }

  @Override
  public String text(Permutation element) {
    return cycles(element, origin);
  }

  /** Returns the cycles as they are written where points count from {@code first}. */
  String cycles(Permutation element, int first) {
    return element.toString(point -> label(point) - origin + first);
  }

  /** Returns the number of labels from the first possible to the last used; at least 1. */
  int span() {
    return labels.size() == 0 ? 1 : label(labels.size() - 1) + 1 - origin;
  }

  /** Returns the images of all {@link #span} labels, where points count from {@code first}. */
  IntStream images(Permutation element, int first) {
    return IntStream.range(origin, origin + span())
        .map(label -> labels.rank(label) < 0 ? label : label(element.image(labels.rank(label))))
        .map(label -> label - origin + first);
  }

  /** Tells whether the points are all labels from the first possible on, and not only some. */
  boolean hasNoGaps() {
    return span() == labels.size();
  }

  @Override
  public List<Optional<Permutation>> elements(List<Source> sources, Consumer<String> notes) {
    GeneratorList list = gatherElements(sources, zeroBased(), null);
    Extent extent = list.extent;
    boolean otherOrigin = extent.origin() == 1 - origin;
    if (otherOrigin && !extent.declaresPoints()) {
      throw list.start.refuse("there is a point 0, but the points count from 1");
    }
    if (otherOrigin) {
      list.notes.add(
          list.start + ": the point " + extent.origin() + " here is the group's point " + origin);
    }
    int shift = otherOrigin ? origin - extent.origin() : 0;
    list.notes.forEach(notes);
    return list.elements().stream()
        .map(element -> Value.require(element, SparsePermutation.class, "a permutation"))
        .map(element -> element.on(labels, shift))
        .toList();
  }
}
