"""The stress cycles of a rotary shouldered connection, and their Dang Van stress."""
