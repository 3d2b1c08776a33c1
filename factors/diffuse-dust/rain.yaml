title: {es: Constantes de la corrección por lluvia, eu: Euriagatiko zuzenketaren konstanteak}
source: {section: "7"}
heading: {es: Constante, eu: Konstantea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - id: wet-day
    label: {es: Un día o una hora son de lluvia por encima de, eu: Eguna edo ordua euritsua da hemendik gora}
    cells: {value: {value: 0.254, unit: mm}}
  - id: year
    label: {es: "Periodo por defecto, N", eu: "Aldi lehenetsia, N"}
    cells: {value: {value: 365, unit: days}}
  - id: paved-hours
    label: {es: "Vial pavimentado, multiplicador de las horas de lluvia", eu: "Errepide zolatua, euri-orduen biderkatzailea"}
    cells: {value: 1.2}
  - id: paved-days
    label: {es: "Vial pavimentado, divisor de los días de lluvia", eu: "Errepide zolatua, euri-egunen zatitzailea"}
    cells: {value: {value: 4, notes: [days]}}
notes:
  days:
    warn: true
    es: En viales pavimentados, la guía solo corrige por horas de lluvia. La corrección por días es la de AP-42.
    eu: Errepide zolatuetan, gidak euri-orduen arabera bakarrik zuzentzen du. Egunen araberako zuzenketa AP-42koa da.
