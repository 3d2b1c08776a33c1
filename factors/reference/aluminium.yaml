title: {es: Aluminio secundario, eu: Bigarren mailako aluminioa}
source: {publication: emep-eea, section: 2.C.3, table: "3-4"}
heading: {es: Proceso, eu: Prozesua}
unit: kg/t
covers: {subject: melting, route: either}
activities:
  metal: {unit: t, usual: production, label: {es: Aluminio producido, eu: Ekoitzitako aluminioa}}
columns:
  TSP: {}
  PM10: {}
  PM2.5: {}
  PCDD-F: {unit: ug/t, notes: [teq]}
  HCB: {unit: g/t}
rows:
  - id: secondary
    label: {es: Fusión de chatarra, eu: Txatarra urtzea}
    cells:
      TSP: {typical: 2, low: 1.3, high: 3, notes: [unabated]}
      PM10: {typical: 1.4, low: 0.9, high: 2, notes: [unabated]}
      PM2.5: {typical: 0.55, low: 0.4, high: 0.8, notes: [unabated]}
      PCDD-F: {typical: 35, low: 0.5, high: 150}
      HCB: {value: unavailable, notes: [hcb]}
notes:
  unabated:
    es: La copia no dice con qué depuración. Sus PM10 son casi las que la guía da para un reverbero sin depurar, así que con un filtro el resultado exagera el polvo.
    eu: Kopiak ez du esaten zer arazketari dagokion. PM10 faktorea ia bat dator gidak arazketarik gabeko erreberbero-laberako ematen duenarekin; beraz, iragazkia badago, hautsaren emaitza handiegia da.
    warn: true
  teq: {es: En equivalentes tóxicos (I-TEQ)., eu: Baliokide toxikotan (I-TEQ).}
corrections:
  hcb:
    status: doubtful
    printed: 5 g/Mg (0,5–50)
    text:
      es: El factor de HCB del aluminio secundario no se usa. Pondría sobre el umbral a toda planta de más de 2.000 t, y ninguna española del epígrafe 2(e) figura con HCB entre 2007 y 2016. La guía da esa misma cifra solo para quien desgasifica con hexacloroetano.
      eu: Bigarren mailako aluminioaren HCB faktorea ez da erabiltzen. 2.000 t-tik gorako planta guztiak muga-balioaren gainetik jarriko lituzke, eta 2007tik 2016ra Espainiako 2(e) epigrafeko planta bat ere ez da ageri HCB emisioekin. Gidak zifra bera ematen du, baina hexakloroetanoz desgasifikatzen duenarentzat bakarrik.
