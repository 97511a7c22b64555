"""The workbook formats. Each gives its sheets as rows of cells, with error values kept as text."""
