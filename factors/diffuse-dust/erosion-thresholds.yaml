title: {es: Velocidad de fricción umbral, eu: Marruskadura-abiaduraren atalasea}
source: {section: "3"}
heading: {es: Material, eu: Materiala}
columns:
  threshold: {label: {es: Umbral, eu: Abiaduraren atalasea}, unit: m/s}
rows:
  - {id: fine-coal, label: {es: Finos de carbón, eu: Ikatz-finak}, cells: {threshold: 0.55}}
  - {id: coarse, label: {es: Partículas de 3 mm, eu: 3 mm-ko partikulak}, cells: {threshold: 1.12}}
