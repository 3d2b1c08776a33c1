title: {es: Dioxinas y furanos de un cubilote de cobre, eu: Kobre-kubilote baten dioxinak eta furanoak}
source: {section: "2.3"}
heading: {es: Horno y depuración, eu: Labea eta arazketa}
unit: ug/kg
covers: {subject: melting, route: either}
activities:
  charge: {unit: t, usual: production, label: {es: "Carga total, con el coque y la caliza", eu: "Karga osoa, kokea eta kareharria barne"}}
columns:
  PCDD-F: {}
rows:
  - id: cupola
    label: {es: Cubilote con postcombustión y filtro de mangas, eu: "Kubilotea, errekuntza osagarriarekin eta mahuka-iragazkiarekin"}
    controlled: true
    covers: {route: ducted, reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PCDD-F: {low: 0.401, high: 5.812, notes: [charge, teq]}}
  - {id: other-furnaces, label: {es: Otros hornos, eu: Beste labe batzuk}, covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}, cells: {PCDD-F: unavailable}}
notes:
  charge:
    es: "El factor de dioxinas, de la EPA, es por kg de todo lo cargado: chatarra con plástico o sin él, coque y caliza. En el horno de origen, cerca del 22 % en peso de la chatarra llevaba plástico."
    eu: "Dioxinen faktorea EPArena da, eta karga osoaren kilogramo bakoitzeko ematen da: txatarra (plastikoduna zein plastikorik gabea), kokea eta kareharria. Faktorea lortzeko erabili zen labean, txatarraren % 22 inguruk (pisutan) zuen plastikoa."
    warn: true
  teq:
    es: La guía no dice que este factor esté en equivalentes tóxicos (TEQ), y el umbral sí lo está. Si es masa total de dioxinas, el resultado exagera los TEQ.
    eu: Gidak ez du esaten faktore hau baliokide toxikotan (TEQ) dagoenik; muga-balioa, ordea, hala dago. Faktorea dioxinen masa osoarena bada, emaitza benetako TEQ balioa baino handiagoa da.
    warn: true
