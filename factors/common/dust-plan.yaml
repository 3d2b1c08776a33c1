# The dust plan. Every efficiency is a guide's. Which measure fits which source, and which exclude each other, is
# model-chosen: the guide says neither. docs/maintainers/dust-plan.md has the format.

# A saving is ranked and shown by the first of these that has a figure.
pollutants: [PM10, TSP]

measures:
  water-spray:
    rows: [diffuse-dust/handling-measures/water-spray]
    works_by: [water]
    fits: &wettable [storage, handling, non-ippc/quarries/truck-unloading, non-ippc/quarries/truck-conveyor]
    when: &takes-water {es: Si el material admite agua., eu: Materialak ura onartzen badu.}
  wetting:
    rows: [diffuse-dust/handling-measures/wetting]
    works_by: [water]
    fits: *wettable
    when: *takes-water
  port-watering:
    rows: [diffuse-dust/port-measures/port-watering]
    works_by: [water]
    fits: [storage]
    sectors: [port]
    when: *takes-water
  sealant:
    rows: [diffuse-dust/handling-measures/sealant, diffuse-dust/port-further-measures/port-sealant]
    works_by: [water, cover]
    fits: [storage]
    when: {es: Si el material admite el agua y el aditivo., eu: Materialak ura eta gehigarria onartzen baditu.}
  sprinklers-and-cover:
    rows: [diffuse-dust/handling-measures/sprinklers-and-cover]
    works_by: [water, cover, shelter]
    fits: [storage]
    when: *takes-water
  windbreak:
    rows: [diffuse-dust/handling-measures/windbreak, diffuse-dust/port-measures/port-windbreak]
    works_by: [shelter]
    fits: [storage, handling]

  eco-hopper:
    rows: [diffuse-dust/handling-measures/eco-hopper, diffuse-dust/port-further-measures/grab-eco-hopper]
    works_by: [equipment]
    fits: [handling]
    not_for: [processes/conveyors]
    when: {es: "Si se descarga en tolva, y está adaptada al producto.", eu: "Toberan husten bada, eta tobera produktuari egokituta badago."}
  grab-mist:
    rows: [diffuse-dust/port-measures/grab-mist]
    works_by: [equipment, water]
    fits: [handling]
    not_for: &ashore [processes/bulk-handling, processes/conveyors]
    sectors: [port]
    when: &by-grab {es: "Si se trabaja con cuchara, y el material admite agua.", eu: "Zaliarekin lan egiten bada, eta materialak ura onartzen badu."}
  grab-flex-flap:
    rows: [diffuse-dust/port-further-measures/grab-flex-flap]
    works_by: [equipment, water]
    fits: [handling]
    not_for: *ashore
    sectors: [port]
    when: *by-grab
  cascade-chute:
    rows: [diffuse-dust/port-measures/cascade-chute]
    works_by: [equipment, water, shelter]
    fits: [handling]
    not_for: *ashore
    sectors: [port]
    when: &continuous {es: "Es un sistema continuo para los buques, y no admite cualquier mercancía.", eu: "Itsasontzietarako sistema jarraitua da, eta ez du edozein salgai onartzen."}
  vacuum-pipe:
    rows: [diffuse-dust/port-measures/vacuum-pipe]
    works_by: [equipment, water, shelter]
    fits: [handling]
    not_for: *ashore
    sectors: [port]
    when: *continuous
  closed-belt:
    rows: [diffuse-dust/port-measures/closed-belt]
    works_by: [equipment, shelter]
    fits:
      - non-ippc/quarries/conveyor
      - non-ippc/quarries/conveyor-controlled
      - reference/crushing/transfer
      - reference/crushing/transfer-wet
      - diffuse-dust/lime/raw-conveying
      - processes/conveyors
    when: {es: La eficacia es la de las cintas de un puerto., eu: Eraginkortasuna portu bateko zintena da.}

  # The quarry's and the lime's tables print the same work with and without a measure.
  wet-stone:
    label: {es: Mojar la piedra, eu: Harria bustitzea}
    works_by: [water]
    turns:
      non-ippc/quarries/tertiary-crushing: non-ippc/quarries/tertiary-crushing-controlled
      non-ippc/quarries/fines-crushing: non-ippc/quarries/fines-crushing-controlled
      non-ippc/quarries/screening: non-ippc/quarries/screening-controlled
      non-ippc/quarries/fines-screening: non-ippc/quarries/fines-screening-controlled
      non-ippc/quarries/conveyor: non-ippc/quarries/conveyor-controlled
      reference/crushing/crushing: reference/crushing/crushing-wet
      reference/crushing/screening: reference/crushing/screening-wet
      reference/crushing/transfer: reference/crushing/transfer-wet
  half-cover:
    label: {es: Cubrir en parte los acopios de material molido, eu: Ehotako materialaren pilak partez estaltzea}
    works_by: [cover, shelter]
    turns: {diffuse-dust/lime/open-piles: diffuse-dust/lime/half-covered-piles}
  silos:
    label: {es: Guardar el material molido en compartimentos o silos, eu: Ehotako materiala konpartimentuetan edo siloetan gordetzea}
    works_by: [water, cover, shelter]
    turns:
      diffuse-dust/lime/open-piles: diffuse-dust/lime/silos
      diffuse-dust/lime/half-covered-piles: diffuse-dust/lime/silos

  paving:
    rows: [diffuse-dust/unpaved-measures/paving]
    works_by: [surface]
    fits: [unpaved-traffic]
  paving-sweeping:
    rows: [diffuse-dust/unpaved-measures/paving-sweeping]
    works_by: [surface]
    fits: [unpaved-traffic]
  paving-sweeping-watering:
    rows: [diffuse-dust/unpaved-measures/paving-sweeping-watering]
    works_by: [surface]
    fits: [unpaved-traffic]
  wheel-wash:
    rows: [diffuse-dust/handling-measures/wheel-wash, diffuse-dust/port-measures/port-wheel-wash]
    works_by: [surface]
    fits: [paved-traffic]

