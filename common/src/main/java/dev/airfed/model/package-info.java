/** Models as layers and as one flat vector of parameters. */
@NullMarked
package dev.airfed.model;

import org.jspecify.annotations.NullMarked;
