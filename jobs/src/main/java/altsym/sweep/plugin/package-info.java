/**
 * Users' own algorithms, groups and sources of random elements, and their names beside the built-in
 * ones.
 */
@NullMarked
package altsym.sweep.plugin;

import org.jspecify.annotations.NullMarked;
