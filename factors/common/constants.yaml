title: {es: Constantes comunes a las guías, eu: Gida guztien konstanteak}
source: {guide: pulp-paper, section: "1.3"}
also_in: [{guide: non-ferrous, section: "1.3"}]
heading: {es: Constante, eu: Konstantea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - id: molar-volume
    label: {es: "Volumen de un mol a 273,15 K y 101,3 kPa", eu: "Mol baten bolumena (273,15 K eta 101,3 kPa)"}
    cells: {value: {value: 22.4, unit: l/mol}}
