/**
 * The runner that all Spark jobs share: numbered items of work in, rows out.
 *
 * <p>A {@link altsym.runner.work.Job} names its items. The planner cuts those that are not done yet
 * into tasks of a few seconds. Each task writes one Parquet file, a <em>piece</em>, under a name of
 * its own. A piece counts only once the driver has entered its receipt in the journal, so a task
 * may die, or run twice, at any moment. No file is renamed, and no piece or journal file is
 * changed.
 */
@Internal
@NullMarked
package altsym.runner;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
