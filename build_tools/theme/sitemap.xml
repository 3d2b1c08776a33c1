{#- Empty, so that MkDocs writes no sitemap: `build_tools/publishing.py` does, with no dates. -#}
