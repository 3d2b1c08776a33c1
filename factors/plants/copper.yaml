about:
  es: Cobre secundario. Lo recupera de chatarras, escorias y cenizas, y lo afina.
  eu: Bigarren mailako kobrea. Metala txatarretik, zepetatik eta errautsetatik berreskuratzen du, eta findu egiten du.
page: non-ferrous/copper.md#secondary
at_hand:
  - {es: "Las toneladas que se cargaron en cada horno, y de qué material.", eu: "Labe bakoitzean zenbat tona kargatu ziren, eta zer material."}
  - {es: "Las toneladas de coque, de carbón y de caliza del cubilote.", eu: "Kubilotean zenbat tona koke, ikatz eta kareharri gastatu ziren."}
  - {es: Las facturas del gas y de los demás combustibles., eu: Gasaren eta gainerako erregaien fakturak.}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
  - {es: "El análisis del polvo de los filtros, para los metales que no se midieron.", eu: "Iragazkietako hautsaren analisia, neurtu ez ziren metalak kalkulatzeko."}
processes:
  - kind: material-dryer
    point: F1
    answers: {burner: [{fuel: natural-gas}]}
    example: {abatement: bag-filter, burner: [{fuel: natural-gas, share: 20}]}
  - kind: copper-furnace
    name: {es: Horno de fusión, eu: Urtze-labea}
    point: F2
    answers: {furnace: cupola}
    example: {charge: copper, abatement: bag-filter, afterburner: true, tonnes: 30000, coke: 3000, coal: 0, limestone: 900}
  - kind: copper-furnace
    name: {es: Horno de conversión, eu: Bihurtze-labea}
    point: F3
    answers: {charge: copper}
    example: {furnace: reverberatory, abatement: bag-filter, tonnes: 22000, burner: [{fuel: natural-gas, share: 45}]}
  - kind: copper-furnace
    name: {es: Horno de ánodos, eu: Anodo-labea}
    point: F4
    answers: {charge: copper}
    example: {furnace: rotary, abatement: bag-filter, tonnes: 20000, burner: [{fuel: natural-gas}]}
  - {kind: cable-burning, point: F5, usual: false, answers: {burner: [{fuel: natural-gas}]}}
  - {kind: boiler, point: F6, usual: false, answers: {guide: non-ferrous, fuels: [{fuel: natural-gas}]}}
  - {kind: generator, point: F7, usual: false, answers: {guide: non-ferrous}}
example:
  name: {es: Refinería de cobre de ejemplo, eu: Adibideko kobre-findegia}
  bills:
    natural-gas: {amount: 30000, unit: MWh-gross}
  reports:
    - point: F2
      inputs:
        pollutants:
          - {pollutant: TSP, unit: mg/Nm3, results: [{value: 4}, {value: 3.5}, {value: 4.5}]}
          - {pollutant: NOx, unit: mg/Nm3, results: [{value: 70}, {value: 85}, {value: 79}]}
          - {pollutant: PCDD-F, unit: ng/Nm3, results: [{value: 0.08}]}
          - {pollutant: Cu, unit: "%", results: [{value: 9}]}
          - {pollutant: Zn, unit: "%", results: [{value: 35}]}
        flow: 60000
        hours: 7000
        pm10_basis: non-ferrous/cupola-abated
