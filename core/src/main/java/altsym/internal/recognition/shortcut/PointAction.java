package altsym.internal.recognition.shortcut;

import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.group.StraightLineProgram;
import altsym.internal.chain.Element;
import altsym.internal.chain.Prescriber;
import altsym.internal.chain.StandardPair;
import altsym.internal.chain.ThreeCycle;
import altsym.internal.chain.Window;
import altsym.internal.group.Word;
import altsym.internal.perm.StandardGenerators;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.recognition.proof.CarmichaelRelations;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.Refuted.Proof;
import altsym.internal.recognition.search.TracedGroup;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Giants;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An action of the group on a few points, found by looking inside its elements. If it is that of a
 * giant, the search moves to those cheap permutations, and images are read off them.
 *
 * @param reader the permutation that an element induces, if it permutes the points
 * @param writer the way back to elements, if the kernel of the action is proven to consist of
 *     scalars
 */
record PointAction<E>(int degree, Function<E, Optional<int[]>> reader, Optional<Writer<E>> writer) {

  /** Makes the isomorphism modulo scalars, once the action is known to be that of a giant. */
  @FunctionalInterface
  interface Writer<E> {
    /**
     * Takes the parts of an {@link Isomorphism}, whose numbering of the points is not the reader's.
     *
     * @param onPoints gives a permutation in the reader's numbering
     */
    Isomorphism<E> isomorphism(
        StraightLineProgram program,
        List<Permutation> images,
        Function<E, Optional<Permutation>> guess,
        Function<Permutation, int[]> onPoints);
  }

  /** A miss here costs only time: the black-box search follows. */
  private static final double EPSILON = 1e-4;

  /** Returns the permutations that a group induces. */
  PermutationGroup image(BlackBoxGroup<E> group) {
    return PermutationGroup.of(
        degree,
        group.generators().stream().map(g -> Images.wrap(reader.apply(g).orElseThrow())).toList());
  }

  /**
   * Returns the isomorphism, or nothing if the action is not seen to be a giant.
   *
   * @throws Refuted if it is a giant and has a kernel or another degree than those asked about,
   *     since an alternating or symmetric group has no other quotient A_n or S_n with n ≥ 5
   */
  Optional<Isomorphism<E>> recognise(TracedGroup<E> search, RecognitionOptions options)
      throws Refuted {
    PermutationGroup action = image(search.original());
    List<int[]> induced = action.generators().stream().map(Images::of).toList();
    long seed = search.randomNumbers().nextLong();
    if (!Steps.prove(
        "giant-action", () -> Giants.test(action, EPSILON, seed).verdict().isPositive())) {
      return Optional.empty();
    }
    String acts = "it acts on " + degree + " points as a giant";
    if (!options.admits(degree)) {
      throw new Refuted(Proof.QUOTIENT, acts);
    }
    List<Element> letters = Element.of(induced).stream().map(Element::named).toList();
    StandardPair pair = Steps.run("standard-generators", () -> standardPair(letters, search));
    StraightLineProgram program =
        Word.program(
            letters.stream().map(Element::word).toList(),
            List.of(pair.s().word(), pair.t().word()));
    List<Permutation> images = induced.stream().map(pair::renumber).map(Images::wrap).toList();
    int[] numbers = pair.numbers();
    Function<E, Optional<Permutation>> guess =
        element -> reader.apply(element).map(x -> Images.wrap(Images.conjugate(x, numbers)));
    if (writer.isPresent()) {
      // The kernel is known, and the pair was seen to be standard: no relations are needed.
      int[] points = Images.inverse(numbers);
      Isomorphism<E> map =
          writer
              .get()
              .isomorphism(
                  program, images, guess, image -> Images.conjugate(Images.of(image), points));
      if (map.scalars() > 1 && !options.projective()) {
        throw new Refuted(Proof.SCALAR_MATRIX, acts + ", but not faithfully");
      }
      return Optional.of(map);
    }
    AlternatingWords<E> words =
        Isomorphism.words(search.counted(), degree, program, search.elementBytes());
    Optional<Isomorphism<E>> found =
        CarmichaelRelations.hold(words)
            ? Isomorphism.prove(search.original(), words, program, images, guess)
            : Optional.empty();
    return Optional.of(
        found.orElseThrow(() -> new Refuted(Proof.QUOTIENT, acts + ", but not faithfully")));
  }

  private StandardPair standardPair(List<Element> letters, TracedGroup<E> search) {
    ProductReplacement<Element> elements =
        new ProductReplacement<>(Element.group(degree, letters), search.randomNumbers(), degree);
    Prescriber giant =
        new Prescriber(
            Element.identity(degree), new Window(0, degree), elements::next, () -> letters);
    StandardPair pair = StandardPair.of(giant, ThreeCycle.byChance(giant));
    if (!Arrays.equals(pair.renumber(pair.s().images()), StandardGenerators.s(degree))
        || !Arrays.equals(pair.renumber(pair.t().images()), StandardGenerators.t(degree))) {
      throw new AssertionError("the generators built for a giant are not the standard ones");
    }
    return pair;
  }
}
