/**
 * Cuts the work that is left into tasks, keeps a cluster supplied with them, and commits their
 * pieces.
 */
@Internal
@NullMarked
package altsym.runner.dispatch;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
