"""Everything that turns `factors/` and `docs/` into the site. Only `mkdocs_hook` knows MkDocs."""
