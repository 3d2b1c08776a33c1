about:
  es: Fábrica de pasta de papel. Saca la fibra de la madera, por vía química o mecánica.
  eu: Paper-orearen fabrika. Zuretik zuntza ateratzen du, bide kimikoz edo mekanikoz.
page: pulp-paper/process.md#pulping
at_hand:
  - {es: "Las toneladas de pasta del año, secas al aire.", eu: Urtean zenbat tona ore ekoitzi ziren (airean lehortutako tonak).}
  - {es: "La energía del licor negro quemado, en GJ.", eu: "Erretako likore beltzaren energia, GJ-tan."}
  - {es: "Las toneladas de cortezas quemadas, y su poder calorífico.", eu: "Zenbat tona azal erre ziren, eta haien berotze-ahalmena."}
  - {es: "Las facturas del gas y del fuelóleo, y qué parte fue al horno de cal.", eu: "Gasaren eta fuel-olioaren fakturak, eta zer zati erre zen kare-labean."}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
  - {es: "Si tienes vertedero, sus años de uso y las toneladas que recibe.", eu: "Hondakindegia baduzu, zenbat urtez erabili den eta zenbat tona hartzen dituen."}
  - {es: "El informe verificado de CO₂, si estás en el comercio de derechos de emisión.", eu: "CO₂-aren txosten egiaztatua, emisio-eskubideen salerosketan bazaude."}
processes:
  - kind: kraft-mill
    answers: {recovery_point: F1, tank_point: F2, kiln_point: F3}
    example:
      washing: clean-water
      oxygen_delignification: true
      bleaching: true
      drying: true
      turpentine: true
      evaporator: direct
      recovery_abatement: precipitator
      tank_abatement: venturi
      kiln_abatement: precipitator
      pulp: 150000
      recovery: {black_liquor: 2550000}
      kiln_fuel: [{fuel: fuel-oil}]
  - kind: boiler
    name: {es: Caldera de cortezas, eu: Azalen galdara}
    point: F4
    answers: {guide: pulp-paper, fuels: [{fuel: bark}]}
    example: {}
  - {kind: boiler, point: F5, usual: false, answers: {guide: pulp-paper, fuels: [{fuel: natural-gas}]}}
  - {kind: generator, point: F6, usual: false, answers: {guide: pulp-paper}}
  - {kind: mechanical-pulping, usual: false}
  - {kind: paper-dryer, point: F7, usual: false, answers: {fuels: [{fuel: natural-gas}]}}
  - {kind: mill-landfill, usual: false}
# The mill of the guide's section 5.
example:
  name: {es: Fábrica de pasta de ejemplo, eu: Adibideko ore-fabrika}
  bills:
    fuel-oil: {amount: 250000, unit: GJ}
    bark: {amount: 150000, unit: t, ncv: 17.01}
  reports:
    - point: F1
      inputs:
        pollutants: [{pollutant: TSP, unit: mg/Nm3, results: [{value: 135}, {value: 180}, {value: 140}]}]
        samples: [{flow: 150000}, {flow: 145000}, {flow: 146000}]
        hours: 8400
        pm10_basis: assumed
        pm10_share: 90
    - point: F2
      inputs:
        pollutants: [{pollutant: TSP, unit: mg/Nm3, results: [{value: 150}, {value: 234}, {value: 184}]}]
        samples: [{flow: 11201}, {flow: 10984}, {flow: 11650}]
        hours: 8400
        pm10_basis: pulp-paper/tank-venturi
