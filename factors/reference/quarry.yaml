title: {es: Una cantera entera, eu: Harrobi oso bat}
source: {publication: emep-eea, section: 2.A.5.a, table: "3-1"}
heading: {es: Alcance, eu: Irismena}
unit: g/t
covers: {subject: site-dust, route: diffuse}
activities:
  mineral: {unit: t, label: {es: Mineral extraído, eu: Erauzitako minerala}}
columns:
  TSP: {}
  PM10: {}
  PM2.5: {}
rows:
  - id: whole
    label: {es: Toda la explotación, eu: Ustiategi osoa}
    cells:
      TSP: {typical: 102, low: 50, high: 200}
      PM10: {typical: 50, low: 25, high: 100}
      PM2.5: {typical: 5, low: 2.5, high: 10}
notes:
  whole:
    es: Es una media de canteras y minas enteras, y la copia no dice con qué medidas. No la sumes al cálculo de la planta, las voladuras, las pistas o los acopios.
    eu: Harrobi eta meategi osoen batez bestekoa da, eta kopiak ez du esaten zer neurri zuzentzaile zituzten. Ez batu plantaren, leherketen, pisten edo pilen kalkuluari.
    warn: true
