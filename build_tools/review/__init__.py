"""Review by a person: the Basque as PO files, the marks on reviewed pages, and the link to report a mistake."""
