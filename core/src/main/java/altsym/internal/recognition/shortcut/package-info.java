/** What recognition can learn by looking inside permutations and matrices. */
@NullMarked
package altsym.internal.recognition.shortcut;

import org.jspecify.annotations.NullMarked;
