title: {es: Partículas de los procesos del aluminio, eu: Aluminioaren prozesuetako partikulak}
source: {section: "3.3", table: "7"}
heading: {es: Proceso y depuración, eu: Prozesua eta arazketa}
unit: kg/t
activity: aluminium
# Section 3.3 leaves fugitive emissions out, so a furnace's factor is ducted even with no abatement.
# HF heads a column of tables 5 and 6.
covers: {subject: melting, route: ducted}
activities:
  aluminium: {unit: t, usual: production, label: {es: Aluminio procesado, eu: Prozesatutako aluminioa}}
  chlorine: {unit: t, usual: minor-tonnes, label: {es: Cloro utilizado, eu: Erabilitako kloroa}}
  shot: {unit: t, usual: minor-tonnes, label: {es: Granalla utilizada, eu: Erabilitako granaila}}
columns:
  PM10: {}
  TSP: {notes: [one-column]}
# The reference's dust is unabated, so a furnace with abatement takes only its dioxins. It is per tonne produced.
rows:
  - id: scrap-treatment
    label: {es: "Trituración, molienda y separación magnética de chatarra", eu: "Txatarra birrintzea, ehotzea eta magnetikoki bereiztea"}
    notes: [relevant]
    covers: {subject: scrap-treatment, route: either}
    cells: {PM10: unavailable, TSP: unavailable}
  - {id: casting, label: {es: Colada en moldes, eu: Moldeetan galdatzea}, notes: [slight], covers: {subject: casting, route: either}, cells: {PM10: unavailable, TSP: unavailable}}

  - group: {es: Fusión y refino en reverbero, eu: Erreberbero-labean urtzea eta fintzea}
  - {id: reverberatory-uncontrolled, label: {es: Sin depuración, eu: Arazketarik gabe}, covers: {emits: [HF], reference: {aluminium: [reference/aluminium/secondary]}}, cells: {PM10: 1.3, TSP: unavailable}}
  - id: reverberatory-filter
    label: {es: Con filtro de mangas, eu: Mahuka-iragazkiarekin}
    controlled: true
    covers: {emits: [HF], reference: {aluminium: [reference/aluminium/secondary/PCDD-F]}}
    cells: {TSP: {at_most: 0.65, notes: [coated]}, PM10: {value: unavailable, notes: [total-only]}}
  - id: reverberatory-precipitator
    label: {es: Con electrofiltro, eu: Elektroiragazkiarekin}
    controlled: true
    covers: {emits: [HF], reference: {aluminium: [reference/aluminium/secondary/PCDD-F]}}
    cells: {TSP: {at_most: 0.65}, PM10: {value: unavailable, notes: [total-only]}}

  - group: {es: Fusión y refino en crisol, eu: Arragoan urtzea eta fintzea}
  - id: crucible-uncontrolled
    label: {es: Sin depuración, eu: Arazketarik gabe}
    covers: {emits: [HF], reference: {aluminium: [reference/aluminium/secondary]}}
    cells: {TSP: 0.95, PM10: {value: unavailable, notes: [total-only]}}

  - group: {es: Cloración para quitar el magnesio, eu: Magnesioa kentzeko klorazioa}
  - {id: chlorination-uncontrolled, label: {es: Sin depuración, eu: Arazketarik gabe}, activity: chlorine, covers: {subject: melt-treatment}, cells: {PM10: 266, TSP: unavailable}}
  - id: chlorination-filter
    label: {es: Con filtro de mangas, eu: Mahuka-iragazkiarekin}
    activity: chlorine
    controlled: true
    covers: {subject: melt-treatment}
    cells: {TSP: {at_most: 25}, PM10: {value: unavailable, notes: [total-only]}}

  - group: {es: Granallado con granalla de acero, eu: Altzairuzko granailarekin granailatzea}
  - id: shot-blasting-filter
    label: {es: Con filtro de mangas, eu: Mahuka-iragazkiarekin}
    activity: shot
    controlled: true
    covers: {subject: shot-blasting}
    cells: {TSP: 0.69, PM10: {value: unavailable, notes: [total-only]}}
notes:
  one-column:
    es: La guía trae una sola columna, y señala con una nota las cifras que son partículas totales. Las demás son PM10.
    eu: Gidak zutabe bakarra du, eta ohar batez adierazten du zein zifra diren guztizko partikulenak. Gainerakoak PM10 dira.
  relevant:
    es: El tratamiento de la chatarra no tiene factor, pero la guía advierte de que su polvo es importante.
    eu: Txatarraren tratamenduak ez du faktorerik, baina gidak ohartarazten du hauts asko sortzen duela.
    warn: true
  slight:
    es: La colada no tiene factor. Según la guía, emite muy poco polvo.
    eu: Galdaketak ez du faktorerik. Gidaren arabera, oso hauts gutxi isurtzen du.
    warn: true
  coated:
    es: Con mangas recubiertas puede ser menor.
    eu: Mahuka estaliekin txikiagoa izan daiteke.
  total-only:
    es: Para este proceso, la guía da solo partículas totales y no dice qué parte es PM10. Las PM10 faltan, aunque no pueden superar esa cifra.
    eu: Prozesu honetarako, gidak guztizko partikulak bakarrik ematen ditu, eta ez du esaten zer zati den PM10. PM10 emisioa falta da, baina ezin du zifra hori gainditu.
    warn: true
