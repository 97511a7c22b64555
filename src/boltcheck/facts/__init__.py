"""Named values that rules may use, computed lazily from the spec through mechanics."""
