"""The parts of the facility page. A control says what it does in `data-action`, which the page's script carries out."""
