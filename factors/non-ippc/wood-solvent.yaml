title: {es: Madera tratada con protector en disolvente orgánico, eu: Disolbatzaile organikodun babesgarriz tratatutako zura}
source: {section: "7.3", table: "16"}
heading: {es: Control, eu: Kontrola}
unit: g/kg
# Section 7.2.2: the vapours may be fugitive or captured.
covers: {subject: solvent-loss, route: either}
activities:
  solvent: {unit: kg, usual: consumable, label: {es: Disolvente consumido, eu: Kontsumitutako disolbatzailea}}
columns:
  NMVOC: {}
# The reference is per kg of preservative. This row has no gap, so the link only sets the two side by side.
rows:
  - {id: uncontrolled, label: {es: Sin control, eu: Kontrolik gabe}, quality: C, covers: {reference: {solvent: [reference/wood/solvent]}}, cells: {NMVOC: 900}}
  - {id: managed, label: {es: Con PGD, eu: PGDarekin}, quality: D, controlled: true, notes: [pgd], cells: {NMVOC: 855}}
  - {id: enclosed, label: {es: Con PGD y confinamiento, eu: PGDarekin eta konfinatuta}, quality: D, controlled: true, notes: [pgd], cells: {NMVOC: 280}}
notes:
  pgd:
    es: La guía no explica la sigla PGD. Aquí se lee como plan de gestión de disolventes.
    eu: Gidak ez du PGD sigla azaltzen. Hemen disolbatzaileak kudeatzeko plan gisa irakurri da.
  origin: {es: De Corinair., eu: Corinairretik.}
corrections:
  basis:
    status: doubtful
    printed: g/kg disolvente
    text:
      es: El factor sin control coincide con el 90 % de disolvente que lleva el protector, así que la tabla podría ir por kilo de protector. Se usa como está impresa, por kilo de disolvente.
      eu: Babesgarriak % 90 disolbatzaile du, eta kontrolik gabeko faktorea bat dator zifra horrekin; beraz, baliteke taula babesgarri-kilo bakoitzeko izatea. Gidan dagoen bezala erabiltzen da, disolbatzaile-kilo bakoitzeko.
