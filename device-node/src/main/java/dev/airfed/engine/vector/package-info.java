/** The engine for lists of layers, in plain Java on the JDK's Vector API. */
@NullMarked
package dev.airfed.engine.vector;

import org.jspecify.annotations.NullMarked;
