title: {es: Fabricación de pasta química, eu: Ore kimikoa egitea}
source: {publication: emep-eea, section: 2.H.1}
heading: {es: Proceso, eu: Prozesua}
unit: kg/ADt
covers: {subject: pulp-mill, route: either}
activities:
  pulp: {unit: ADt, label: {es: "Pasta producida, seca al aire", eu: "Ekoitzitako orea, airean lehortua"}}
columns:
  CO: {}
  NMVOC: {}
  NOx: {}
  SOx: {}
  TSP: {}
  PM10: {}
  PM2.5: {}
rows:
  - id: kraft
    label: Kraft
    source: {publication: emep-eea, section: 2.H.1, table: "3-2"}
    controlled: true
    cells:
      CO: {typical: 5.5, low: 0.55, high: 55}
      NMVOC: {typical: 2, low: 1, high: 4}
      NOx: {typical: 1, low: 0.85, high: 2.6}
      SOx: {typical: 2, low: 0.04, high: 4}
      TSP: {typical: 1, low: 0.25, high: 3}
      PM10: {typical: 0.8, low: 0.2, high: 2.4}
      PM2.5: {typical: 0.6, low: 0.15, high: 1.8}
  - id: sulphite
    label: {es: Al sulfito ácido, eu: Sulfito azidoarekin}
    source: {publication: emep-eea, section: 2.H.1, table: "3-3"}
    controlled: true
    cells:
      CO: unavailable
      NMVOC: {typical: 0.2, low: 0.1, high: 0.4, notes: [dried]}
      NOx: {typical: 2, low: 1, high: 4, notes: [dried]}
      SOx: {typical: 1.64, low: 0.5, high: 2.7, notes: [dried]}
      TSP: {typical: 1, low: 0.25, high: 3}
      PM10: {typical: 0.8, low: 0.2, high: 2.4}
      PM2.5: {typical: 0.6, low: 0.15, high: 1.8}
notes:
  whole-mill:
    es: Cada fila vale para todo el proceso, con su recuperación química. No la sumes a los factores de cada etapa ni a sus mediciones.
    eu: Errenkada bakoitzak prozesu osorako balio du, berreskuratze kimikoa barne. Ez batu etapa bakoitzeko faktoreei, ez haien neurketei.
    warn: true
  abated:
    es: La copia no dice con qué depuración. Su polvo es como el que la guía da tras un electrofiltro.
    eu: Kopiak ez du esaten zer arazketari dagokion. Hautsaren faktorea gidak elektroiragazkiarekin ematen duenaren antzekoa da.
corrections:
  dried:
    status: doubtful
    printed: kg/Mg dried pulp
    text:
      es: Los gases de la pasta al sulfito van por tonelada «seca», y su polvo por tonelada seca al aire. Aquí todo se aplica a la seca al aire. Si los gases fueran por pasta sin nada de agua, el resultado sería cerca de un 10 % menor.
      eu: Sulfito-orearen gasen faktoreak tona «lehor» bakoitzeko dira, eta hautsarena, airean lehortutako tona bakoitzeko. Hemen denak airean lehortutako tonei aplikatzen zaizkie. Gasenak batere urik gabeko orearenak balira, emaitza % 10 inguru txikiagoa litzateke.
