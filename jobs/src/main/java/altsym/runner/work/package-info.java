/** What a job gives the runner: lanes of numbered items, and the work that turns them into rows. */
@Internal
@NullMarked
package altsym.runner.work;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
