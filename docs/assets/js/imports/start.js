/** Adds pasting and opening files to the calculators that take them. */
