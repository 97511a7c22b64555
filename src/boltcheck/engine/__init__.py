"""Rule packs, expressions and their evaluation. Nothing here knows about bolts."""
