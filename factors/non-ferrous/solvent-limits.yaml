title: {es: Límites para la limpieza y el recubrimiento con disolventes, eu: Disolbatzaileekin garbitzeko eta estaltzeko mugak}
source: {section: {es: anexo I, eu: I. eranskina}}
also_in: [{guide: non-ippc, section: {es: anexo I, eu: I. eranskina}}]
heading: {es: Actividad y tramo, eu: Jarduera eta tartea}
columns:
  above: {label: {es: "Consumo, más de", eu: "Kontsumoa, hau baino gehiago"}, unit: t/year}
  up-to: {label: {es: Hasta, eu: Gehienez}, unit: t/year}
  stack: {label: {es: Gases residuales, eu: Hondar-gasak}, unit: mg C/Nm3}
  drying: {label: {es: Gases del secado, eu: Lehorketako gasak}, unit: mg C/Nm3}
  fugitive: {label: {es: Emisión fugitiva, eu: Ihes-emisioa}, unit: "%", notes: [input]}
rows:
  - group: {es: Limpieza de superficies con los compuestos del artículo 5.1 del Real Decreto 117/2003, eu: Gainazalak 117/2003 Errege Dekretuaren 5.1 artikuluko konposatuekin garbitzea}
  - id: cleaning-small
    label: {es: Consumo bajo, eu: Kontsumo txikia}
    keys: {activity: cleaning}
    cells: {above: 1, up-to: 5, stack: {value: 20, unit: mg/Nm3, notes: [compounds]}, fugitive: 15}
  - id: cleaning-large
    label: {es: Consumo alto, eu: Kontsumo handia}
    keys: {activity: cleaning}
    cells: {above: 5, stack: {value: 20, unit: mg/Nm3, notes: [compounds]}, fugitive: 10}

  - group: {es: Otra limpieza de superficies, eu: Gainazalen bestelako garbiketa}
  - id: other-cleaning-small
    label: {es: Consumo bajo, eu: Kontsumo txikia}
    keys: {activity: other-cleaning}
    cells: {above: 2, up-to: 10, stack: {value: 75, notes: [dilute]}, fugitive: {value: 20, notes: [dilute]}}
  - id: other-cleaning-large
    label: {es: Consumo alto, eu: Kontsumo handia}
    keys: {activity: other-cleaning}
    cells: {above: 10, stack: {value: 75, notes: [dilute]}, fugitive: {value: 15, notes: [dilute]}}

  - group: {es: "Otros recubrimientos: metal, plástico, textil, tejidos, películas y papel", eu: "Bestelako estaldurak: metala, plastikoa, ehungintza, oihalak, filmak eta papera"}
  - id: coating-small
    label: {es: Consumo bajo, eu: Kontsumo txikia}
    keys: {activity: coating}
    notes: [unconfined]
    cells: {above: {value: 5, notes: [sign]}, up-to: 15, stack: {value: 100, notes: [confined]}, fugitive: 25}
  - id: coating-large
    label: {es: Consumo alto, eu: Kontsumo handia}
    keys: {activity: coating}
    notes: [unconfined]
    cells: {above: 15, stack: {value: 75, notes: [confined, two-limits]}, drying: {value: 50, notes: [confined, two-limits]}, fugitive: 20}
notes:
  input:
    es: Porcentaje del disolvente que entra, contando el reutilizado.
    eu: Sartzen den disolbatzailearen ehunekoa, berrerabilia barne.
  compounds:
    es: Aquí se limita la masa de los compuestos, no la de su carbono.
    eu: Hemen konposatuen masa mugatzen da, ez haien karbonoarena.
  dilute:
    es: Estos límites no rigen si acreditas ante la autoridad que tus productos de limpieza llevan, de media, un 30 % en peso de disolvente orgánico o menos.
    eu: Muga horiek ez dira aplikatzen baldin eta agintaritzari frogatzen badiozu zure garbiketa-produktuen disolbatzaile organikoa, batez beste, pisuaren % 30 edo gutxiago dela.
    warn: true
  confined:
    es: Vale para lo que se recubre y se seca en un recinto confinado.
    eu: Esparru itxian estaltzen eta lehortzen denari dagokio.
  two-limits:
    es: Las guías dan los dos valores en una celda. El menor es para el secado, y el mayor para aplicar el recubrimiento.
    eu: Gidek gelaxka berean ematen dituzte bi balioak. Txikiena lehortzeari dagokio, eta handiena estaldura emateari.
  unconfined:
    es: El recubrimiento que no puede confinarse, como el de barcos o aviones, queda exento de estos límites en los términos del artículo 4.3.b del Real Decreto 117/2003.
    eu: Esparru itxian egin ezin den estaldura (ontziena edo hegazkinena, adibidez) muga horietatik salbuetsita dago, 117/2003 Errege Dekretuaren 4.3.b artikuluko baldintzetan.
    warn: true
  editions:
    es: La guía de metalurgia no férrea toma estas filas de la Directiva 1999/13/CE, y la de sectores no IPPC del Real Decreto 117/2003, donde son las actividades 4, 5 y 8. La mención del artículo 5.1 y la exención de lo no confinado son de la segunda.
    eu: Ez-burdinazko metalurgiaren gidak 1999/13/EE Zuzentarautik hartzen ditu errenkada hauek, eta IPPCz kanpoko sektoreenak 117/2003 Errege Dekretutik; han 4., 5. eta 8. jarduerak dira. 5.1 artikuluaren aipamena eta esparru itxitik kanpoko estalduraren salbuespena bigarren gidakoak dira.
  new-and-existing:
    es: Las guías no dan aquí valores distintos para instalaciones nuevas y existentes, ni límite de emisión total.
    eu: Gidek ez dute hemen balio desberdinik ematen instalazio berrientzat eta lehendik daudenentzat, ezta guztizko emisioaren mugarik ere.
corrections:
  sign:
    status: confirmed
    printed: (< 5)
    text:
      es: El recubrimiento tiene límites cuando consume más de 5 t de disolvente al año, no menos. La guía de metalurgia no férrea invierte el signo; sus propias filas y la guía de sectores no IPPC lo dan bien.
      eu: Estaldurak mugak ditu urtean 5 t disolbatzaile baino gehiago kontsumitzen dituenean, ez gutxiago. Ez-burdinazko metalurgiaren gidak alderantziz jartzen du ikurra; haren errenkadek eta IPPCz kanpoko sektoreen gidak ondo ematen dute.
