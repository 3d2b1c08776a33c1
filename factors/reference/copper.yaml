title: {es: Cobre secundario, eu: Bigarren mailako kobrea}
source: {publication: emep-eea, section: 2.C.7.a, table: "3-3"}
heading: {es: Proceso, eu: Prozesua}
unit: g/t
covers: {subject: melting, route: either}
activities:
  metal: {unit: t, usual: production, label: {es: Cobre producido, eu: Ekoitzitako kobrea}}
columns:
  TSP: {}
  PM10: {}
  PM2.5: {}
  SOx: {notes: [sulphur]}
  As: {}
  Cd: {}
  Cu: {}
  Ni: {}
  Pb: {}
  PCDD-F: {unit: ug/t, notes: [teq]}
  PCB: {unit: ug/t}
rows:
  - id: secondary
    label: {es: Fusión de chatarra, eu: Txatarra urtzea}
    controlled: true
    notes: [abated]
    cells:
      TSP: {typical: 320, low: 100, high: 1000}
      PM10: {typical: 250, low: 80, high: 800}
      PM2.5: {typical: 190, low: 60, high: 600}
      SOx: {typical: 1320, low: 500, high: 3500}
      As: {typical: 2, low: 0.5, high: 5}
      Cd: {typical: 2.3, low: 1.1, high: 4.6}
      Cu: {typical: 28, low: 8, high: 100}
      Ni: {typical: 0.13, low: 0.057, high: 0.17, notes: [nickel]}
      Pb: {typical: 24, low: 10, high: 60}
      PCDD-F: {typical: 50, low: 0.03, high: 800}
      PCB: {typical: 3.7, low: 2.4, high: 6}
notes:
  abated:
    es: La copia no dice con qué depuración. Su polvo es como el que la guía da tras un filtro de mangas. Un horno sin depurar emite de diez a cientos de veces más polvo, y con él más metales.
    eu: Kopiak ez du esaten zer arazketari dagokion. Hautsaren faktorea gidak mahuka-iragazkiarekin ematen duenaren antzekoa da. Arazketarik gabeko labe batek askoz hauts gehiago isurtzen du (hamar eta ehunka aldiz bitartean), eta, hautsarekin batera, metal gehiago.
    warn: true
  sulphur:
    es: El factor de SOx puede incluir el azufre del combustible. Si ya lo cuentas en la combustión, esa parte se cuenta dos veces.
    eu: Baliteke SOx faktoreak erregaiaren sufrea barne hartzea. Errekuntzan zenbatu baduzu, zati hori bi aldiz zenbatzen da.
    warn: true
  teq: {es: En equivalentes tóxicos (I-TEQ)., eu: Baliokide toxikotan (I-TEQ).}
corrections:
  nickel:
    status: doubtful
    printed: 0,13 g/Mg (0,057–0,17)
    text:
      es: El níquel del cobre secundario es más de cien veces menor que el del cobre en general, 14 g/t, aunque su polvo es el mismo. Se usa, pero se queda corto si fundes aleaciones con níquel.
      eu: Bigarren mailako kobrearen nikel-faktorea ez da iristen kobre orokorraren faktorearen (14 g/t) ehunenera, hautsarena berdina izan arren. Erabili egiten da, baina motz geratzen da nikeldun aleazioak urtzen badituzu.
