title: {es: Almacenamiento y manejo de productos metálicos, eu: Produktu metalikoak biltegiratzea eta maneiatzea}
source: {section: "6", table: "11"}
heading: {es: Proceso, eu: Prozesua}
abatement: true
covers: {subject: storage, route: diffuse}
activities:
  area: {unit: ha, label: {es: Superficie de acopio, eu: Pilen azalera}}
  handled: {unit: t, label: {es: Material manejado, eu: Maneiatutako materiala}}
columns:
  PM10: {}
  TSP: {notes: [no-total-dust]}
  origin: {type: text, label: {es: Origen, eu: Jatorria}}
rows:
  - id: storage
    label: {es: Almacenamiento sin medidas, eu: "Biltegiratzea, neurri zuzentzailerik gabe"}
    unit: t/ha/year
    covers: {reference: {area: [reference/storage/ore]}}
    cells: {PM10: 4.1, TSP: unavailable, origin: EPA (2006)}
  - id: storage-controlled
    label: {es: Almacenamiento con aspersores y cubrición, eu: "Biltegiratzea, ihinztagailuekin eta estalita"}
    controlled: true
    unit: t/ha/year
    covers: {reference: {area: [reference/storage/ore-controlled]}}
    cells: {PM10: 0.41, TSP: unavailable, origin: EPA (2006)}
  - id: handling
    label: {es: Manejo sin medidas, eu: "Maneiatzea, neurri zuzentzailerik gabe"}
    unit: g/t
    covers: {subject: handling, reference: {handled: [reference/storage/ore-handling]}}
    cells: {PM10: 2, TSP: unavailable, origin: Vrins (1999)}
notes:
  no-total-dust:
    es: La guía solo da PM10. Las partículas totales son al menos esas, y esta fuente figura como ausente de su suma.
    eu: Gidak PM10 bakarrik ematen du. Guztizko partikulak gutxienez horrenbeste dira, eta haien baturan iturri hau falta dela adierazten da.
