title: {es: COVNM de los procesos del aluminio, eu: Aluminioaren prozesuetako NMVOC}
source: {section: "3.3"}
heading: {es: Proceso, eu: Prozesua}
unit: kg/t
activity: [metal, fuel]
# Section 3.3 applies a gas factor to what is "confined or not confined". HF heads a column of tables 5 and 6.
covers: {subject: melting, route: either}
activities:
  metal: {unit: t, usual: production, label: {es: "Metal procesado, la lectura probable", eu: "Prozesatutako metala, irakurketarik probableena"}}
  fuel: {unit: t, usual: furnace-fuel, label: {es: "Combustible, como dice la guía", eu: "Erregaia, gidak dioen bezala"}}
columns:
  NMVOC: {notes: [basis]}
rows:
  - {id: drying, label: {es: Tratamiento por cocción o secado, eu: Egoste edo lehortze bidezko tratamendua}, covers: {subject: scrap-treatment}, cells: {NMVOC: 16}}
  - {id: reverberatory, label: {es: Fusión en reverbero, eu: Erreberbero-labean urtzea}, covers: {emits: [HF], reference: {metal: [reference/aluminium/secondary/PCDD-F]}}, cells: {NMVOC: 0.1}}
  - {id: crucible, label: {es: Fusión en crisol, eu: Arragoan urtzea}, covers: {emits: [HF], reference: {metal: [reference/aluminium/secondary/PCDD-F]}}, cells: {NMVOC: 1.25}}
  - {id: foil-converting, label: {es: Conversión de hoja fina, eu: Xafla mehea eraldatzea}, covers: {subject: metal-working}, cells: {NMVOC: 1.2}}
  - {id: rolling, label: {es: Laminación, eu: Ijezketa}, covers: {subject: metal-working}, cells: {NMVOC: 0.65}}
  - {id: casting, label: {es: Colada y moldeo, eu: Galdaketa eta moldaketa}, covers: {subject: casting}, cells: {NMVOC: 0.07}}
  - {id: can-making, label: {es: Fabricación de latas, eu: Latak egitea}, covers: {subject: metal-working}, cells: {NMVOC: 150}}
notes:
  fuel: {es: No se sabe con qué combustible se obtuvieron., eu: Ez da jakina zer erregairekin lortu ziren.}
corrections:
  basis:
    status: doubtful
    printed: {es: kg/t de combustible, eu: kg/t erregai}
    text:
      es: La guía da los COVNM del aluminio por tonelada de combustible, pero no sabe de cuál, y la tabla del cobre va por tonelada de carga. Probablemente son por tonelada de metal. Indica al notificar qué base has usado; el cálculo del horno de fusión usa el metal.
      eu: Gidak erregai-tona bakoitzeko ematen ditu aluminioaren NMVOC faktoreak, baina ez daki zein erregai den; kobrearen taula, berriz, karga-tona bakoitzeko da. Seguruenik, metal-tona bakoitzeko dira. Jakinaraztean, adierazi zer oinarri erabili duzun; urtze-labearen kalkuluan metala erabiltzen da.
