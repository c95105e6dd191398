/** The run folder: what a run writes, and how it goes on from there after a crash. */
@NullMarked
package dev.airfed.record;

import org.jspecify.annotations.NullMarked;
