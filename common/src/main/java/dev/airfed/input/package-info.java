/** What every reader of users' files shares: text decoding, array formats and errors. */
@NullMarked
package dev.airfed.input;

import org.jspecify.annotations.NullMarked;
