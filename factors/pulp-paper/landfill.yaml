title: {es: Valores por defecto para vertederos de papeleras, eu: Paper-fabriketako hondakindegietarako balio lehenetsiak}
source: {section: "4.3"}
heading: {es: Parámetro, eu: Parametroa}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - id: k
    label: {es: "Ritmo de generación de metano, k", eu: "Metanoa sortzeko erritmoa, k"}
    cells: {value: {value: 0.03, unit: 1/year}}
  - id: l0
    label: {es: "Potencial de metano del residuo seco, L₀", eu: "Hondakin lehorraren metano-potentziala, L₀"}
    cells: {value: {value: 100, unit: m3/t}}
  - id: density
    label: {es: Densidad del metano a 0 °C y 1 atm, eu: Metanoaren dentsitatea (0 °C eta 1 atm)}
    cells: {value: {value: 0.72, unit: kg/m3}}
