title: {es: Referencia para las partículas sedimentables, eu: Partikula jalkigarrien erreferentzia}
source: {section: "2"}
heading: {es: Referencia, eu: Erreferentzia}
columns:
  value: {label: {es: Depósito, eu: Jalkina}}
rows:
  - id: nuisance
    label: {es: El polvo empieza a molestar por encima de, eu: Hautsa gogaikarria da hemendik gora}
    cells: {value: {value: 300, unit: mg/m2/day}}
notes:
  not-a-limit:
    warn: true
    es: Es un valor de referencia. El límite legal de partículas sedimentables se derogó en 2002.
    eu: Erreferentziazko balioa da. Partikula jalkigarrien legezko muga 2002an indargabetu zen.
