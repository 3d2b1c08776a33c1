title: {es: Pintado de barcos, eu: Ontziak pintatzea}
source: {publication: emep-eea, section: 2.D.3.d, table: "3-15"}
heading: {es: Actividad, eu: Jarduera}
unit: g/m2
covers: {subject: solvent-loss, route: either}
activities:
  area: {unit: m2, usual: painted-area, label: {es: Superficie pintada, eu: Pintatutako azalera}}
columns:
  NMVOC: {}
rows:
  - {id: boats, label: {es: Construcción naval, eu: Ontzigintza}, cells: {NMVOC: {typical: 125, low: 100, high: 150}}}
notes:
  coats:
    es: La copia no dice si cada capa cuenta como otra superficie, ni con qué pintura o depuración se obtuvo el factor.
    eu: Kopiak ez du esaten geruza bakoitza aparteko azaleratzat hartzen den, ezta faktorea zer pinturarekin edo arazketarekin lortu zen ere.
    warn: true
