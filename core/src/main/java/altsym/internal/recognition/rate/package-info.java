/** The chances that the randomised tests miss, and the budgets that follow from them. */
@NullMarked
package altsym.internal.recognition.rate;

import org.jspecify.annotations.NullMarked;
