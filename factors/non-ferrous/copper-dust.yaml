title: {es: Partículas de la fusión y el refino del cobre, eu: Kobrea urtzean eta fintzean sortutako partikulak}
source: {section: "2.3", table: "3"}
heading: {es: Carga y depuración, eu: Karga eta arazketa}
unit: kg/t
# Section 2.3 leaves fugitive emissions out, so a furnace's factor is ducted even with no abatement.
covers: {subject: melting, route: ducted}
activities:
  charge: {unit: t, usual: production, label: {es: Carga introducida, eu: Sartutako karga}}
columns:
  PM10: {}
  TSP: {notes: [one-column]}
# Where PM10 equals total dust, `&name` marks the printed figure and `*name` repeats it.
# The reference is abated, so a furnace with no abatement takes only its dioxins. It is per tonne produced, which the
# charge exceeds. Its nickel is doubtful and its SOx may be the fuel's, so neither is linked.
rows:
  - {id: drying, label: {es: Secado, eu: Lehortzea}, covers: {subject: scrap-treatment, route: either}, cells: {PM10: unavailable, TSP: unavailable}}

  - group: {es: Cubilote, eu: Kubilotea}
  - id: cupola-wire-uncontrolled
    label: {es: "Cable de cobre aislado, sin depuración", eu: "Kobrezko kable isolatua, arazketarik gabe"}
    notes: [copper-iron]
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 105.6, TSP: unavailable}
  - id: cupola-wire-precipitator
    label: {es: "Cable de cobre aislado, con electrofiltro", eu: "Kobrezko kable isolatua, elektroiragazkiarekin"}
    controlled: true
    notes: [copper-iron]
    covers: {reference: {charge: &abated [reference/copper/secondary/TSP, reference/copper/secondary/PM10, reference/copper/secondary/As, reference/copper/secondary/Cd, reference/copper/secondary/Cu, reference/copper/secondary/Pb, reference/copper/secondary/PCDD-F]}}
    cells: {TSP: {at_most: &cupola-wire 5}, PM10: {at_most: *cupola-wire, notes: [all-fine]}}
  - id: cupola-scrap-uncontrolled
    label: {es: "Chatarra de cobre y latón, sin depuración", eu: "Kobre- eta letoi-txatarra, arazketarik gabe"}
    notes: [copper-iron]
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 32.1, TSP: unavailable}
  - id: cupola-scrap-precipitator
    label: {es: "Chatarra de cobre y latón, con electrofiltro", eu: "Kobre- eta letoi-txatarra, elektroiragazkiarekin"}
    controlled: true
    notes: [copper-iron]
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: &cupola-scrap 1.2}, PM10: {at_most: *cupola-scrap, notes: [all-fine]}}

  - group: {es: Horno de reverbero (cobre blíster), eu: Erreberbero-labea (blister kobrea)}
  - id: reverberatory-copper-uncontrolled
    label: {es: "Cobre, sin depuración", eu: "Kobrea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 2.5, TSP: unavailable}
  - id: reverberatory-copper-filter
    label: {es: "Cobre, con filtro de mangas", eu: "Kobrea, mahuka-iragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: &reverberatory-copper 0.2}, PM10: {at_most: *reverberatory-copper, notes: [all-fine]}}
  - id: reverberatory-brass-uncontrolled
    label: {es: "Latón y bronce, sin depuración", eu: "Letoia eta brontzea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 10.8, TSP: unavailable}
  - id: reverberatory-brass-filter
    label: {es: "Latón y bronce, con filtro de mangas", eu: "Letoia eta brontzea, mahuka-iragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: &reverberatory-brass 1.3}, PM10: {at_most: *reverberatory-brass, notes: [all-fine]}}

  - group: {es: Horno de crisol, eu: Arrago-labea}
  - id: crucible-brass-uncontrolled
    label: {es: "Latón y bronce, sin depuración", eu: "Letoia eta brontzea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 6.2, TSP: unavailable}
  - id: crucible-brass-precipitator
    label: {es: "Latón y bronce, con electrofiltro", eu: "Letoia eta brontzea, elektroiragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: 0.5}, PM10: {value: unavailable, notes: [total-only]}}

  - group: {es: Horno de arco eléctrico, eu: Arku elektrikoko labea}
  - id: arc-copper-uncontrolled
    label: {es: "Cobre, sin depuración", eu: "Kobrea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 2.5, TSP: unavailable}
  - id: arc-copper-filter
    label: {es: "Cobre, con filtro de mangas", eu: "Kobrea, mahuka-iragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: 0.5}, PM10: {value: unavailable, notes: [total-only]}}
  - id: arc-brass-uncontrolled
    label: {es: "Latón y bronce, sin depuración", eu: "Letoia eta brontzea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 3.2, TSP: unavailable}
  - id: arc-brass-filter
    label: {es: "Latón y bronce, con filtro de mangas", eu: "Letoia eta brontzea, mahuka-iragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: 3}, PM10: {value: unavailable, notes: [total-only]}}

  - group: {es: Horno de inducción, eu: Indukzio-labea}
  - id: induction-copper-uncontrolled
    label: {es: "Cobre, sin depuración", eu: "Kobrea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 3.25, TSP: unavailable}
  - id: induction-copper-filter
    label: {es: "Cobre, con filtro de mangas", eu: "Kobrea, mahuka-iragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: 0.25}, PM10: {value: unavailable, notes: [total-only]}}
  - id: induction-brass-uncontrolled
    label: {es: "Latón y bronce, sin depuración", eu: "Letoia eta brontzea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 10, TSP: unavailable}
  - id: induction-brass-filter
    label: {es: "Latón y bronce, con filtro de mangas", eu: "Letoia eta brontzea, mahuka-iragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: 0.35}, PM10: {value: unavailable, notes: [total-only]}}

  - group: {es: Horno rotativo, eu: Labe birakaria}
  - id: rotary-brass-uncontrolled
    label: {es: "Latón y bronce, sin depuración", eu: "Letoia eta brontzea, arazketarik gabe"}
    covers: {reference: {charge: [reference/copper/secondary/PCDD-F]}}
    cells: {PM10: 88.3, TSP: unavailable}
  - id: rotary-brass-precipitator
    label: {es: "Latón y bronce, con electrofiltro", eu: "Letoia eta brontzea, elektroiragazkiarekin"}
    controlled: true
    covers: {reference: {charge: *abated}}
    cells: {TSP: {at_most: 7}, PM10: {value: unavailable, notes: [total-only]}}
notes:
  one-column:
    es: La guía trae una sola columna. Sus cifras sin depuración son PM10; las que llevan «<» son un máximo de partículas totales.
    eu: Gidak zutabe bakarra du. Arazketarik gabeko zifrak PM10 dira; «<» dutenak, guztizko partikulen gehienezko balioak.
  all-fine:
    es: En el cubilote y en el reverbero de cobre, la guía toma como PM10 todas las partículas que pasan la depuración. El factor es un máximo, y el resultado también.
    eu: Kubilotean eta kobrearen erreberbero-labean, gidak PM10 gisa hartzen ditu arazketaren ondoren geratzen diren guztizko partikulak. Faktorea gehienezko balioa da, eta emaitza ere bai.
    warn: true
  total-only:
    es: Para este horno con depuración, la guía da solo partículas totales y no dice qué parte es PM10. Las PM10 faltan, aunque no pueden superar esa cifra.
    eu: Arazketa duen labe honetarako, gidak guztizko partikulak bakarrik ematen ditu, eta ez du esaten zer zati den PM10. PM10 emisioa falta da, baina ezin du zifra hori gainditu.
    warn: true
corrections:
  copper-iron:
    status: confirmed
    printed: {es: Cobre hierro, eu: "«Cobre hierro» (kobrea burdina)"}
    text:
      es: Las filas que la tabla 3 llama «Cobre hierro» son las del cubilote. El texto que la precede le atribuye esas mismas cargas.
      eu: 3. taulak «Cobre hierro» izenarekin dakartzan errenkadak kubilotearenak dira. Taularen aurreko testuak karga horiek berak esleitzen dizkio kubiloteari.
