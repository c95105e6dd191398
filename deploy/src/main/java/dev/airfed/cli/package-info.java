/** The commands. */
@NullMarked
package dev.airfed.cli;

import org.jspecify.annotations.NullMarked;
