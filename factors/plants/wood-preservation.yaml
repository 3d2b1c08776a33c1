about:
  es: Planta de tratamiento de madera. La protege con creosota, con un producto en disolvente o con sales al agua.
  eu: Zura tratatzeko planta. Zura kreosotaz, disolbatzailedun produktu batez edo uretan disolbatutako gatzez babesten du.
page: non-ippc/wood-preservation.md
at_hand:
  - {es: "Los kilos gastados de cada protector, y su ficha técnica.", eu: "Babesgarri bakoitzetik zenbat kilo gastatu ziren, eta haren fitxa teknikoa."}
  - {es: Los metros cúbicos de madera tratados con cada uno., eu: Babesgarri bakoitzarekin zenbat metro kubiko zur tratatu ziren.}
  - {es: "El plan de gestión de disolventes, si lo hay.", eu: "Disolbatzaileak kudeatzeko plana, halakorik badago."}
  - {es: Las facturas del combustible de la caldera y del secadero., eu: Galdararen eta lehorgailuaren erregaiaren fakturak.}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
processes:
  - kind: wood-treatment
    example: {preservative: creosote, creosote_control: enclosed, creosote: 900000, wood: 12000}
  - kind: wood-treatment
    name: {es: Tratamiento con un segundo protector, eu: Bigarren babesgarri batekin tratatzea}
    usual: false
    example: {preservative: solvent, solvent_control: managed, solvent: 20000}
  - kind: boiler
    point: F1
    answers: {guide: non-ippc, fuels: [{fuel: natural-gas}]}
    example: {}
  - {kind: mobile-machinery, usual: false, answers: {fuels: [{fuel: diesel}]}}
example:
  name: {es: Planta de tratamiento de madera de ejemplo, eu: Adibideko zur-tratamenduko planta}
  bills:
    natural-gas: {amount: 2000000, unit: kWh-gross}
