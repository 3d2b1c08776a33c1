about:
  es: Depuradora urbana (EDAR). Trata las aguas residuales de una población.
  eu: Hiriko araztegia. Herri edo hiri bateko hondakin-urak tratatzen ditu.
page: non-ippc/urban-waste-water.md
at_hand:
  - {es: "El agua tratada en el año, y su carga media en habitantes equivalentes.", eu: "Urtean tratatutako ura, eta batez besteko karga, biztanle baliokidetan."}
  - {es: "Los análisis del agua de entrada, si incluyen benceno o diclorometano.", eu: "Sarrerako uraren analisiak, bentzenoa edo diklorometanoa neurtu bada."}
  - {es: "Si hay biogás: cuánto se quemó en cada equipo, y cuánto metano lleva.", eu: "Biogasik badago: ekipo bakoitzean zenbat erre zen, eta zenbat metano duen."}
  - {es: Las facturas del gas y del gasóleo., eu: Gasaren eta gasolioaren fakturak.}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
processes:
  - kind: water-treatment
    answers: {origin: biomass}
    example: {volume: 12000000, load: known, population: 150000}
  - kind: boiler
    point: F1
    answers: {guide: non-ippc, fuels: [{fuel: natural-gas}]}
    example: {}
  - kind: generator
    name: {es: Motor de biogás, eu: Biogas-motorra}
    point: F2
    usual: false
    answers: {guide: non-ippc, machine: engine, fuels: [{fuel: biogas}]}
    example: {fuels: [{fuel: biogas, share: 90}]}
  - kind: flare
    point: F3
    usual: false
    answers: {gas: [{fuel: biogas}]}
    example: {}
  - kind: generator
    name: {es: Grupo electrógeno, eu: Multzo elektrogenoa}
    point: F4
    usual: false
    answers: {guide: non-ippc, machine: engine, fuels: [{fuel: diesel}]}
example:
  name: {es: Depuradora urbana de ejemplo, eu: Adibideko hiriko araztegia}
  bills:
    natural-gas: {amount: 800000, unit: kWh-gross}
    biogas: {amount: 1000000, unit: Nm3, methane: 65}
