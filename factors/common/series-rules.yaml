title: {es: Reglas para leer series de datos, eu: Datu-serieak irakurtzeko arauak}
source:
  guide: diffuse-dust
  section: {es: añadido de Isuri (no está en la guía), eu: Isurik gehitua (ez dago gidan)}
heading: {es: Regla, eu: Araua}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - id: complete-day
    label: {es: Parte del día que debe tener datos para que cuente, eu: "Egunaren zenbateko zatiak izan behar dituen datuak, eguna zenbatzeko"}
    cells: {value: {value: 75, unit: "%"}}
  - id: good-coverage
    label: {es: Cobertura por debajo de la cual se avisa, eu: Estaldura honetatik behera abisua ematen da}
    cells: {value: {value: 90, unit: "%"}}
  - id: highest-wind
    label: {es: Viento medio más alto que se acepta, eu: Onartzen den batez besteko haizerik handiena}
    cells: {value: {value: 60, unit: m/s}}
  - id: highest-rain
    label: {es: Lluvia más alta que se acepta en una lectura, eu: Irakurketa batean onartzen den euririk handiena}
    cells: {value: {value: 900, unit: mm}}
