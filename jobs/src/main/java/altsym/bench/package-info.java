/** The benchmark job, and the workloads that it times. */
@Internal
@NullMarked
package altsym.bench;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
