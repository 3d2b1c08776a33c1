title: {es: Coeficiente k de los viales pavimentados, eu: Errepide zolatuen k koefizientea}
source: {section: "7", table: "18"}
heading: {es: Tamaño, eu: Tamaina}
columns:
  k: {label: k, unit: g/km}
rows:
  - {id: PM2.5, label: "PM2,5", cells: {k: 0.15}}
  - {id: PM10, label: PM10, cells: {k: 0.62}}
  - {id: PM15, label: PM15, notes: [not-declared], cells: {k: 0.77}}
  - {id: TSP, label: PM30 ≈ PST, cells: {k: 3.23}}
notes:
  not-declared:
    es: Ningún registro pide esta fracción, y la calculadora no la da.
    eu: Erregistroek ez dute frakzio hau eskatzen, eta kalkulagailuak ez du ematen.
