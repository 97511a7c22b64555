"""The report: one set of templates for HTML and PDF."""
