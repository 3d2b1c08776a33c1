title: {es: Perforación de barrenos, eu: Lehergai-zuloak egitea}
source: {publication: ap-42, section: "11.9"}
heading: {es: Operación, eu: Eragiketa}
unit: kg/hole
abatement: true
covers: {subject: drilling, route: diffuse}
activities:
  holes: {unit: holes, usual: blast-holes, label: {es: Barrenos perforados, eu: Egindako zuloak}}
columns:
  TSP: {}
  PM10: {}
rows:
  - {id: hole, label: {es: Perforación, eu: Zulatzea}, controlled: true, cells: {TSP: 0.59, PM10: {value: 0.31, notes: [one-source]}}}
notes:
  coal:
    es: Se midió en la roca que cubre minas de carbón, no en canteras. Sustituye a la perforación por tonelada de la guía, y no se suma a ella.
    eu: Ikatz-meategietan neurtu zen, ikatza estaltzen duen harrian, eta ez harrobietan. Gidako zulatze-faktorea (tona bakoitzekoa) ordezten du; ez dira batzen.
    warn: true
  read-in:
    es: Las partículas totales coinciden en la guía de minerales del distrito de Mojave (1999), que cita la edición de 1995 y supone perforación húmeda, y en un inventario chileno de 2016.
    eu: Guztizko partikulak bat datoz bi dokumentutan. Bata Mojave barrutiko mineralen gida da (1999), 1995eko edizioa aipatzen duena eta hezean zulatzen dela suposatzen duena; bestea, Txileko 2016ko inbentario bat.
corrections:
  one-source:
    status: doubtful
    printed: 0,68 lb/hole
    text:
      es: Las PM10 de un barreno vienen solo de la guía de Mojave, pasadas a kilos. El inventario chileno toma como PM10 todas las partículas.
      eu: Zulo bakoitzeko PM10 faktorea Mojaveko gidatik bakarrik dator, kilotara pasatuta. Txileko inbentarioak guztizko partikulak hartzen ditu PM10 gisa.
