name: {es: Carga y descarga de graneles, eu: Solteko gaien zamalanak}
about:
  es: Carga, descarga o apila material con palas, camiones o vagones. La planta de machaqueo, los buques y las cintas van aparte.
  eu: Materiala palaz, kamioiz edo bagoiz kargatzen, deskargatzen edo pilatzen du. Birrintzeko planta, ontziak eta zintak bereiz kalkulatzen dira.
page: diffuse-dust/material-handling.md
route: diffuse
asks:
  measure:
    label: {es: "¿Qué se hace contra el polvo?", eu: "Zer egiten da hautsaren aurka?"}
    hint:
      es: Si tienes varias medidas, elige la más eficaz. La guía no dice cómo se combinan.
      eu: Neurri bat baino gehiago baduzu, aukeratu eraginkorrena. Gidak ez du esaten nola konbinatzen diren.
    options:
      none: {es: Nada, eu: Ezer ez}
      water-spray: {es: Se rocía con agua, eu: Urez ihinztatzen da}
      windbreak: {es: Se trabaja tras un cortavientos, eu: Haize-babes baten atzean lan egiten da}
      eco-hopper: {es: Se descarga en tolva ecológica, eu: Tobera ekologikoan husten da}
      wetting: {es: El material se mantiene mojado, eu: Materiala bustita edukitzen da}
  tonnes:
    label: {es: Material movido en el año, eu: Urtean mugitutako materiala}
    hint: {es: Cuenta cada tonelada una sola vez., eu: Zenbatu tona bakoitza behin bakarrik.}
    unit: t
    usual: bulk
  known:
    label: {es: "¿Sabes qué humedad tiene?", eu: "Badakizu zer hezetasun duen?"}
    default: moisture
    options:
      moisture: {es: Sí, eu: Bai}
      mineral: {es: "No, y son áridos u otros productos minerales", eu: "Ez, eta agregakinak edo beste produktu mineral batzuk dira"}
      coal: {es: "No, y es carbón", eu: "Ez, eta ikatza da"}
      metal: {es: "No, y son productos metálicos, como mineral de hierro", eu: "Ez, eta produktu metalikoak dira, hala nola burdin minerala"}
  moisture:
    label: {es: Humedad del material, eu: Materialaren hezetasuna}
    hint: {es: "En peso, y antes de regarlo.", eu: "Pisuan, eta ureztatu aurretik."}
    unit: "%"
    kind: fixed
    positive: true
    usual: moisture
    when: {known: moisture}
  drops:
    label: {es: "¿Cuántas veces se vierte cada tonelada?", eu: "Zenbat aldiz botatzen da tona bakoitza?"}
    hint: {es: Descargarla en un acopio y cargarla después son dos., eu: "Pila batean husten bada eta gero berriro kargatzen bada, bi aldiz."}
    when: {known: moisture}
    unit: ""
    kind: fixed
    positive: true
    maximum: 50
    usual: repeats
  wind:
    label: {es: Viento medio del año, eu: Urteko batez besteko haizea}
    hint:
      es: El de tu anemómetro o el de la estación meteorológica más cercana. Si está en km/h, divídelo entre 3,6.
      eu: Zure anemometroarena edo hurbileneko estazio meteorologikoarena. Datua km/h-tan badago, egin zati 3,6.
    unit: m/s
    kind: yearly
    maximum: 50
    usual: mean-wind
    shared: true
    when: {known: moisture}
parts:
  drop:
    when: {known: moisture}
    calculator: material-handling
    set:
      tonnes: {times: [$tonnes, $drops]}
      moisture: $moisture
      wind: $wind
      measure: {by: $measure, values: {none: null, water-spray: water-spray, windbreak: windbreak, eco-hopper: eco-hopper, wetting: wetting}}
  # The guide gives these for each tonne handled, and says nothing of how often it is dropped.
  mineral:
    table: diffuse-dust/mineral-storage
    when: {known: mineral}
    amount: $tonnes
    efficiency: &measure
      by: $measure
      values:
        none: null
        water-spray: diffuse-dust/handling-measures/water-spray/efficiency
        windbreak: diffuse-dust/handling-measures/windbreak/efficiency
        eco-hopper: diffuse-dust/handling-measures/eco-hopper/efficiency
        wetting: diffuse-dust/handling-measures/wetting/efficiency
    rows: [{row: handling, label: &handling {es: Manejo del material, eu: Materiala maneiatzea}}]
  coal:
    table: diffuse-dust/coal-yards
    when: {known: coal}
    amount: $tonnes
    efficiency: *measure
    rows: [{row: by-mass, label: *handling}]
  metal:
    table: diffuse-dust/metal-storage
    when: {known: metal}
    amount: $tonnes
    efficiency: *measure
    rows: [{row: handling, label: *handling}]
example: {measure: none, tonnes: 250000, moisture: 3, drops: 2, wind: 4}
