/** A device: its data, its local training and its transceiver. */
@NullMarked
package dev.airfed.device;

import org.jspecify.annotations.NullMarked;
