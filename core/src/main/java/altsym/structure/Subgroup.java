package altsym.structure;

import altsym.perm.PermutationGroup;
import java.math.BigInteger;

/** A group on the same points as the one it was computed from, with its proven order. */
public record Subgroup(PermutationGroup group, BigInteger order) {}
