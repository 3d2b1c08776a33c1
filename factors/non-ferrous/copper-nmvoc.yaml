title: {es: COVNM de los hornos de cobre, eu: Kobre-labeetako NMVOC}
source: {section: "2.3"}
heading: {es: Proceso y carga, eu: Prozesua eta karga}
unit: kg/t
# Section 2.3 applies a gas factor to what is "confined or not confined".
covers: {subject: melting, route: either}
activities:
  charge: {unit: t, usual: production, label: {es: Carga introducida, eu: Sartutako karga}}
columns:
  NMVOC: {}
rows:
  - {id: wire-burning, label: {es: Quemado de cables, eu: Kableak erretzea}, covers: {subject: scrap-treatment}, cells: {NMVOC: 0.3}}
  - group: {es: Fusión, eu: Urtzea}
  - {id: reverberatory, label: {es: "Reverbero, con cobre o con latón y bronce", eu: "Erreberbero-labea, kobrearekin edo letoi eta brontzearekin"}, cells: {NMVOC: 2.6}}
  - {id: rotary, label: {es: "Rotativo, con latón y bronce", eu: "Labe birakaria, letoi eta brontzearekin"}, cells: {NMVOC: 1.2}}
  - {id: cupola, label: {es: "Cubilote, con chatarra de cobre, sola o con latón", eu: "Kubilotea, kobre-txatarrarekin, bakarrik edo letoiarekin"}, cells: {NMVOC: 0.09}}
  - {id: crucible, label: {es: "Crisol, con latón y bronce", eu: "Arrago-labea, letoi eta brontzearekin"}, cells: {NMVOC: 3.35}}
notes:
  fuel: {es: No se sabe con qué combustible se obtuvieron., eu: Ez da jakina zer erregairekin lortu ziren.}
