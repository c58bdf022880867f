/**
 * Runs the trials of an experiment, singly or by splitting, and has the built-in sources and
 * events.
 */
@NullMarked
package altsym.internal.experiment;

import org.jspecify.annotations.NullMarked;
