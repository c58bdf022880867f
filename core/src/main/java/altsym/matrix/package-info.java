/** Finite fields, matrices over them, and the kernels that multiply matrices. */
@NullMarked
package altsym.matrix;

import org.jspecify.annotations.NullMarked;
