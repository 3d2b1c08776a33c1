"""What the browser needs to run the core: Pyodide, a standard library cut to size, and the core itself."""
