about:
  es: Semitransformados de cobre. Funde cobre o sus aleaciones, y hace alambrón, laminados o tubos.
  eu: Kobrezko erdi-transformatuak. Kobrea edo haren aleazioak urtzen ditu, eta hagaxka, ijetziak edo hodiak egiten ditu.
page: non-ferrous/copper.md#products
at_hand:
  - {es: "Las toneladas que se cargaron en cada horno, y de qué material.", eu: "Labe bakoitzean zenbat tona kargatu ziren, eta zer material."}
  - {es: Las facturas del gas y de los demás combustibles., eu: Gasaren eta gainerako erregaien fakturak.}
  - {es: "Si usas disolventes, los kilos que gastaste y los que se fueron en los residuos.", eu: "Disolbatzaileak erabiltzen badituzu, zenbat kilo gastatu zenituen eta zenbat joan ziren hondakinetan."}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
  - {es: "El análisis del polvo de los filtros, para los metales que no se midieron.", eu: "Iragazkietako hautsaren analisia, neurtu ez ziren metalak kalkulatzeko."}
processes:
  - kind: copper-furnace
    name: {es: Horno de fusión, eu: Urtze-labea}
    point: F1
    example: {furnace: shaft, charge: pure, abatement: none, tonnes: 80000, burner: [{fuel: natural-gas, share: 80}]}
  - kind: copper-furnace
    name: {es: Horno de mantenimiento, eu: Mantentze-labea}
    point: F2
    usual: false
  - kind: metal-solvents
    name: {es: "Disolventes de la laminación, el estirado o el trefilado", eu: "Ijezteko, luzatzeko edo trefilatzeko disolbatzaileak"}
    example: {balance: {substance: PER, i1: 6000, o6: 4500, o1: 0}}
  - kind: boiler
    name: {es: Horno de tratamiento térmico, eu: Tratamendu termikoko labea}
    point: F3
    answers: {guide: non-ferrous, fuels: [{fuel: natural-gas}]}
    example: {}
  - {kind: sand-moulding, usual: false}
  - {kind: boiler, point: F4, usual: false, answers: {guide: non-ferrous, fuels: [{fuel: natural-gas}]}}
  - {kind: generator, point: F5, usual: false, answers: {guide: non-ferrous}}
example:
  name: {es: Fábrica de alambrón de ejemplo, eu: Adibideko hagaxka-fabrika}
  bills:
    natural-gas: {amount: 35000, unit: MWh-gross}
  reports:
    - point: F1
      inputs:
        pollutants:
          - {pollutant: TSP, unit: mg/Nm3, results: [{value: 8}, {value: 11}, {value: 8}]}
          - {pollutant: CO, unit: mg/Nm3, results: [{value: 850}, {value: 1000}, {value: 910}]}
        flow: 15000
        hours: 6000
        pm10_basis: non-ferrous/cupola-uncontrolled
