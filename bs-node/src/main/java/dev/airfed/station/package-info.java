/** The base station: it plans each round, averages what it hears, and commits the result. */
@NullMarked
package dev.airfed.station;

import org.jspecify.annotations.NullMarked;
