/** The ways of splitting a training set over devices. */
@NullMarked
package dev.airfed.data.partition;

import org.jspecify.annotations.NullMarked;
