about:
  es: Depuradora industrial independiente. Trata las aguas residuales de una o varias fábricas.
  eu: Industriako araztegi independentea. Lantegi baten edo gehiagoren hondakin-urak tratatzen ditu.
page: non-ippc/industrial-waste-water.md
at_hand:
  - {es: "El agua tratada en el año, y de qué industrias viene.", eu: "Urtean tratatutako ura, eta zer industriatatik datorren."}
  - es: "Los análisis del agua de entrada: su carga orgánica, el benceno y el diclorometano."
    eu: "Sarrerako uraren analisiak: karga organikoa, bentzenoa eta diklorometanoa."
  - {es: "Las facturas de los combustibles, y el biogás quemado, si lo hay.", eu: "Erregaien fakturak eta, biogasik badago, zenbat erre zen."}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
processes:
  - kind: water-treatment
    example: {volume: 4000000, load: unknown, origin: mixed, biomass_share: 60, analysed: true, aerated: aerated, benzene: 50, dichloromethane: 200}
  - kind: boiler
    point: F1
    answers: {guide: non-ippc, fuels: [{fuel: natural-gas}]}
    example: {}
  - {kind: generator, point: F2, usual: false, answers: {guide: non-ippc, machine: engine}}
  - {kind: flare, point: F3, usual: false, answers: {gas: [{fuel: biogas}]}}
example:
  name: {es: Depuradora industrial de ejemplo, eu: Adibideko industriako araztegia}
  bills:
    natural-gas: {amount: 1500000, unit: kWh-gross}
