title: {es: Eficacia de las medidas en pistas sin pavimentar, eu: Neurrien eraginkortasuna zolatu gabeko errepideetan}
source: {section: "7", table: "17"}
heading: {es: Medida, eu: Neurria}
columns:
  efficiency: {unit: "%", label: {es: "Reducción, η", eu: "Murrizketa, η"}}
rows:
  - {id: paving, label: {es: Pavimentar, eu: Zolatzea}, cells: {efficiency: 90}}
  - {id: paving-sweeping, label: {es: Pavimentar y barrer, eu: Zolatzea eta ekortzea}, cells: {efficiency: 97}}
  - {id: paving-sweeping-watering, label: {es: "Pavimentar, barrer y regar", eu: "Zolatzea, ekortzea eta ureztatzea"}, cells: {efficiency: 99.4}}
