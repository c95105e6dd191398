/** The synthetic digits, which the program draws so that a first run needs no download. */
@NullMarked
package dev.airfed.data.digits;

import org.jspecify.annotations.NullMarked;
