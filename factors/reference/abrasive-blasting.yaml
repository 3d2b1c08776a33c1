title: {es: Chorreado de acero con arena, eu: Altzairua harea-zorrotadaz garbitzea}
source: {publication: ap-42, section: 13.2.6}
heading: {es: Viento medio, eu: Batez besteko haizea}
unit: kg/t
abatement: true
covers: {subject: shot-blasting, route: diffuse}
activities:
  abrasive: {unit: t, usual: minor-tonnes, label: {es: Abrasivo proyectado, eu: Jaurtitako urratzailea}}
columns:
  TSP: {notes: [one-source]}
  PM10: {}
  PM2.5: {}
rows:
  - {id: light-wind, label: 8 km/h, cells: {TSP: 27, PM10: &coarse 13, PM2.5: &fine 1.3}}
  - {id: moderate-wind, label: 16 km/h, cells: {TSP: 55, PM10: *coarse, PM2.5: *fine}}
  - {id: strong-wind, label: 24 km/h, cells: {TSP: 91, PM10: *coarse, PM2.5: *fine}}
notes:
  sand:
    es: Los factores son de arena sobre acero dulce, sin ninguna medida. Con granalla metálica, el resultado exagera el polvo.
    eu: Faktoreak altzairu gozoa hareaz garbitzeari dagozkio, inolako neurri zuzentzailerik gabe. Metalezko granailarekin, hautsaren emaitza handiegia da.
    warn: true
  read-in:
    es: Son de la edición de 1997. Las PM10 y las PM2,5 coinciden en el calculador de Environment Canada y en un manual que adapta ese apartado (studylib.net, documento 7646273).
    eu: 1997ko ediziokoak dira. PM10 eta PM2,5 bat datoz Environment Canada erakundearen kalkulagailuan eta atal hori egokitzen duen eskuliburu batean (studylib.net, 7646273 dokumentua).
corrections:
  one-source:
    status: doubtful
    printed: 27; 55; 91 kg/tonne
    text:
      es: Las partículas totales del chorreado se han leído en un solo documento, el calculador de Environment Canada.
      eu: Zorrotada bidezko garbiketaren guztizko partikulak dokumentu bakar batean irakurri dira, Environment Canada erakundearen kalkulagailuan.
