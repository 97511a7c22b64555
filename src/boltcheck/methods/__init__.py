"""The Python that packs bind with `method:`. It does what a formula cannot: files, arrays and iteration.

A method takes typed keywords and gives a number, a text or a dataclass. It holds no limit, and never sees a scope.
"""
