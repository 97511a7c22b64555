"""The PLM gate: many specs, verification, revision diffs and signatures."""
