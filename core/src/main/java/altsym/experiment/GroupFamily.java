package altsym.experiment;

import altsym.group.BlackBoxGroup;
import java.util.Optional;

/** A black-box group for each n, which a plug-in offers to {@code sweep --group}. */
public interface GroupFamily {
  /** Returns the name for {@code --group}: lower-case letters, digits and hyphens. */
  String name();

  /**
   * Returns the group for one n, which must be the same whenever the arguments are.
   *
   * @param seed for any random choice of generators; all trials at one n get the same
   * @throws altsym.group.BadInputException if there is no group for this n
   */
  BlackBoxGroup<?> build(int n, long seed);

  /**
   * Returns the alternating or symmetric group to which the group is isomorphic, or the verdict
   * {@code NO}. Without it, a sweep of a recognition algorithm needs {@code --expect}.
   */
  default Optional<Search.Claim> truth(int n) {
    return Optional.empty();
  }
}
