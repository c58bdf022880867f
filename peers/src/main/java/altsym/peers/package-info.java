/** Times altsym beside GAP, recog and PARI/GP; see scripts/compare-peers. */
@Internal
@NullMarked
package altsym.peers;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
