"""Tables of other shapes, and several files at once, made into one ordinary grid."""
