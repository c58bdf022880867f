/** The recurrence over cycle lengths, solved exactly and between bounds, and its conditions. */
@NullMarked
package altsym.internal.count;

import org.jspecify.annotations.NullMarked;
