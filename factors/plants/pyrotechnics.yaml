about:
  es: Fábrica de pirotecnia. Hace fuegos artificiales, bengalas u otros artificios.
  eu: Piroteknia-fabrika. Su artifizialak, bengalak edo antzekoak egiten ditu.
page: non-ippc/pyrotechnics.md
at_hand:
  - {es: "Las toneladas fabricadas, y las quemadas en pruebas o para destruirlas.", eu: "Zenbat tona fabrikatu ziren, eta zenbat erre ziren probetan edo suntsitzeko."}
  - {es: Las facturas del combustible de las calderas y los secaderos., eu: Galdaren eta lehorgailuen erregaiaren fakturak.}
  - {es: "Las compras de disolventes, si se usan.", eu: "Disolbatzaileen erosketak, erabiltzen badira."}
processes:
  - kind: pyrotechnics
    example: {made: 120, burning: open, burned: 4}
  - kind: boiler
    point: F1
    answers: {guide: non-ippc, fuels: [{fuel: gas-oil}]}
    example: {}
  - {kind: paint-shop, name: {es: Uso de disolventes, eu: Disolbatzaileen erabilera}, usual: false, answers: {work: other}}
  - {kind: generator, point: F2, usual: false, answers: {guide: non-ippc, machine: engine}}
example:
  name: {es: Pirotecnia de ejemplo, eu: Adibideko piroteknia-fabrika}
  bills:
    gas-oil: {amount: 500, unit: GJ}
