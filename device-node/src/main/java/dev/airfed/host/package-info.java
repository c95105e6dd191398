/** A device node: it joins a base station, takes leases and delivers their outcomes. */
@NullMarked
package dev.airfed.host;

import org.jspecify.annotations.NullMarked;
