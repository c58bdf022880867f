package altsym.internal.structure.proof;

import altsym.internal.perm.Incidence;
import altsym.perm.Images;

/**
 * Bijections between orbits that commute with the group.
 *
 * <p><b>Statement.</b> Take two different orbits of one length, and a map from the first to the
 * second. If the same generators move each point and its image, and take them again to a point and
 * its image, then the map is a bijection that commutes with the group. So a member acts on the
 * first orbit as it does on the second.
 */
public final class OrbitCopies {
  private final Incidence arrows;
  private final int[] models;
  private final int[] found;

  /** Starts with no copies. */
  public OrbitCopies(Incidence arrows) {
    this.arrows = arrows;
    models = Images.identity(arrows.degree());
    found = new int[arrows.degree()];
  }

  /** Returns for each point its image under a proven bijection, or else the point itself. */
  public int[] models() {
    return models;
  }

  /**
   * Tells whether such a map takes one point to another, and keeps it if so. Their orbits must be
   * different and of one length, and the first must have no map yet.
   */
  public boolean extend(int anchor, int target) {
    models[anchor] = target;
    found[0] = anchor;
    int count = 1;
    boolean holds = true;
    for (int next = 0; holds && next < count; next++) {
      int point = found[next];
      int shift = arrows.first(models[point]) - arrows.first(point);
      holds = arrows.end(point) + shift == arrows.end(models[point]);
      for (int arrow = arrows.first(point); holds && arrow < arrows.end(point); arrow++) {
        int image = arrows.image(arrow);
        if (models[image] == image) {
          models[image] = arrows.image(arrow + shift);
          found[count++] = image;
        }
        holds =
            arrows.generator(arrow) == arrows.generator(arrow + shift)
                && models[image] == arrows.image(arrow + shift);
      }
    }
    for (int index = 0; !holds && index < count; index++) {
      models[found[index]] = found[index];
    }
    return holds;
  }
}
