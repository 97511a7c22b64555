"""Searching for what would pass, by checking changed copies of a spec through the ordinary engine."""
