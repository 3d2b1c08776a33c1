title: {es: Partículas totales de la producción de cal, eu: Karea ekoiztean sortutako guztizko partikulak}
source: {section: "6", table: "6"}
heading: {es: Proceso, eu: Prozesua}
unit: kg/t
abatement: true
# Section 5 calls the dust of storing and moving raw materials diffuse. A crusher or a silo may have a filter.
covers: {subject: storage, route: diffuse}
activities:
  lime: {unit: t, usual: production, label: {es: Cal producida, eu: Ekoitzitako karea}}
columns:
  TSP: {notes: [total-dust]}
  PM10: {notes: [total-dust]}
rows:
  - group: {es: Sin control, eu: Kontrolik gabe}
  - {id: raw-storage, label: {es: Almacenamiento de materias primas, eu: Lehengaiak biltegiratzea}, cells: {TSP: 0.16, PM10: unavailable}}
  - {id: coal-crushing, label: {es: Trituración y cribado del carbón, eu: Ikatza birrintzea eta bahetzea}, covers: {subject: crushing, route: either}, cells: {TSP: 10, PM10: unavailable}}
  - {id: raw-conveying, label: {es: Transporte de materias primas, eu: Lehengaiak garraiatzea}, covers: {subject: handling}, cells: {TSP: 1.2, PM10: unavailable}}
  - group: {es: Almacenamiento del material molido, eu: Ehotako materiala biltegiratzea}
  - {id: open-piles, label: {es: Acopios descubiertos, eu: Estali gabeko pilak}, cells: {TSP: 1.0, PM10: unavailable}}
  - {id: half-covered-piles, label: {es: Acopios cubiertos en parte, eu: Erdi estalitako pilak}, controlled: true, cells: {TSP: 0.5, PM10: unavailable}}
  - {id: silos, label: {es: Compartimentos o silos, eu: Konpartimentuak edo siloak}, controlled: true, covers: {route: either}, cells: {TSP: 0.2, PM10: unavailable}}
notes:
  total-dust:
    warn: true
    es: Los factores de la cal son de partículas totales. La guía no da su parte de PM10, y no deben notificarse como PM10.
    eu: Karearen faktoreak guztizko partikulei dagozkie. Gidak ez du esaten zer zati den PM10, eta emaitza ez da PM10 gisa jakinarazi behar.
  basque-country:
    es: La guía encabeza estos factores con «EAE», la sigla en euskera de la Comunidad Autónoma del País Vasco.
    eu: Gidak «EAE» jartzen du faktore hauen goiburuan, hau da, Euskal Autonomia Erkidegoa.
