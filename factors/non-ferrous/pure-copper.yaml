title: {es: Polvo de una carga de cobre muy puro, eu: Kobre oso puruzko karga baten hautsa}
source: {section: "2.3"}
heading: {es: Dato, eu: Datua}
unit: "%"
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - {id: purity, label: {es: "Cobre en la materia prima, como mínimo", eu: "Kobrea lehengaian, gutxienez"}, cells: {value: 99.9}}
  - {id: share, label: {es: Parte del polvo emitido que se notifica como cobre, eu: Isuritako hautsaren zer zati jakinarazten den kobre gisa}, cells: {value: 100}}
