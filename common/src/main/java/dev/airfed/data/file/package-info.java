/** The user's own data: tables, NumPy arrays and IDX files. */
@NullMarked
package dev.airfed.data.file;

import org.jspecify.annotations.NullMarked;
