/** Runs on one machine: in this JVM, or in supervised child JVMs with chaos applied to them. */
@NullMarked
package dev.airfed.local;

import org.jspecify.annotations.NullMarked;
