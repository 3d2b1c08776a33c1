about:
  es: Fábrica de papel o de cartón, con pasta comprada, mecánica o de papel recuperado.
  eu: Paper- edo kartoi-fabrika. Erositako orea, ore mekanikoa edo paper berreskuratuaren orea erabiltzen du.
page: pulp-paper/process.md#stages
at_hand:
  - {es: Las facturas del gas y de los demás combustibles., eu: Gasaren eta gainerako erregaien fakturak.}
  - {es: "Qué parte del combustible quemó cada caldera, turbina, motor o secador.", eu: "Galdara, turbina, motor edo lehorgailu bakoitzean erregaiaren zer zati erre zen."}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
  - {es: "Si tienes vertedero, sus años de uso y las toneladas que recibe.", eu: "Hondakindegia baduzu, zenbat urtez erabili den eta zenbat tona hartzen dituen."}
  - {es: "El informe verificado de CO₂, si estás en el comercio de derechos de emisión.", eu: "CO₂-aren txosten egiaztatua, emisio-eskubideen salerosketan bazaude."}
processes:
  - kind: boiler
    name: {es: Caldera de vapor, eu: Lurrun-galdara}
    point: F1
    answers: {guide: pulp-paper, fuels: [{fuel: natural-gas}]}
    example: {fuels: [{fuel: natural-gas, share: 30}]}
  - kind: generator
    point: F2
    usual: false
    answers: {guide: pulp-paper, fuels: [{fuel: natural-gas}]}
    example: {machine: turbine, fuels: [{fuel: natural-gas, share: 60}]}
  - kind: paper-dryer
    point: F3
    usual: false
    answers: {fuels: [{fuel: natural-gas}]}
    example: {}
  - kind: boiler
    name: {es: Caldera de cortezas, eu: Azalen galdara}
    point: F4
    usual: false
    answers: {guide: pulp-paper, fuels: [{fuel: bark}]}
  - {kind: mechanical-pulping, usual: false}
  - kind: mill-landfill
    usual: false
    example: {tipped: 6000, solids: 40, methane: {years_since_opening: 25, years_since_closure: 5}}
example:
  name: {es: Papelera de ejemplo, eu: Adibideko paper-fabrika}
  bills:
    natural-gas: {amount: 250000, unit: MWh-gross}
  reports:
    - point: F1
      inputs:
        pollutants:
          - {pollutant: NOx, unit: mg/Nm3, results: [{value: 95}, {value: 110}, {value: 101}]}
          - {pollutant: CO, unit: mg/Nm3, results: [{value: 14}, {value: 18}, {value: 13}]}
        flow: 12000
        hours: 8000
