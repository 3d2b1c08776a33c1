title: {es: Normas para el cloro y el flúor, eu: Klororako eta fluorrerako arauak}
source: {guide: non-ferrous, section: {es: anexo II, eu: II. eranskina}}
heading: {es: Norma, eu: Araua}
columns:
  method: {type: text, label: {es: Qué cubre, eu: Zer hartzen duen}}
  step: {type: text, label: {es: Fase, eu: Fasea}}
rows:
  - group: {es: "Cloro y compuestos inorgánicos, como HCl", eu: "Kloroa eta konposatu inorganikoak, HCl gisa"}
  - id: en-1911-1
    label: "UNE-EN 1911-1:1998"
    keys: {measures: "HCl"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: "Método manual: toma de los gases", eu: "Eskuzko metodoa: gasak hartzea"}
  - id: en-1911-2
    label: "UNE-EN 1911-2:1998"
    keys: {measures: "HCl"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: "Método manual: absorción de los compuestos gaseosos", eu: "Eskuzko metodoa: konposatu gaseosoak xurgatzea"}
  - id: en-1911-3
    label: "UNE-EN 1911-3:1998"
    keys: {measures: "HCl"}
    cells:
      step: {es: Análisis, eu: Analisia}
      method: {es: "Método manual: análisis de las soluciones absorbentes, y cálculos", eu: "Eskuzko metodoa: disoluzio xurgatzaileen analisia, eta kalkuluak"}
  - group: {es: "Flúor y compuestos inorgánicos, como HF", eu: "Fluorra eta konposatu inorganikoak, HF gisa"}
  - id: epa-26a
    label: EPA 26A
    keys: {measures: "HF"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Muestreo no isocinético, eu: Laginketa ez-isozinetikoa}
  - id: epa-13b
    label: EPA 13B
    keys: {measures: "HF"}
    cells:
      step: {es: Muestreo, eu: Laginketa}
      method: {es: Emisión total de flúor, eu: Fluorraren guztizko emisioa}
