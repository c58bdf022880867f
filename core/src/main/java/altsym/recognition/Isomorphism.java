package altsym.recognition;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import altsym.group.StraightLineProgram;
import altsym.internal.group.Word;
import altsym.internal.number.Primes;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.recognition.map.ImageFinder;
import altsym.internal.recognition.proof.CarmichaelRelations;
import altsym.internal.recognition.proof.IsomorphismTable;
import altsym.internal.recognition.proof.Lifts;
import altsym.internal.recognition.proof.Preimages;
import altsym.internal.recognition.proof.Scalars;
import altsym.perm.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A proven isomorphism between a group and A_n or S_n, with its maps in both directions.
 *
 * <p>After a {@linkplain RecognitionOptions#withProjective projective} recognition it is an
 * isomorphism from the group modulo its {@link #scalars}. Membership, orders and words still speak
 * of the group itself.
 *
 * <p>It holds up to 2n elements of the group, and O(√n) where those would fill 512 MB. Threads may
 * share it.
 *
 * <pre>{@code
 * Isomorphism<Matrix> map = Altsym.recognise(group, options).isomorphism().orElseThrow();
 * Permutation image = map.image(matrix).orElseThrow();   // empty for a non-member
 * map.preimage(image).equals(matrix);                    // true
 * }</pre>
 *
 * @param <E> the type of the group's elements
 */
public final class Isomorphism<E> {
  private final Scalars<E> scalars;
  private final int degree;
  private final StraightLineProgram standardGenerators;
  private final List<Permutation> images;
  private final boolean symmetric;
  private final Function<E, Optional<Permutation>> guess;
  private final Function<Permutation, E> preimage;

  /**
   * The caller has proven it. A guess is right for members, and anything for other elements.
   *
   * @hidden
   */
  @Internal
  public Isomorphism(
      Scalars<E> scalars,
      int degree,
      StraightLineProgram standardGenerators,
      List<Permutation> images,
      Function<E, Optional<Permutation>> guess,
      Function<Permutation, E> preimage) {
    this.scalars = scalars;
    this.degree = degree;
    this.standardGenerators = standardGenerators;
    this.images = List.copyOf(images);
    this.guess = guess;
    this.preimage = preimage;
    symmetric = degree < 2 || !images.stream().allMatch(Permutation::isEven);
  }

  /**
   * Proves an isomorphism again from what {@link #standardGenerators} and {@link #generatorImages}
   * returned, without randomness, in O(n) products for each generator and one run of the program.
   *
   * <p>This is for an isomorphism without {@link #scalars}; {@code altsym.format.Certificate}
   * proves the others again too.
   *
   * @return the isomorphism, or nothing if these data do not prove one
   */
  public static <E> Optional<Isomorphism<E>> verify(
      BlackBoxGroup<E> group,
      int degree,
      StraightLineProgram standardGenerators,
      List<Permutation> generatorImages) {
    int generators = group.generators().size();
    if (degree < 1
        || generatorImages.size() != generators
        || generatorImages.stream().anyMatch(image -> image.degree() != degree)
        || standardGenerators.inputs() != generators
        || standardGenerators.outputs().size()
            != (degree < IsomorphismTable.LEAST_SIMPLE_DEGREE ? 0 : 2)) {
      return Optional.empty();
    }
    if (degree < IsomorphismTable.LEAST_SIMPLE_DEGREE) {
      IsomorphismTable<E> table = new IsomorphismTable<>(group, degree, generatorImages);
      return table.isIsomorphism()
          ? Optional.of(
              new Isomorphism<>(
                  Scalars.of(group, table),
                  degree,
                  standardGenerators,
                  generatorImages,
                  table::image,
                  table::of))
          : Optional.empty();
    }
    AlternatingWords<E> words =
        words(group, degree, standardGenerators, AlternatingWords.elementBytes(group, degree));
    return CarmichaelRelations.hold(words)
        ? prove(group, words, standardGenerators, generatorImages, new ImageFinder<>(words)::guess)
        : Optional.empty();
  }

  /**
   * Runs a program for Carmichael's generators, and prepares the words in its two outputs.
   *
   * @hidden
   */
  @Internal
  public static <E> AlternatingWords<E> words(
      BlackBoxGroup<E> group,
      int degree,
      StraightLineProgram standardGenerators,
      long elementBytes) {
    List<E> pair = standardGenerators.evaluate(group);
    return AlternatingWords.lookingInside(group, degree, pair.get(0), pair.get(1), elementBytes);
  }

  /**
   * Finishes the proof for faithful words, whose generators the program makes.
   *
   * @hidden
   */
  @Internal
  public static <E> Optional<Isomorphism<E>> prove(
      BlackBoxGroup<E> group,
      AlternatingWords<E> words,
      StraightLineProgram program,
      List<Permutation> images,
      Function<E, Optional<Permutation>> guess) {
    Preimages<E> preimages = new Preimages<>(words, images);
    return preimages.rebuildsTheGroup()
        ? Optional.of(
            new Isomorphism<>(
                Scalars.of(group, preimages),
                words.degree(),
                program,
                images,
                guess,
                preimages::of))
        : Optional.empty();
  }

  /** Returns the group. */
  public BlackBoxGroup<E> group() {
    return scalars.group();
  }

  /** Returns n. */
  public int degree() {
    return degree;
  }

  /** Returns {@link Verdict#SYMMETRIC} or {@link Verdict#ALTERNATING}. */
  public Verdict verdict() {
    return symmetric ? Verdict.SYMMETRIC : Verdict.ALTERNATING;
  }

  /** Returns the number of scalar matrices that were factored out: 1 unless that was asked for. */
  public int scalars() {
    return scalars.count();
  }

  /** Returns the order of the group, with its scalars. */
  public BigInteger order() {
    return Primes.factorial(degree)
        .shiftRight(symmetric ? 0 : 1)
        .multiply(BigInteger.valueOf(scalars()));
  }

  /** Returns the image of each generator of the group, in order. */
  public List<Permutation> generatorImages() {
    return images;
  }

  /**
   * Returns a program in the group's generators for the two elements whose images are Carmichael's
   * generators of A_n. Counting from 1, these are (3,…,n) for odd n or (1,2)(3,…,n) for even n, and
   * (1,2,3). Below degree 5 the program has no outputs.
   */
  public StraightLineProgram standardGenerators() {
    return standardGenerators;
  }

  /**
   * Returns the image of an element, or nothing if it is no member of the group. Either answer is
   * proven. The element must be one that the group can multiply and invert. It takes O(n) products
   * up to degree 1000.
   */
  public synchronized Optional<Permutation> image(E element) {
    return guess
        .apply(element)
        .filter(
            image ->
                isImage(image) && scalars.exponent(element, preimage.apply(image)).isPresent());
  }

  /**
   * Returns the element whose image is a permutation, in O(n) products. Where there are scalars it
   * is one of several, and always the same one.
   *
   * @throws BadInputException if its degree is not n, or it is odd and the group alternating
   */
  public synchronized E preimage(Permutation permutation) {
    requireImage(permutation);
    return preimage.apply(permutation);
  }

  /**
   * Returns a program in the group's generators with one output for each permutation: its preimage.
   * Each adds O(n) steps to those of {@link #standardGenerators}.
   *
   * @throws BadInputException if {@link #preimage} would
   */
  public StraightLineProgram words(List<Permutation> permutations) {
    permutations.forEach(this::requireImage);
    BlackBoxGroup<Word> free = freeGroup();
    return Word.program(free.generators(), permutations.stream().map(lifts(free)::of).toList());
  }

  /**
   * Returns a program in the group's generators whose outputs are some members, scalars and all.
   *
   * @throws BadInputException if an element is no member
   */
  public StraightLineProgram memberWords(List<E> members) {
    BlackBoxGroup<Word> free = freeGroup();
    Lifts<Word> lifts = lifts(free);
    Word scalar = scalars.word(free, lifts);
    List<Word> words = new ArrayList<>();
    for (E member : members) {
      Permutation image =
          image(member)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "element "
                              + (words.size() + 1)
                              + " is no member of the group, so it has no word"));
      int exponent = scalars() == 1 ? 0 : scalars.exponent(member, preimage(image)).orElseThrow();
      words.add(lifts.of(image).times(free.power(scalar, exponent)));
    }
    return Word.program(free.generators(), words);
  }

  /**
   * Returns a member that generates the scalars.
   *
   * @hidden
   */
  @Internal
  public E scalar() {
    return scalars.generator();
  }

  private BlackBoxGroup<Word> freeGroup() {
    return Word.freeGroup(images.stream().map(x -> Word.letter()).toList());
  }

  private Lifts<Word> lifts(BlackBoxGroup<Word> free) {
    return degree < IsomorphismTable.LEAST_SIMPLE_DEGREE
        ? new IsomorphismTable<>(free, degree, images)
        : new Preimages<>(words(free, degree, standardGenerators, 0), images);
  }

  private boolean isImage(Permutation permutation) {
    return permutation.degree() == degree && (symmetric || permutation.isEven());
  }

  private void requireImage(Permutation permutation) {
    if (permutation.degree() != degree) {
      throw new BadInputException(
          "the permutation has degree " + permutation.degree() + ", not " + degree);
    }
    if (!isImage(permutation)) {
      throw new BadInputException("the permutation is odd, but the group is alternating");
    }
  }
}
