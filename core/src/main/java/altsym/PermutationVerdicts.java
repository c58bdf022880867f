package altsym;

import static altsym.internal.recognition.proof.IsomorphismTable.LEAST_SIMPLE_DEGREE;

import altsym.internal.number.Primes;
import altsym.internal.perm.Cells;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.StandardGenerators;
import altsym.internal.recognition.procedure.Recogniser;
import altsym.internal.recognition.proof.Scalars;
import altsym.internal.task.NamedMethod;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Effort;
import altsym.recognition.GiantResult;
import altsym.recognition.Giants;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import altsym.structure.CompositionFactor;
import altsym.structure.GroupStructure;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles the verdicts on a permutation group by its structure, where a search alone would not. */
final class PermutationVerdicts {
  /** Up to this degree the order of a primitive group takes seconds at most. */
  private static final int CHEAP_ORDER = 1 << 17;

  /** In bits: about 90 digits, which is one line of a reason. */
  private static final int LONGEST_QUOTED_ORDER = 300;

  private static final Effort NO_SEARCH = new Effort(1, 0, 0);

  private final PermutationGroup group;
  private @Nullable GroupStructure structure;

  /** What the random test for a giant has said. */
  private @Nullable GiantResult tested;

  PermutationVerdicts(PermutationGroup group) {
    this.group = group;
  }

  private GroupStructure structure() {
    if (structure == null) {
      structure = Steps.logged("group-order", () -> Altsym.analyse(group), known -> "proven");
    }
    return structure;
  }

  /** Returns the answer of the first method that proves one, or else the doubt of the test. */
  GiantResult giant(double epsilon, long seed) {
    List<NamedMethod<PermutationGroup, GiantResult, RuntimeException>> methods =
        List.of(
            NamedMethod.of("sparse-generators", PermutationVerdicts::isSparse, same -> bySparse()),
            NamedMethod.of("giant-test", same -> true, same -> byTest(epsilon, seed)),
            NamedMethod.of("minimal-blocks", same -> true, same -> byBlocks()),
            NamedMethod.of(
                "order",
                same -> group.degree() <= CHEAP_ORDER,
                same -> Optional.of(giantByOrder(tested().effort()))));
    return NamedMethod.first(methods, group).orElseGet(this::tested);
  }

  /** Tells whether random elements would take far more memory than the generators do. */
  private static boolean isSparse(PermutationGroup group) {
    return Images.areSparse(group.generators());
  }

  private Optional<GiantResult> bySparse() {
    int orbits = new Incidence(group).orbits().classCount();
    return Optional.of(
        Steps.prove("intransitive", () -> orbits > 1)
            ? new GiantResult(Verdict.NO, group.degree(), "it has " + orbits + " orbits", NO_SEARCH)
            : giantByOrder(NO_SEARCH));
  }

  private Optional<GiantResult> byTest(double epsilon, long seed) {
    tested = Giants.test(group, epsilon, seed);
    return Optional.of(tested).filter(result -> result.verdict() != Verdict.PROBABLY_NO);
  }

  private GiantResult tested() {
    return Objects.requireNonNull(tested);
  }

  private Optional<GiantResult> byBlocks() {
    Optional<List<List<Integer>>> blocks = Altsym.minimalBlocks(group);
    if (!Steps.prove("block-system", blocks::isPresent)) {
      return Optional.empty();
    }
    String reason =
        "it has " + blocks.get().size() + " blocks of size " + blocks.get().get(0).size();
    return Optional.of(new GiantResult(Verdict.NO, group.degree(), reason, tested().effort()));
  }

  private GiantResult giantByOrder(Effort effort) {
    int degree = group.degree();
    if (degreeOfOrder() != degree) {
      return new GiantResult(Verdict.NO, degree, reasonOfOrder(), effort);
    }
    boolean even = group.generators().stream().allMatch(Permutation::isEven);
    return new GiantResult(
        even ? Verdict.ALTERNATING : Verdict.SYMMETRIC,
        degree,
        "its order is " + degree + (even ? "!/2" : "!"),
        effort);
  }

  /** Returns the n ≥ 3 for which the order is n! or n!/2, or 0. */
  private int degreeOfOrder() {
    return Primes.degreeOfGiant(structure().order(), degree -> degree >= 3).orElse(0);
  }

