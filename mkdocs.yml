site_name: Isuri
site_description: Guías y calculadoras de emisiones industriales al aire en Euskadi
# The site's own links are relative. The address is used only by the sitemap and the 404 page.
site_url: !ENV [ISURI_SITE_URL, "http://127.0.0.1:8000/"]

theme:
  name: material
  custom_dir: build_tools/theme
  language: es
  font: false
  logo: assets/isuri.svg
  favicon: assets/isuri.svg
  # navigation.instant stays off: it breaks the language switch.
  features: [navigation.tabs, navigation.indexes, navigation.footer]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Modo oscuro / Modu iluna}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Modo claro / Modu argia}

extra_css:
  - assets/css/theme.css
  - assets/css/header.css
  - assets/css/tables.css
  - assets/css/calculator.css
  - assets/css/drawings.css
  - assets/css/home.css
  - assets/css/print.css
  - assets/css/offline.css
  - assets/css/imports.css
  - assets/css/facility.css

extra:
  generator: false

hooks: [build_tools/mkdocs_hook.py]
watch: [factors]

exclude_docs: |
  /maintainers/
  /examples/*.yaml
  /glossary.yaml

validation:
  links: {anchors: warn, unrecognized_links: warn, absolute_links: warn}

markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables: {use_align_attribute: true}
  - toc: {toc_depth: 3}

plugins:
  - i18n:
      docs_structure: folder
      reconfigure_search: false
      languages:
        - {locale: es, name: Castellano, default: true}
        - locale: eu
          name: Euskara
          site_description: Euskadiko industriek airera egiten dituzten emisioen gidak eta kalkulagailuak
          nav_translations:
            Inicio: Hasiera
            Bases comunes: Oinarriak
            Pasta y papel: Orea eta papera

nav:
  - Inicio: index.md
  - Pasta y papel:
      - pulp-paper/kraft.md
      - pulp-paper/combustion.md
      - pulp-paper/landfill.md
