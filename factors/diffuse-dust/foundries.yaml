title: {es: "Procesos auxiliares de la fundición férrea, sin depuración", eu: "Burdin galdaketako prozesu osagarriak, arazketarik gabe"}
source: {section: "6", table: "8"}
heading: {es: Proceso, eu: Prozesua}
unit: kg/t
abatement: true
covers: {subject: foundry-handling, route: either}
activities:
  metal: {unit: t, usual: production, label: {es: Metal líquido, eu: Metal likidoa}}
  sand: {unit: t, usual: production, label: {es: Arena manipulada, eu: Manipulatutako harea}}
columns:
  PM10: {}
  TSP: {}
rows:
  - group: {es: Acero, eu: Altzairua}
  - {id: steel-charge, label: {es: Manipulación de la carga, eu: Karga manipulatzea}, activity: metal, cells: {PM10: 0.18, TSP: unavailable}}
  - id: steel-sand
    label: {es: Manipulación de arena para moldes y machos, eu: Moldeetarako eta arretarako harea manipulatzea}
    activity: sand
    notes: [sand]
    cells: {PM10: 0.27, TSP: unavailable}
  - group: {es: Fundición gris, eu: Burdinurtu grisa}
  - id: iron-charge
    label: {es: Manipulación y calentamiento de carga y chatarra, eu: Karga eta txatarra manipulatzea eta berotzea}
    activity: metal
    cells: {PM10: 0.18, TSP: unavailable}
  - id: iron-sand
    label: {es: Manipulación de arena, eu: Harea manipulatzea}
    activity: sand
    notes: [sand]
    cells: {PM10: unavailable, TSP: {value: 1.8, notes: [total-dust]}}
notes:
  sand:
    warn: true
    es: El factor de la arena es por tonelada de arena manipulada, no de metal.
    eu: Harearen faktorea manipulatutako harearen tona bakoitzeko da, ez metalaren tona bakoitzeko.
  total-dust:
    warn: true
    es: El factor de la arena de fundición gris es de partículas totales, aunque la guía lo pone en una tabla de PM10.
    eu: Burdinurtu griseko harearen faktorea guztizko partikulei dagokie, gidak PM10 partikulen taula batean jartzen badu ere.
  basque-country:
    es: La guía encabeza estos factores con «EAE», la sigla en euskera de la Comunidad Autónoma del País Vasco.
    eu: Gidak «EAE» jartzen du faktore hauen goiburuan, hau da, Euskal Autonomia Erkidegoa.
