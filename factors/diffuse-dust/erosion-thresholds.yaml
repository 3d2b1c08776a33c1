title: {es: Velocidad de fricción umbral, eu: Marruskaduraren atalase-abiadura}
source: {section: "3"}
heading: {es: Material, eu: Materiala}
columns:
  threshold: {label: {es: Umbral, eu: Atalase-abiadura}, unit: m/s}
rows:
  - {id: fine-coal, label: {es: Finos de carbón, eu: Ikatz-finak}, cells: {threshold: 0.55}}
  - {id: coarse, label: {es: Partículas de 3 mm, eu: 3 mm-ko partikulak}, cells: {threshold: 1.12}}
