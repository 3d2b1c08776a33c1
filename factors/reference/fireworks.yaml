title: {es: Quema de fuegos artificiales, eu: Su artifizialak erretzea}
source: {publication: emep-eea, section: 2.G, table: "3-14"}
heading: {es: Actividad, eu: Jarduera}
unit: g/t
method: E
covers: {subject: pyrotechnics, route: either}
activities:
  burned: {unit: t, usual: minor-tonnes, label: {es: Producto quemado, eu: Erretako produktua}}
columns:
  CO: {}
  NOx: {}
  SOx: {}
  TSP: {}
  PM10: {}
  PM2.5: {}
  As: {}
  Cd: {}
  Cr: {}
  Cu: {}
  Hg: {}
  Ni: {}
  Pb: {}
  Zn: {}
rows:
  - id: burned
    label: {es: Quema, eu: Erretzea}
    cells:
      CO: {typical: 7150, low: 6800, high: 7500}
      NOx: {typical: 260, low: 130, high: 520}
      SOx: {typical: 3020, low: 1500, high: 4500}
      TSP: {typical: 109830, low: 50000, high: 170000}
      PM10: {typical: 99920, low: 40000, high: 160000}
      PM2.5: {typical: 51940, low: 10000, high: 90000}
      As: {typical: 1.33, low: 0.1, high: 13}
      Cd: {typical: 1.48, low: 0.1, high: 14}
      Cr: {typical: 15.6, low: 0.1, high: 150}
      Cu: {typical: 444, low: 100, high: 2000}
      Hg: {typical: 0.057, low: 0.005, high: 0.5}
      Ni: {typical: 30, low: 0.6, high: 150}
      Pb: {typical: 784, low: 200, high: 3000}
      Zn: {typical: 260, low: 26, high: 2000}
notes:
  use:
    es: Son factores de quemar fuegos artificiales, no de fabricarlos. Aplícalos a lo que pruebas o destruyes en la planta. Sobre toda la producción, exageran mucho.
    eu: Su artifizialak erretzeko faktoreak dira, ez fabrikatzekoak. Aplikatu plantan probatzen edo suntsitzen duzunari. Ekoizpen osoari aplikatuta, emaitza benetakoa baino askoz handiagoa da.
    warn: true
