title: {es: Distancias que influyen en el grupo, eu: Taldean eragina duten distantziak}
source: {section: "4", table: "4"}
heading: {es: Efecto, eu: Ondorioa}
columns:
  distance: {unit: m, label: {es: A menos de, eu: Hau baino gertuago}}
rows:
  - id: mining
    label: {es: La minería junto a una población es del grupo B, eu: Herrigune ondoko meatzaritza B taldekoa da}
    cells: {distance: 500}
  - id: raised
    label: {es: El grupo puede subir junto a una población o un espacio protegido, eu: Taldea igo daiteke herrigune edo gune babestu baten ondoan}
    cells: {distance: 500}
