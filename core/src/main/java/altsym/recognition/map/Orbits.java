package altsym.recognition.map;

import altsym.perm.Images;
import altsym.perm.Partition;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;

/** The orbits of a permutation group, at a cost that follows the supports of its generators. */
public final class Orbits {
  private Orbits() {}

  /** Returns the partition into orbits. */
  public static Partition of(PermutationGroup group) {
    Partition orbits = new Partition(group.degree());
    for (Permutation generator : group.generators()) {
      if (Images.isSparse(generator)) {
        for (int point : generator.support()) {
          orbits.merge(point, generator.image(point));
        }
      } else {
        orbits.mergeCycles(Images.of(generator));
      }
    }
    return orbits;
  }
}
