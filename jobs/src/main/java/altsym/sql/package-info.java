/** altsym's questions as functions of Spark SQL. */
@NullMarked
package altsym.sql;

import org.jspecify.annotations.NullMarked;
