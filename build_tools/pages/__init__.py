"""The Markdown extension that puts tables, calculators, equations and diagrams in the pages."""
