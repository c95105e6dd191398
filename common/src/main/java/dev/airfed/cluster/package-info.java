/** Actor systems: their start, their addresses, and who decides that a member is gone. */
@NullMarked
package dev.airfed.cluster;

import org.jspecify.annotations.NullMarked;
