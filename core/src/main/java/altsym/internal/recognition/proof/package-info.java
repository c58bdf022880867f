/**
 * The proofs by which recognition says "yes" or "no". Each class is headed by the statement that it
 * proves. None draws a random number or holds a threshold, so an answer's truth depends on nothing
 * that a search has guessed.
 */
@NullMarked
package altsym.internal.recognition.proof;

import org.jspecify.annotations.NullMarked;
