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
  # navigation.instant stays off: it needs the site's address and knows no versions. navigation.js does its job.
  features: [navigation.tabs, navigation.sections, navigation.indexes, navigation.footer]
  palette:
    - &light
      media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Modo oscuro}
    - &dark
      media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Modo claro}

extra_css: [assets/css/site.css]

extra:
  generator: false
  # Where each page's link to report a mistake leads. See docs/maintainers/publishing.md. Empty, there is no link.
  report_url: !ENV [ISURI_REPORT_URL, ""]

hooks: [build_tools/mkdocs_hook.py]
watch: [factors]

exclude_docs: |
  /maintainers/
  /examples/*.yaml
  /glossary.yaml
  /reviewed.txt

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
          theme:
            palette:
              - {<<: *light, toggle: {icon: material/weather-night, name: Modu iluna}}
              - {<<: *dark, toggle: {icon: material/weather-sunny, name: Modu argia}}
          nav_translations:
            Inicio: Hasiera
            Bases comunes: Oinarriak
            Pasta y papel: Orea eta papera
            Metalurgia no férrea: Ez-burdinazko metalurgia
            Sectores no IPPC: IPPCz kanpoko sektoreak
            Polvo difuso: Hauts lausoa
            Factores actuales: Gaur egungo faktoreak
            Combustibles: Erregaiak
            Procesos: Prozesuak
            Paso a paso: Urratsez urrats
            Mi instalación: Nire instalazioa
            Consulta: Kontsulta
            Medir y calcular: Neurtu eta kalkulatu
            Normas y fuentes: Arauak eta iturriak
            Marco: Esparrua
            Sectores: Sektoreak
            Cálculo: Kalkulua
            Prevención: Prebentzioa

nav:
  - Inicio: index.md
  - Bases comunes:
      - common/index.md
      - common/this-year.md
      - Medir y calcular:
          - common/methods.md
          - common/measurement.md
          - common/laboratory.md
          - common/monitors.md
          - common/weather-files.md
          - common/mass-balance.md
          - common/totals.md
          - common/slips.md
          - common/sampling-ports.md
          - common/standards.md
      - Normas y fuentes:
          - common/ippc.md
          - common/eper.md
          - common/legislation.md
          - common/sector-guides.md
          - common/links.md
  - Pasta y papel:
      - pulp-paper/index.md
      - pulp-paper/process.md
      - pulp-paper/pollutants.md
      - pulp-paper/kraft.md
      - pulp-paper/combustion.md
      - pulp-paper/landfill.md
      - pulp-paper/examples.md
      - pulp-paper/legislation.md
  - Metalurgia no férrea:
      - non-ferrous/index.md
      - non-ferrous/copper.md
      - non-ferrous/aluminium.md
      - non-ferrous/zinc.md
      - non-ferrous/measurements.md
      - non-ferrous/solvents.md
      - non-ferrous/binders.md
      - non-ferrous/combustion.md
      - non-ferrous/example.md
      - non-ferrous/legislation.md
  - Sectores no IPPC:
      - non-ippc/index.md
      - non-ippc/e-prtr.md
      - non-ippc/quarries.md
      - non-ippc/pyrotechnics.md
      - non-ippc/urban-waste-water.md
      - non-ippc/industrial-waste-water.md
      - non-ippc/wood-preservation.md
      - non-ippc/shipyards.md
      - non-ippc/combustion.md
      - non-ippc/legislation.md
      - non-ippc/other-names.md
  - Polvo difuso:
      - diffuse-dust/index.md
      - Marco:
          - diffuse-dust/air-quality.md
          - diffuse-dust/settleable-dust.md
          - diffuse-dust/wind.md
          - diffuse-dust/activity-group.md
      - Sectores:
          - diffuse-dust/quarries.md
          - diffuse-dust/concrete.md
          - diffuse-dust/storage-yards.md
          - diffuse-dust/ports.md
          - diffuse-dust/minerals.md
          - diffuse-dust/metals.md
          - diffuse-dust/chemicals.md
      - Cálculo:
          - diffuse-dust/estimating.md
          - diffuse-dust/material-handling.md
          - diffuse-dust/unpaved-roads.md
          - diffuse-dust/paved-roads.md
      - Prevención:
          - diffuse-dust/best-techniques.md
          - diffuse-dust/general-measures.md
          - diffuse-dust/windbreaks.md
          - diffuse-dust/wheel-washing.md
  - Factores actuales:
      - current-factors/index.md
      - current-factors/gaps.md
      - Combustibles:
          - current-factors/combustion.md
          - current-factors/bills.md
          - current-factors/machinery.md
          - current-factors/flares.md
      - Procesos:
          - current-factors/metals.md
          - current-factors/pulp.md
          - current-factors/quarries.md
          - current-factors/storage.md
          - current-factors/shipyards.md
          - current-factors/degreasing.md
          - current-factors/wood-preservation.md
          - current-factors/fireworks.md
          - current-factors/waste-water.md
  - Paso a paso: guided.md
  - Mi instalación: facility.md
  - Consulta:
      - reference/factors.md
      - reference/corrections.md
      - reference/glossary.md
      - help.md
      - about.md
