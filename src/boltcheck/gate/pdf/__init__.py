"""Verifying the PDF around a result: how the file is built, and what it shows a reader."""
