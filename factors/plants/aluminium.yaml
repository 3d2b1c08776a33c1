about:
  es: Aluminio secundario. Lo recupera de chatarras y espumas, y lo vende en lingotes o líquido.
  eu: Bigarren mailako aluminioa. Metala txatarretik eta aparretatik berreskuratzen du, eta lingotetan edo urtuta saltzen du.
page: non-ferrous/aluminium.md#secondary
at_hand:
  - {es: Las toneladas de aluminio que pasaron por cada horno., eu: Labe bakoitzetik zenbat tona aluminio igaro ziren.}
  - {es: Las facturas del gas y de los demás combustibles., eu: Gasaren eta gainerako erregaien fakturak.}
  - {es: "Con qué se trata el metal fundido, y las toneladas de cloro si se usa.", eu: "Metal urtua zerekin tratatzen den eta, kloroa erabiltzen bada, zenbat tona."}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
  - {es: "El análisis del polvo de los filtros, para los metales que no se midieron.", eu: "Iragazkietako hautsaren analisia, neurtu ez ziren metalak kalkulatzeko."}
processes:
  - {kind: scrap-crushing, point: F1, example: {abatement: bag-filter}}
  - kind: aluminium-furnace
    name: {es: Horno rotativo, eu: Labe birakaria}
    point: F2
    answers: {furnace: other, passes_on: true, burner: [{fuel: natural-gas}]}
    example: {abatement: afterburner, tonnes: 24000, burner: [{fuel: natural-gas, share: 70}]}
  - kind: aluminium-furnace
    name: {es: Horno de aleación y mantenimiento, eu: Aleatzeko eta mantentzeko labea}
    point: F3
    answers: {furnace: reverberatory, burner: [{fuel: natural-gas}]}
    example: {abatement: bag-filter, tonnes: 25000, chlorination: true, chlorine: 20}
  - {kind: aluminium-scrap-dryer, point: F4, usual: false, answers: {burner: [{fuel: natural-gas}]}}
  - {kind: boiler, point: F5, usual: false, answers: {guide: non-ferrous, fuels: [{fuel: natural-gas}]}}
  - {kind: generator, point: F6, usual: false, answers: {guide: non-ferrous}}
example:
  name: {es: Refinería de aluminio de ejemplo, eu: Adibideko aluminio-findegia}
  bills:
    natural-gas: {amount: 28000, unit: MWh-gross}
  reports:
    - point: F2
      inputs:
        pollutants:
          - {pollutant: TSP, unit: mg/Nm3, results: [{value: 3}, {value: 2.4}, {value: 3.6}]}
          - {pollutant: PM10, unit: mg/Nm3, results: [{value: 2.5}, {value: 2}, {value: 3}]}
          - {pollutant: HCl, unit: mg/Nm3, results: [{value: 5}, {value: 7}, {value: 6}]}
          - {pollutant: HF, unit: mg/Nm3, results: [{value: 0.4}, {value: 0.6}, {value: 0.5}]}
        flow: 70000
        hours: 7500
