title: {es: Actividades que E-PRTR añade a las de IPPC, eu: E-PRTRk IPPCkoei gehitzen dizkien jarduerak}
source: {section: "2.3", table: "1"}
heading: {es: Actividad, eu: Jarduera}
columns:
  code: {type: text, label: {es: Epígrafe, eu: Epigrafea}}
  capacity: {type: text, label: {es: Capacidad, eu: Ahalmena}}
rows:
  - group: {es: "Existen en Euskadi, y solo las trata esta guía", eu: "Euskadin badaude, eta gida honek bakarrik lantzen ditu"}
  - id: quarry
    label: {es: Canteras y explotaciones a cielo abierto, eu: Harrobiak eta aire zabaleko ustiategiak}
    cells: {code: 3(b), capacity: {es: 25 ha en explotación, eu: 25 ha ustiapenean}}
  - id: pyrotechnics
    label: {es: Fabricación de productos pirotécnicos, eu: Produktu piroteknikoak fabrikatzea}
    notes: [other-guides]
    cells: {code: 4(f)}
  - id: urban-waste-water
    label: {es: Depuración de aguas residuales urbanas, eu: Hiriko hondakin-urak araztea}
    cells: {code: 5(f), capacity: {es: 100.000 habitantes equivalentes, eu: 100.000 biztanle baliokide}}
  - id: industrial-waste-water
    label: {es: Depuración independiente de aguas de actividades del anexo I, eu: I. eranskineko jardueren urak modu independentean araztea}
    cells: {code: 5(g), capacity: {es: 10.000 m³/día, eu: 10.000 m³/egun}}
  - id: wood-preservation
    label: {es: Conservación química de la madera y sus derivados, eu: Zuraren eta haren eratorrien kontserbazio kimikoa}
    notes: [other-guides]
    cells: {code: 6(c), capacity: {es: 50 m³/día, eu: 50 m³/egun}}
  - id: shipyard
    label: {es: "Construcción, pintado o decapado de buques", eu: "Ontziak eraikitzea, pintatzea edo desugertzea"}
    cells: {code: 9(e), capacity: {es: Buques de 100 m de eslora, eu: 100 m luzeko ontziak}}
  - group: {es: "Existe en Euskadi, y la trata otra guía", eu: "Euskadin badago, eta beste gida batek lantzen du"}
  - id: paper-and-boards
    label: {es: "Papel, cartón y productos básicos de madera: aglomerado, cartón comprimido, contrachapado", eu: "Papera, kartoia eta zurezko oinarrizko produktuak: aglomeratua, kartoi konprimitua, kontratxapatua"}
    cells: {code: 6(b), capacity: {es: 20 t/día, eu: 20 t/egun}}
  - group: {es: "Existe en Euskadi, y no la trata ninguna guía", eu: "Euskadin badago, eta ez du ezein gidak lantzen"}
  - id: aquaculture
    label: {es: Acuicultura intensiva de peces y crustáceos, eu: Arrainen eta krustazeoen akuikultura intentsiboa}
    notes: [aquaculture]
    cells: {code: 7(b), capacity: {es: 1.000 t/año, eu: 1.000 t/urte}}
  - group: {es: "No existen en Euskadi, ni las trata ninguna guía", eu: "Ez daude Euskadin, eta ez ditu ezein gidak lantzen"}
  - id: coal-rolling
    label: {es: Laminadores de carbón, eu: Ikatz-ijezkailuak}
    notes: [other-guides]
    cells: {code: 1(e), capacity: 1 t/h}
  - id: coal-products
    label: {es: Productos del carbón y combustibles sólidos sin humo, eu: Ikatz-produktuak eta kerik gabeko erregai solidoak}
    notes: [other-guides]
    cells: {code: 1(f)}
  - id: underground-mining
    label: {es: Minería subterránea y sus operaciones asociadas, eu: Lurpeko meatzaritza eta hari lotutako eragiketak}
    cells: {code: 3(a)}
notes:
  aquaculture:
    es: La guía pone un asterisco, pero falta su nota. Por el texto, queda fuera porque no se espera de ella ninguna emisión al aire.
    eu: Gidak izartxo bat jartzen du, baina haren oharra falta da. Testutik ulertzen denez, jarduera horretan ez da aireko emisiorik espero, eta horregatik geratzen da kanpoan.
corrections:
  other-guides:
    status: doubtful
    printed: {es: "Tratado en otras guías: no", eu: "Beste gida batzuetan landua: ez"}
    text:
      es: El anexo V de la misma guía sí asigna otra guía a estos epígrafes. El 1(e) y el 1(f) van en la de combustión, el 4(f) en la de química y el 6(c) en la de pasta y papel.
      eu: Gida beraren V. eranskinak, ordea, beste gida bat esleitzen die epigrafe hauei. 1(e) eta 1(f) errekuntzakoan daude, 4(f) kimikakoan, eta 6(c) orearen eta paperarenean.
