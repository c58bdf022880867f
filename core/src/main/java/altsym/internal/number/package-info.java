/** Primes, and arithmetic on integers with millions of digits. */
@NullMarked
package altsym.internal.number;

import org.jspecify.annotations.NullMarked;
