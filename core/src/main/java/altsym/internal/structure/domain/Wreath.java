package altsym.internal.structure.domain;

import altsym.perm.PermutationGroup;
import java.util.function.Supplier;

/**
 * A wreath product that holds the action of a group on some blocks and their points.
 *
 * @param local makes the group that the stabiliser of a block induces on it
 * @param blocks the number of blocks
 * @param firstDepth the depth, in the orbit's tree, of the first level that lies inside the blocks
 * @param endDepth the depth after the last such level
 */
public record Wreath(Supplier<PermutationGroup> local, int blocks, int firstDepth, int endDepth) {}
