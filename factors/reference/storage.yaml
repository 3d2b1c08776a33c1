title: {es: Almacenamiento y manejo de graneles, eu: Solteko gaiak biltegiratzea eta maneiatzea}
source: {publication: emep-eea, section: "2.A.5.c, 2.C.7.d"}
heading: {es: Proceso, eu: Prozesua}
unit: t/ha/year
abatement: true
covers: {subject: storage, route: diffuse}
activities:
  area: {unit: ha, label: {es: Superficie de acopio, eu: Pilen azalera}}
  handled: {unit: t, label: {es: Material manejado, eu: Maneiatutako materiala}}
columns:
  TSP: {}
  PM10: {}
  PM2.5: {}
rows:
  - group: {es: Productos minerales, eu: Produktu mineralak}
  - id: minerals
    label: {es: Almacenamiento sin medidas, eu: "Biltegiratzea, neurri zuzentzailerik gabe"}
    source: {publication: emep-eea, section: 2.A.5.c, table: "3-2"}
    cells:
      TSP: {typical: 16.4, low: 8.2, high: 32.8}
      PM10: {typical: 8.2, low: 4.1, high: 16.4}
      PM2.5: {typical: 0.82, low: 0.41, high: 1.64}
  - id: minerals-controlled
    label: {es: Almacenamiento con medidas, eu: Neurri zuzentzaileekin biltegiratzea}
    source: {publication: emep-eea, section: 2.A.5.c, table: "3-3"}
    controlled: true
    cells:
      TSP: {typical: 1.64, low: 0.62, high: 3.28, notes: [low-end]}
      PM10: {typical: 0.82, low: 0.41, high: 1.64}
      PM2.5: {typical: 0.082, low: 0.041, high: 0.164}
  - id: minerals-handling
    label: {es: Manejo sin medidas, eu: "Maneiatzea, neurri zuzentzailerik gabe"}
    source: {publication: emep-eea, section: 2.A.5.c, table: "3-4"}
    unit: g/t
    covers: {subject: handling}
    cells:
      TSP: {typical: 12, low: 6, high: 24}
      PM10: {typical: 6, low: 3, high: 12}
      PM2.5: {typical: 0.6, low: 0.3, high: 1.2}
  - group: {es: Mineral de hierro, eu: Burdin minerala}
  - id: ore
    label: {es: Almacenamiento sin medidas, eu: "Biltegiratzea, neurri zuzentzailerik gabe"}
    source: {publication: emep-eea, section: 2.C.7.d, table: "3-2"}
    notes: [unlabelled]
    cells:
      TSP: {typical: 8.2, low: 4.1, high: 16.4}
      PM10: {typical: 4.1, low: 2.1, high: 8.2}
      PM2.5: {typical: 0.41, low: 0.21, high: 0.84}
  - id: ore-controlled
    label: {es: Almacenamiento con medidas, eu: Neurri zuzentzaileekin biltegiratzea}
    source: {publication: emep-eea, section: 2.C.7.d, table: "3-3"}
    controlled: true
    notes: [unlabelled]
    cells:
      TSP: {typical: 0.82, low: 0.41, high: 1.64}
      PM10: {typical: 0.41, low: 0.21, high: 0.82}
      PM2.5: {typical: 0.041, low: 0.021, high: 0.082}
  - id: ore-handling
    label: {es: Manejo sin medidas, eu: "Maneiatzea, neurri zuzentzailerik gabe"}
    source: {publication: emep-eea, section: 2.C.7.d, table: "3-4"}
    unit: g/t
    notes: [unlabelled]
    covers: {subject: handling}
    cells:
      TSP: {typical: 4, low: 2, high: 8}
      PM10: {typical: 2, low: 1, high: 4}
      PM2.5: {typical: 0.2, low: 0.1, high: 0.4}
notes:
  unlabelled:
    es: La copia no dice qué filas del mineral de hierro llevan medidas. Se sabe por la guía de polvo difuso, que da las mismas PM10.
    eu: Kopiak ez du esaten burdin mineralaren zein errenkadatan dauden neurri zuzentzaileak. Hauts lausoaren gidari esker dakigu, PM10 balio berak ematen baititu.
corrections:
  low-end:
    status: doubtful
    printed: 0,62–3,28 ton/ha/year
    text:
      es: El extremo bajo de las partículas totales de un acopio de minerales con medidas parece una errata de 0,82, pues los demás intervalos van de la mitad al doble. Se usa como viene, y no cambia el valor típico.
      eu: "Neurri zuzentzaileak dituzten mineral-piletan, guztizko partikulen beheko muturrak akatsa dirudi: 0,82 behar luke, gainerako tarteak erditik bikoitzera baitoaz. Datorren bezala erabiltzen da, eta ez du ohiko balioa aldatzen."
