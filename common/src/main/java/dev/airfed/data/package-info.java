/** Data sets, their readers, and their partition over devices. */
@NullMarked
package dev.airfed.data;

import org.jspecify.annotations.NullMarked;