  private String reasonOfOrder() {
    BigInteger order = structure().order();
    return order.bitLength() < LONGEST_QUOTED_ORDER
        ? "its order is " + order
        : "its order, of " + order.bitLength() + " bits, rules it out";
  }

  /**
   * Searches until the answer is proven. If the composition factors are those of A_n or S_n, and no
   * subgroup of order 2 is normal at the foot of the series, the group holds an A_n of index at
   * most 2. A search then finds that subgroup sooner or later, and decides.
   */
  Recognition<Permutation> recognise(RecognitionOptions options) {
    // The orders up to 3 fit several degrees, which the search tells apart.
    NamedMethod<RecognitionOptions, Recognition<Permutation>, RuntimeException> sparse =
        NamedMethod.of(
            "sparse-generators",
            same -> isSparse(group) && structure().order().bitLength() > 2,
            this::byOrderAndOrbit);
    return NamedMethod.first(List.of(sparse), options).orElseGet(() -> bySearches(options));
  }

  private Optional<Recognition<Permutation>> byOrderAndOrbit(RecognitionOptions options) {
    int degree = degreeOfOrder();
    if (degree == 0 || !options.admits(degree)) {
      return Optional.of(new Recognition<>(Verdict.NO, reasonOfOrder(), NO_SEARCH, null));
    }
    return onOneOrbit(degree)
        .map(map -> new Recognition<>(map.verdict(), "the isomorphism is proven", NO_SEARCH, map));
  }

  private Recognition<Permutation> bySearches(RecognitionOptions options) {
    for (long seed = options.seed(); ; seed++) {
      Recognition<Permutation> result =
          Recogniser.recognise(group, options.withSeed(seed), same -> structure().order());
      if (result.verdict() != Verdict.PROBABLY_NO) {
        return result;
      }
      Optional<String> reason =
          Steps.logged(
              "composition-factors",
              () -> refutation(options),
              found -> found.isPresent() ? "proven" : "rejected");
      if (reason.isPresent()) {
        return new Recognition<>(Verdict.NO, reason.get(), result.effort(), null);
      }
    }
  }

  /** The search has proven its answers below degree 5. */
  private Optional<String> refutation(RecognitionOptions options) {
    int degree = degreeOfOrder();
    List<CompositionFactor> factors = structure().factors();
    if (degree < LEAST_SIMPLE_DEGREE
        || !options.admits(degree)
        || !factors.get(0).name().equals("A" + degree)) {
      return Optional.of("its composition factors are " + CompositionFactor.text(factors));
    }
    return structure().seriesSteps().get(factors.size() - 1).factor().isCyclic()
        ? Optional.of("it has a centre of order 2")
        : Optional.empty();
  }

  /** An action on n points whose order is the group's own, n! or n!/2, is the isomorphism. */
  private Optional<Isomorphism<Permutation>> onOneOrbit(int degree) {
    Cells orbits = Cells.orbits(group);
    int orbit =
        IntStream.range(0, orbits.count())
            .filter(x -> orbits.size(x) == degree)
            .findFirst()
            .orElse(-1);
    if (orbit < 0 || degree < LEAST_SIMPLE_DEGREE) {
      return Optional.empty();
    }
    Function<Permutation, Optional<Permutation>> restriction =
        element ->
            Optional.of(element)
                .filter(candidate -> candidate.degree() == group.degree())
                .flatMap(orbits::splitWithin)
                .map(pieces -> pieces.stream().filter(piece -> piece.cell() == orbit).findFirst())
                .map(piece -> piece.map(Cells.Piece::places).orElse(Permutation.identity(degree)));
    List<Permutation> images =
        group.generators().stream().map(x -> restriction.apply(x).orElseThrow()).toList();
    GroupStructure action = Altsym.analyse(PermutationGroup.of(degree, images));
    if (!Steps.prove("faithful-orbit", () -> action.order().equals(structure().order()))) {
      return Optional.empty();
    }
    List<Permutation> standard =
        List.of(
            Images.wrap(StandardGenerators.s(degree)), Images.wrap(StandardGenerators.t(degree)));
    boolean alone = orbits.count() + degree - 1 == group.degree();
    return Optional.of(
        new Isomorphism<>(
            new Scalars<>(group),
            degree,
            action.words(standard),
            images,
            restriction,
            image ->
                alone
                    ? orbits.embed(orbit, image)
                    : action.words(List.of(image)).evaluate(group).get(0)));
  }
}
