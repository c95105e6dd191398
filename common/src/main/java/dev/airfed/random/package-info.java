/** Random streams that depend on their key alone. */
@NullMarked
package dev.airfed.random;

import org.jspecify.annotations.NullMarked;
