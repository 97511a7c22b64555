"""The input: pydantic models, and readers that keep line numbers."""
