/** Makes the private CA of a cluster, and the certificates of its hosts. */
@NullMarked
package dev.airfed.certs;

import org.jspecify.annotations.NullMarked;
