title: {es: Reglas para leer series de datos, eu: Datu-serieak irakurtzeko arauak}
source:
  guide: diffuse-dust
  section: {es: añadido de Isuri (no está en la guía), eu: Isuri guneak gehitua (ez dago gidan)}
heading: {es: Regla, eu: Araua}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - id: complete-day
    label: {es: Parte del día que debe tener datos para que cuente, eu: "Egun bat zenbatzeko, haren zer zatitan behar diren datuak"}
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
  - id: spike
    label: {es: "Cuántas veces supera un pico de concentración al resto; en el caudal y el viento, la mitad", eu: "Gailurtzat jotzeko, kontzentrazioak gainerakoak halako zenbat izan behar duen; emarian eta haizean, horren erdia"}
    cells: {value: {value: 10}}
  - id: highest-concentration
    label: {es: Pico de concentración más alto que puede ser real en una chimenea, eu: Tximinia batean benetakoa izan daitekeen kontzentrazio-gailurrik handiena}
    cells: {value: {value: 100000, unit: mg/Nm3}}
  - id: highest-flow
    label: {es: Pico de caudal más alto que puede ser real, eu: Benetakoa izan daitekeen emari-gailurrik handiena}
    cells: {value: {value: 10000000, unit: Nm3/h}}
  - id: highest-dust
    label: {es: Pico de partículas más alto que puede ser real en el aire, eu: Airean benetakoa izan daitekeen partikula-gailurrik handiena}
    cells: {value: {value: 10000, unit: ug/m3}}
  - id: zero-drift
    label: {es: "Negativo que cuenta como cero, respecto a la lectura más alta", eu: "Zerotzat hartzen den balio negatiboa, irakurketarik handienarekiko"}
    cells: {value: {value: 5, unit: "%"}}
