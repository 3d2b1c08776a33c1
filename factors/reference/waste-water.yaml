title: {es: Compuestos orgánicos de una depuradora, eu: Araztegi bateko konposatu organikoak}
source: {publication: emep-eea, section: 5.D, table: "3-1"}
heading: {es: Base del cálculo, eu: Kalkuluaren oinarria}
alternatives: true
covers: {subject: water-volatiles, route: diffuse}
activities:
  volume: {unit: m3, usual: water, label: {es: Agua tratada en el año, eu: Urtean tratatutako ura}}
  population: {unit: pe, label: {es: Carga media tratada, eu: Tratatutako batez besteko karga}}
columns:
  NMVOC: {}
rows:
  - id: treated
    label: {es: Por volumen de agua, eu: Ur-bolumenaren arabera}
    unit: mg/m3
    cells: {NMVOC: {typical: 15, low: 5, high: 50}}
  - id: population
    label: {es: Por habitante equivalente, eu: Biztanle baliokide bakoitzeko}
    unit: mg/pe/year
    method: E
    notes: [derived]
    cells: {NMVOC: {typical: 1215, low: 405, high: 4050}}
notes:
  solvents:
    es: El factor sale de un solo estudio, y no depende de lo que lleve el agua. Si la tuya trae disolventes, puede quedarse muy corto. No incluye motores ni calderas.
    eu: Faktorea azterlan bakar batetik dator, eta ez dago urak daramanaren mende. Zure araztegiko urak disolbatzaileak badakartza, emaitza oso motz gera daiteke. Motorrak eta galdarak ez daude sartuta.
    warn: true
  derived:
    es: La fila por habitante no está en la fuente. Es la de volumen por los 81 m³ al año que resultan de la tabla 10 de la guía de sectores no IPPC.
    eu: Biztanleko errenkada ez dago iturrian. Bolumenaren araberako faktorea eta urteko 81 m³ biderkatuta lortu da; kopuru hori IPPCz kanpoko sektoreen gidako 10. taulatik ateratzen da.
    warn: true
