"""Evaluating fatigue tests, for `boltcheck fit` and for a spec of the kind `fatigue_test`."""
