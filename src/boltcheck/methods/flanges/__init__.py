"""Flanges. The contact model is imported only where it is used, so that a check without a flange does not load it."""
