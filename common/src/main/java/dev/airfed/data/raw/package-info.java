/** Samples as a reader delivers them, before hold-out, limits and standardisation. */
@NullMarked
package dev.airfed.data.raw;

import org.jspecify.annotations.NullMarked;
