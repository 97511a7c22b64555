"""The tables and charts that take more than a pack can declare. They are made from finished values."""
