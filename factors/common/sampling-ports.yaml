title: {es: Reglas para situar los orificios de muestreo, eu: Laginketa-zuloak kokatzeko arauak}
source: {guide: pulp-paper, section: {es: anexo III, eu: III. eranskina}}
also_in:
  - {guide: non-ferrous, section: {es: anexo III, eu: III. eranskina}}
  - {guide: non-ippc, section: {es: anexo II, eu: II. eranskina}}
heading: {es: Regla, eu: Araua}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - group: {es: "Distancias, en diámetros (D)", eu: "Distantziak, diametrotan (D)"}
  - {id: ideal-l1, label: {es: L1 ideal a partir de, eu: "L1 egokiena, gutxienez"}, cells: {value: {value: 8, unit: D}}}
  - {id: ideal-l2, label: {es: L2 ideal a partir de, eu: "L2 egokiena, gutxienez"}, cells: {value: {value: 2, unit: D}}}
  - {id: refused-l1, label: {es: L1 no admitida hasta, eu: L1 ez da onartzen balio honetaraino}, notes: [either], cells: {value: {value: 2, unit: D}}}
  - {id: refused-l2, label: {es: L2 no admitida hasta, eu: L2 ez da onartzen balio honetaraino}, notes: [either], cells: {value: {value: 0.5, unit: D}}}
  - {id: ratio, label: {es: L1/L2 que se busca al acortarlas, eu: Distantziak laburtzean bilatu beharreko L1/L2}, cells: {value: 4}}
  - group: {es: Número de orificios, eu: Zulo kopurua}
  - {id: ports-round, label: {es: Chimenea circular, eu: Tximinia zirkularra}, cells: {value: 2}}
  - {id: ports-rectangular, label: {es: Chimenea rectangular, eu: Tximinia laukizuzena}, cells: {value: 3}}
  - {id: ports-narrow, label: {es: Chimenea estrecha, eu: Tximinia estua}, cells: {value: 1}}
  - {id: narrow, label: {es: Es estrecha con un diámetro menor de, eu: Estua da diametroa hau baino txikiagoa bada}, cells: {value: {value: 0.7, unit: m}}}
  - group: {es: Tamaño habitual, eu: Ohiko tamaina}
  - {id: door-width, label: {es: Lado menor de la puerta, eu: Atearen alde txikia}, cells: {value: {value: 150, unit: mm}}}
  - {id: door-height, label: {es: Lado mayor de la puerta, eu: Atearen alde handia}, cells: {value: {value: 200, unit: mm}}}
  - {id: port-diameter, label: {es: Diámetro mínimo del orificio, eu: Zuloaren gutxieneko diametroa}, cells: {value: {value: 100, unit: mm}}}
  - {id: port-projection, label: {es: Saliente hacia fuera, eu: Kanporako irtengunea}, cells: {value: {value: 40, unit: mm}}}
  - {id: plate-thickness, label: {es: Espesor que debe superar la chapa, eu: Txapak gainditu behar duen lodiera}, notes: [drawing], cells: {value: {value: 5, unit: mm}}}
  - {id: plate-margin, label: {es: Exceso de la chapa sobre la brida, eu: Txapa brida baino zenbat handiagoa den}, notes: [drawing], cells: {value: {value: 50, unit: mm}}}
notes:
  drawing:
    es: Es un rótulo de la figura 2, en la edición en euskera de la guía de pasta y papel.
    eu: Orearen eta paperaren gidaren euskarazko edizioan ageri da, 2. irudian.
corrections:
  either:
    status: doubtful
    printed: {es: "L1 ≤ 2D y L2 ≤ 0,5D", eu: "L1 ≤ 2D eta L2 ≤ 0,5D"}
    text:
      es: La guía no aclara si, para rechazar una posición, deben quedarse cortas las dos distancias. Aquí basta con una, que es la lectura prudente.
      eu: Gidak ez du argitzen kokapen bat baztertzeko bi distantziek izan behar duten motzegiak, ala nahikoa den bat izatea. Hemen nahikoa da bat, hori baita irakurketa zuhurrena.
