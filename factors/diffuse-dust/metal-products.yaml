title: {es: "Productos metálicos, por tonelada producida", eu: "Produktu metalikoak, ekoitzitako tonako"}
source: {section: "6", table: "13"}
heading: {es: Proceso, eu: Prozesua}
unit: kg/t
abatement: true
covers: {subject: bulk-solids, route: diffuse}
activities:
  metal: {unit: t, label: {es: Metal producido, eu: Ekoitzitako metala}}
columns:
  TSP: {notes: [total-dust]}
  PM10: {notes: [total-dust]}
rows:
  - id: all
    label: {es: "Almacenamiento, manejo y transporte", eu: "Biltegiratzea, maneiatzea eta garraiatzea"}
    cells: {TSP: 1, PM10: unavailable}
notes:
  total-dust:
    warn: true
    es: El factor por tonelada de metal es de partículas totales. La guía no da su parte de PM10, y no debe notificarse como PM10.
    eu: Metalaren tona bakoitzeko faktorea guztizko partikulei dagokie. Gidak ez du esaten zer zati den PM10, eta emaitza ez da PM10 gisa jakinarazi behar.
