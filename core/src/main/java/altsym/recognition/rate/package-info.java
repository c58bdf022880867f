/** The chances that the randomised tests miss, and the budgets that follow from them. */
@Internal
@NullMarked
package altsym.recognition.rate;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
