/** The {@code sweep} job: how often the randomised algorithms miss, and what they cost. */
@Internal
@NullMarked
package altsym.sweep;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
