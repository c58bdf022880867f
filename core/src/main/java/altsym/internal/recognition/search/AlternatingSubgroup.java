package altsym.internal.recognition.search;

import altsym.group.BlackBoxGroup;
import altsym.group.StraightLineProgram;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.recognition.map.ImageFinder;
import altsym.internal.recognition.proof.NormalSubgroup;
import altsym.internal.recognition.search.Refuted.Proof;
import altsym.recognition.Isomorphism;
import java.util.Optional;

/** A subgroup that is proven to be A_n, on Carmichael's generators. */
public final class AlternatingSubgroup<E> {
  private final BlackBoxGroup<E> group;
  private final AlternatingWords<E> words;
  private final StraightLineProgram program;
  private final ImageFinder<E> finder;

  AlternatingSubgroup(
      BlackBoxGroup<E> group, AlternatingWords<E> words, StraightLineProgram program) {
    this.group = group;
    this.words = words;
    this.program = program;
    finder = new ImageFinder<>(words);
  }

  AlternatingWords<E> words() {
    return words;
  }

  int degree() {
    return words.degree();
  }

  /**
   * Returns the isomorphism from the whole group. A_n and S_n have only the one subgroup A_n, and
   * for them this cannot fail, so a failure proves that the group is neither.
   */
  Optional<Isomorphism<E>> extend() {
    return finder
        .guessGenerators()
        .flatMap(images -> Isomorphism.prove(group, words, program, images, finder::guess));
  }

  /** Like {@link #extend}, for a search that asks about this degree only. */
  public Isomorphism<E> extendOrRefute() throws Refuted {
    return extend().orElseThrow(() -> new Refuted(Proof.PROPER_SUBGROUP, shortfall()));
  }

  /** Refutes every degree if this is a {@link NormalSubgroup}, after {@link #extend} has failed. */
  void refuteIfNormal() throws Refuted {
    if (NormalSubgroup.holds(words, finder)) {
      throw new Refuted(Proof.NORMAL_SUBGROUP, shortfall() + ", and that subgroup is normal");
    }
  }

  private String shortfall() {
    return "it contains A_%d, but is neither that subgroup nor S_%d".formatted(degree(), degree());
  }
}
