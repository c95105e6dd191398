/** Which device nodes there are, and which of them holds which task. */
@NullMarked
package dev.airfed.roster;

import org.jspecify.annotations.NullMarked;
