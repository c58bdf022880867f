/** The commands that run on Spark, or read what those wrote. */
@Internal
@NullMarked
package altsym.cli.job;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
