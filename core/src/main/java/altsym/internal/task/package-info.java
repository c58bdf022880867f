/** Running a long computation: its threads, its cancellation, its progress and its named steps. */
@NullMarked
package altsym.internal.task;

import org.jspecify.annotations.NullMarked;
