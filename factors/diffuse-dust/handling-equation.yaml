title: {es: Constantes de la ecuación de manipulación, eu: Manipulazio-ekuazioaren konstanteak}
source: {section: "7"}
heading: {es: Constante, eu: Konstantea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - {id: scale, label: {es: Factor de base, eu: Oinarrizko faktorea}, cells: {value: {value: 0.0016, unit: kg/t}}}
  - {id: wind, label: {es: Viento de referencia, eu: Erreferentziazko haizea}, cells: {value: {value: 2.2, unit: m/s}}}
  - {id: wind-exponent, label: {es: Exponente del viento, eu: Haizearen berretzailea}, cells: {value: 1.3}}
  - {id: moisture, label: {es: Humedad de referencia, eu: Erreferentziazko hezetasuna}, cells: {value: {value: 2, unit: "%"}}}
  - {id: moisture-exponent, label: {es: Exponente de la humedad, eu: Hezetasunaren berretzailea}, cells: {value: 1.4}}
