title: {es: Coeficientes de las pistas sin pavimentar, eu: Zolatu gabeko errepideen koefizienteak}
source: {section: "7", table: "16"}
heading: {es: Tamaño, eu: Tamaina}
columns:
  k: {label: k, unit: g/km}
  a: {label: a}
  b: {label: b}
# The ids are not pollutants', since an exponent is no quantity of dust.
rows:
  - {id: pm10, label: PM10, keys: {pollutant: PM10}, cells: {k: 422.85, a: 0.9, b: 0.45}}
  - {id: tsp, label: PM30 ≈ PST, keys: {pollutant: TSP}, cells: {k: 1381.31, a: 0.7, b: 0.45}}
