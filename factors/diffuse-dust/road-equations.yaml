title: {es: Constantes de las ecuaciones del tráfico, eu: Trafikoaren ekuazioen konstanteak}
source: {section: "7"}
heading: {es: Constante, eu: Konstantea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - group: {es: Sin pavimentar, eu: Zolatu gabea}
  - {id: unpaved-silt, label: {es: Finos de referencia, eu: Erreferentziazko finak}, cells: {value: {value: 12, unit: "%"}}}
  - {id: unpaved-weight, label: {es: Peso de referencia, eu: Erreferentziazko pisua}, cells: {value: 3}}
  - group: {es: Pavimentado, eu: Zolatua}
  - {id: paved-silt-exponent, label: {es: Exponente de la carga de finos, eu: Finen kargaren berretzailea}, cells: {value: 0.91}}
  - {id: paved-weight-exponent, label: {es: Exponente del peso, eu: Pisuaren berretzailea}, cells: {value: 1.02}}
  - group: {es: Unidad de peso de AP-42, eu: AP-42ko pisu-unitatea}
  - {id: short-ton, label: {es: Tonelada corta, eu: Tona laburra}, cells: {value: {value: 0.90718474, unit: t, notes: [added]}}}
notes:
  added: {es: "Son 2.000 libras. No figura en la guía.", eu: "2.000 libra dira. Ez dago gidan."}
