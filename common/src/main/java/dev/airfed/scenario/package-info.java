/** An experiment's settings: read from HOCON, checked, and typed. */
@NullMarked
package dev.airfed.scenario;

import org.jspecify.annotations.NullMarked;
