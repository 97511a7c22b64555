"""Pure functions on floats and arrays: no files, no spec, no verdicts, no limits."""
