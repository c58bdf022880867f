/** The result folder: its manifest, journal, pieces and lock, on any Hadoop file system. */
@Internal
@NullMarked
package altsym.runner.store;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
