about:
  es: Astillero. Construye, repara, decapa o pinta buques.
  eu: Ontziola. Itsasontziak eraiki, konpondu, desugertu edo pintatzen ditu.
page: non-ippc/shipyards.md
at_hand:
  - es: La pintura y el diluyente gastados, con sus fichas técnicas, o el plan de gestión de disolventes.
    eu: Gastatutako pintura eta diluitzailea, fitxa teknikoekin, edo disolbatzaileak kudeatzeko plana.
  - {es: El disolvente entregado como residuo., eu: Hondakin gisa entregatutako disolbatzailea.}
  - {es: Las toneladas de abrasivo proyectadas al aire libre., eu: Aire zabalean zenbat tona urratzaile jaurti ziren.}
  - {es: "Los kilos de electrodo y de hilo de soldar, y su clase.", eu: "Soldatzeko zenbat kilo elektrodo eta hari gastatu ziren, eta zer klasetakoak."}
  - {es: Las facturas del gas y del gasóleo., eu: Gasaren eta gasolioaren fakturak.}
  - {es: "Los informes del laboratorio, y las horas que funcionó cada chimenea.", eu: "Laborategiaren txostenak, eta tximinia bakoitzaren funtzionamendu-orduak."}
processes:
  - kind: abrasive-blasting
    name: {es: Chorreado al aire libre, eu: Zorrotadaz garbitzea aire zabalean}
    answers: {place: open}
    example: {breeze: moderate, abrasive: 1500, antifouling: true}
  - kind: abrasive-blasting
    name: {es: Cabina de granallado, eu: Granailatze-kabina}
    point: F1
    usual: false
    answers: {place: cabin}
    example: {abatement: bag-filter}
  - kind: paint-shop
    name: {es: Pintado de los buques, eu: Itsasontziak pintatzea}
    answers: {work: ships}
    example: {known: kilos, kilos: 180000, content: 35, thinner: 7000, abatement: none, plan: {o6: 6000}}
  - {kind: paint-shop, name: {es: Taller de pintura, eu: Pintura-tailerra}, point: F2, usual: false, answers: {work: ships}}
  - {kind: degreasing, usual: false}
  - kind: welding
    example: {stick: e7018, stick_kg: 20000, solid: none, cored: e71t, cored_kg: 120000, submerged: none, abatement: none}
  - kind: boiler
    point: F3
    answers: {guide: non-ippc, fuels: [{fuel: natural-gas}]}
    example: {}
  - {kind: mobile-machinery, usual: false, answers: {fuels: [{fuel: diesel}]}}
  - {kind: generator, point: F4, usual: false, answers: {guide: non-ippc, machine: engine}}
example:
  name: {es: Astillero de ejemplo, eu: Adibideko ontziola}
  bills:
    natural-gas: {amount: 3000000, unit: kWh-gross}
  reports:
    - point: F1
      inputs:
        pollutants:
          - {pollutant: PM10, unit: mg/Nm3, standard: "UNE 77223:1997", results: [{value: 4}, {value: 5}, {value: 6}]}
        samples: [{flow: 12500}, {flow: 12500}, {flow: 12500}]
        hours: 4800