# Sections 8 to 10 of the dust guide. The chapters show these same lists, with `::: good-practice ID`.
practice:
  handling:
    label: {es: Al manipular, eu: Manipulatzean}
    subjects: [handling, foundry-handling, quarrying, bulk-solids, site-dust]
    advice:
      - {es: "Descarga desde la menor altura posible, con cuchara o con pala.", eu: "Hustu ahalik eta altuera txikienetik, zaliarekin zein palarekin."}
      - {es: Cierra por completo la cuchara o el pulpo después de coger el material., eu: "Materiala hartutakoan, itxi osorik zalia edo atzaparra."}
      - {es: "Tras vaciarla, deja la cuchara en la tolva el tiempo suficiente.", eu: "Hustutakoan, eduki zalia toberan behar adina denbora."}
      - {es: Detén la cuchara si el viento es fuerte., eu: "Haizea gogorra bada, geldiarazi zalia."}
      - {es: "Ajusta la velocidad de la cinta, y no la llenes hasta los bordes.", eu: "Doitu zintaren abiadura, eta ez bete ertzeraino."}
      - {es: Busca la posición correcta para la descarga en el camión., eu: "Kamioian hustean, bilatu posizio egokia."}
  capture:
    label: {es: "Al moler, mezclar o ensilar", eu: "Ehotzean, nahastean edo siloak betetzean"}
    subjects: [quarrying, crushing, foundry-handling, site-dust]
    advice:
      - es: Al cargar silos, y al moler, mezclar o envasar, capta y retén el polvo, por ejemplo con filtros de mangas o ciclones.
        eu: Siloak kargatzean, eta ehotzean, nahastean edo ontziratzean, bildu eta atxiki hautsa, mahuka-iragazkiekin edo zikloiekin adibidez.
  transport:
    label: {es: Al transportar, eu: Garraiatzean}
    subjects: [unpaved-traffic, paved-traffic, bulk-solids, site-dust]
    advice:
      - {es: Lleva la carga totalmente cubierta., eu: Eraman karga guztiz estalita.}
      - {es: Lava los vehículos antes de que salgan de la zona de carga y descarga., eu: Garbitu ibilgailuak zamalanen eremua utzi baino lehen.}
      - {es: "Respeta, con vehículos y máquinas, la velocidad máxima señalada.", eu: "Ez gainditu seinaleetako gehienezko abiadura, ez ibilgailuekin ez makinekin."}
  storage:
    label: {es: En los acopios al aire libre, eu: Aire zabaleko piletan}
    subjects: [storage, bulk-solids, site-dust]
    advice:
      - {es: "Evita acopiar al aire libre, sobre todo el material fino que no admita riego.", eu: "Ahal dela, ez pilatu aire zabalean; batez ere, busti ezin den material fina."}
      - es: Si no hay alternativa, reduce la superficie expuesta al viento, y planifica e inspecciona los acopios.
        eu: Beste biderik ez badago, txikitu haizeak jotzen duen azalera, eta planifikatu eta ikuskatu pilak.
      - es: "Usa agua: rociada, pulverizada, nebulizada, a presión o en cortina."
        eu: "Erabili ura: ihinztatuta, lainoztatuta, langartuta, presioz edo gortina eran."
      - es: "Si no puedes habilitar un espacio cerrado con extracción de polvo, toma una de estas medidas: tener el material siempre mojado; cubrirlo con lona, plástico u otra funda; sellarlo con un aditivo; o protegerlo con cortavientos naturales o artificiales, de frente al viento."
        eu: "Hautsa xurgatzeko sistema duen leku itxirik prestatu ezin baduzu, hartu neurri hauetako bat: materiala beti bustita edukitzea; olanaz, plastikoz edo beste zorro batez estaltzea; gehigarri batekin zigilatzea; edo haize-babes natural edo artifizialak jartzea, haizeari aurrez aurre."
      - es: Sella solo el material que lo tolere, y vigila el consumo de agua y los vertidos.
        eu: Materialak onartzen badu bakarrik zigilatu, eta zaindu ur-gastua eta ur-isurketak.
  cleaning:
    label: {es: Al limpiar, eu: Garbitzean}
    subjects: [unpaved-traffic, paved-traffic, handling, storage, bulk-solids, site-dust]
    advice:
      - es: Mantén limpios las ruedas y los bajos de los camiones, los viales, y el suelo de las zonas de carga, descarga y acopio.
        eu: Eduki garbi kamioien gurpilak eta azpiak, bideak, eta zamalanen eta pilen inguruko zorua.
      - {es: "Moja o humedece antes de barrer, porque es más eficaz que hacerlo en seco.", eu: "Ekortu aurretik, busti edo hezetu zorua: lehorrean ekortzea baino eraginkorragoa da."}
  port:
    label: {es: En un puerto, eu: Portu batean}
    subjects: [unpaved-traffic, paved-traffic, handling, storage, bulk-solids]
    sectors: [port]
    figures:
      speed: diffuse-dust/port-limits/vehicles/speed
      fine: diffuse-dust/port-limits/very-dusty/speed
      coarse: diffuse-dust/port-limits/dusty/speed
    advice:
      - {es: "No pases de {speed} con vehículos ni máquinas.", eu: "Ibilgailuekin eta makinekin, ez gainditu abiadura hau: {speed}."}
      - es: Detén la manipulación cuando el viento alcance {fine} con mercancía muy pulverulenta, como clínker o cemento, y {coarse} con la pulverulenta, como carbón, abonos, o productos agrícolas o minerales.
        eu: "Eten manipulazioa haizea abiadura hauetara heltzean: {fine}, oso hauts-itxurako salgaiekin (klinkerra, zementua); {coarse}, hauts-itxurakoekin (ikatza, ongarriak, nekazaritzako produktuak, mineralak)."
