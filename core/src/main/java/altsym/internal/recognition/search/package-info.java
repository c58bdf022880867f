/** The black-box searches for standard generators, at a known and at an unknown degree. */
@NullMarked
package altsym.internal.recognition.search;

import org.jspecify.annotations.NullMarked;
