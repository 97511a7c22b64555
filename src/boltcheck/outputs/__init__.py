"""Terminal, JSON, JUnit, SARIF, HTML and PDF. They read only the result."""
