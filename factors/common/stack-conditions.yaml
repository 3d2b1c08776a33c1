title: {es: Condiciones normales y oxígeno del aire, eu: Baldintza normalak eta aireko oxigenoa}
source:
  guide: pulp-paper
  section: {es: añadido de Isuri al apartado 1.3 (no está en la guía), eu: Isuri guneak 1.3 atalari gehitua (ez dago gidan)}
heading: {es: Constante, eu: Konstantea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - id: temperature
    label: {es: Temperatura normal (0 °C), eu: Tenperatura normala (0 °C)}
    cells: {value: {value: 273.15, unit: K}}
  - id: pressure
    label: {es: Presión normal (1 atm), eu: Presio normala (1 atm)}
    cells: {value: {value: 101.325, unit: kPa, notes: [rounded]}}
  - id: air-oxygen
    label: {es: Oxígeno del aire seco, eu: Aire lehorreko oxigenoa}
    cells: {value: {value: 21, unit: "%"}}
notes:
  rounded:
    es: Las guías la redondean a 101,3 kPa al dar el volumen de un mol.
    eu: Gidek 101,3 kPa-ra biribiltzen dute mol baten bolumena ematean.
