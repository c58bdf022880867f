/** Numbers, tables, CSV and JSON, as the jobs write them. */
@Internal
@NullMarked
package altsym.runner.text;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
