/**
 * The page {@code report.html}, whose charts are inline SVG, so that it needs no script or network.
 */
@Internal
@NullMarked
package altsym.report;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
