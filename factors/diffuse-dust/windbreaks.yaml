title: {es: Reglas para dimensionar un cortavientos, eu: Haize-babes bat dimentsionatzeko arauak}
source: {section: "8"}
heading: {es: Regla, eu: Araua}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - group: {es: "Cualquier barrera, de altura H", eu: "Edozein hesi, H altuerakoa"}
  - {id: least-porosity, label: {es: La porosidad debe superar, eu: Porositateak hau gainditu behar du}, cells: {value: 0.20}}
  - {id: reach, label: {es: Protege a sotavento hasta, eu: Haizebean honaino babesten du}, cells: {value: {value: 15, unit: H}}}
  - group: {es: Zona amplia de trabajo, eu: Lan-eremu zabala}
  - {id: area-porosity, label: {es: Porosidad más eficaz, eu: Porositate eraginkorrena}, cells: {value: 0.35}}
  - {id: peak-reduction, label: {es: "Con ella, la racha baja", eu: "Porositate horrekin, haize-boladaren jaitsiera"}, cells: {value: {low: 20, high: 50, unit: "%"}}}
  - {id: peak-distance, label: {es: Distancia a la que se logra, eu: Zer distantziatan lortzen den}, cells: {value: {value: 2, unit: H}}}
  - group: {es: Un solo acopio, eu: Pila bakarra}
  - {id: pile-porosity, label: {es: Porosidad más eficaz, eu: Porositate eraginkorrena}, cells: {value: {low: 0.25, high: 0.50}}}
  - {id: pile-distance, label: {es: De la barrera a la cima, eu: Hesitik gailurrera}, cells: {value: {value: 1.5, unit: H}}}
