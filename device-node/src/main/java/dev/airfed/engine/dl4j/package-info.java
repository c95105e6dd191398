/** The engine on Deeplearning4j: for users' own networks, and as the vector engine's oracle. */
@NullMarked
package dev.airfed.engine.dl4j;

import org.jspecify.annotations.NullMarked;
