/** Local training and testing, behind one interface for every engine. */
@NullMarked
package dev.airfed.engine;

import org.jspecify.annotations.NullMarked;
