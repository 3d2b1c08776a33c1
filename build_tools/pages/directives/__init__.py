"""One module for each `::: directive`, with a function `render(directive, page)` that returns HTML."""
