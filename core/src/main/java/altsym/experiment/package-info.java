/**
 * Algorithms under test, their groups and their random elements: what a sweep runs, and what a
 * plug-in provides.
 */
@NullMarked
package altsym.experiment;

import org.jspecify.annotations.NullMarked;
