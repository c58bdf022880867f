/**
 * The cluster that Spark provides: its settings, its session, and the way of tasks through Kryo.
 */
@Internal
@NullMarked
package altsym.runner.spark;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
