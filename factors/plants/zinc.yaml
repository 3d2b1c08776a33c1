about:
  es: Zinc secundario. Hace lingotes u óxido con residuos de galvanizado, chatarra o polvo de acería.
  eu: Bigarren mailako zinka. Lingoteak edo oxidoa egiten ditu galvanizazio-hondakinekin, txatarrarekin edo altzairutegiko hautsarekin.
page: non-ferrous/zinc.md#process
at_hand:
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
  - {es: "El análisis del polvo de los filtros, para los metales que no se midieron.", eu: "Iragazkietako hautsaren analisia, neurtu ez ziren metalak kalkulatzeko."}
  - {es: Las facturas del gas y de los demás combustibles., eu: Gasaren eta gainerako erregaien fakturak.}
  - {es: "Las toneladas de zinc producido o, en un horno Waelz, las de coque.", eu: "Zenbat tona zink ekoitzi ziren edo, Waelz labea bada, zenbat tona koke gastatu ziren."}
processes:
  - {kind: scrap-crushing, name: {es: Cribado y molienda, eu: Bahetzea eta ehotzea}, point: F1, example: {abatement: bag-filter}}
  - kind: zinc-furnace
    point: F2
    answers: {burner: [{fuel: natural-gas}]}
    example: {abatement: bag-filter, tonnes: 20000, burner: [{fuel: natural-gas, share: 35}]}
  - kind: zinc-distillation
    point: F3
    answers: {burner: [{fuel: natural-gas}]}
    example: {abatement: bag-filter}
  - {kind: waelz-kiln, point: F4, usual: false, answers: {coke: [{fuel: coke}]}}
  - kind: material-dryer
    name: {es: Secador de óxido, eu: Oxidoaren lehorgailua}
    point: F5
    usual: false
    answers: {burner: [{fuel: natural-gas}]}
  - {kind: boiler, point: F6, usual: false, answers: {guide: non-ferrous, fuels: [{fuel: natural-gas}]}}
  - {kind: generator, point: F7, usual: false, answers: {guide: non-ferrous}}
example:
  name: {es: Recuperadora de zinc de ejemplo, eu: Adibideko zink-planta}
  bills:
    natural-gas: {amount: 20000, unit: MWh-gross}
  reports:
    - point: F2
      inputs:
        pollutants:
          - {pollutant: PM10, unit: mg/Nm3, results: [{value: 2}, {value: 2.6}, {value: 2.3}]}
          - {pollutant: Zn, unit: ug/Nm3, results: [{value: 800}, {value: 950}, {value: 860}]}
          - {pollutant: Pb, unit: ug/Nm3, results: [{value: 40}, {value: 55}, {value: 49}]}
          - {pollutant: HCl, unit: mg/Nm3, results: [{value: 3}, {value: 5}, {value: 4}]}
          - {pollutant: PCDD-F, unit: ng/Nm3, results: [{value: 0.05}]}
        flow: 30000
        hours: 7000
    - point: F3
      inputs:
        pollutants:
          - {pollutant: PM10, unit: mg/Nm3, results: [{value: 3}, {value: 3.6}, {value: 3.3}]}
          - {pollutant: Zn, unit: ug/Nm3, results: [{value: 2100}, {value: 2500}, {value: 2300}]}
        flow: 25000
        hours: 8000
