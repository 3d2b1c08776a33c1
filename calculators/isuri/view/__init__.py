"""HTML for forms and results. The build and the browser render with this same code."""
