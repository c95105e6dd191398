/** The channel's end on a device node. */
@NullMarked
package dev.airfed.tap;

import org.jspecify.annotations.NullMarked;
