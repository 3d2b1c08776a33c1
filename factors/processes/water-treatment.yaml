name: {es: Depuración del agua residual, eu: Hondakin-ura araztea}
about:
  es: Todas las etapas por las que pasa el agua, de la entrada al vertido. Las calderas, los motores y la antorcha van aparte.
  eu: Urak igarotzen dituen etapa guztiak, sarreratik isurtzeraino. Galdarak, motorrak eta zuzia bereiz kalkulatzen dira.
page: non-ippc/urban-waste-water.md#process
route: either
asks:
  volume:
    label: {es: Agua tratada en el año, eu: Urtean tratatutako ura}
    hint: {es: "El total del año, no el caudal diario.", eu: "Urteko guztizkoa, ez eguneko emaria."}
    unit: m3
    usual: water
  biological:
    label: {es: "Hay tratamiento biológico, como fangos activados, filtros de goteo o lagunas", eu: "Tratamendu biologikoa dago: lohi aktibatuak, tantakako iragazkiak edo urmaelak, adibidez"}
    default: true
  load:
    label: {es: "¿Conoces la carga en habitantes equivalentes?", eu: "Badakizu zenbatekoa den karga, biztanle baliokidetan?"}
    hint:
      es: Sin ella, los gases se calculan por el volumen, traiga el agua mucha o poca materia orgánica.
      eu: Datu hori gabe, gasak ur-bolumenaren arabera kalkulatzen dira, urak materia organiko asko ala gutxi dakarren kontuan hartu gabe.
    when: {biological: true}
    options:
      known: {es: Sí, eu: Bai}
      unknown: {es: "No", eu: Ez}
  population:
    label: {es: Carga media tratada, eu: Tratatutako batez besteko karga}
    hint: {es: "La del año, no la capacidad de diseño.", eu: "Urtekoa, ez diseinuko ahalmena."}
    when: {load: known}
    unit: pe
    kind: yearly
    usual: population
  origin:
    label: {es: "¿De dónde viene la materia orgánica del agua?", eu: "Nondik dator uraren materia organikoa?"}
    hint:
      es: Sirve para mostrar aparte el CO₂ de biomasa. No cambia el total de E-PRTR.
      eu: Biomasaren CO₂-a bereiz erakusteko da. Ez du E-PRTRko guztizkoa aldatzen.
    when: {biological: true}
    options:
      biomass: {es: "De viviendas, alimentos, madera u otra materia de origen biológico", eu: "Etxeetatik, elikagaietatik, egurretik edo jatorri biologikoko beste materia batetik"}
      fossil: {es: Del petróleo o del carbón, eu: Petroliotik edo ikatzetik}
      mixed: {es: De las dos cosas, eu: Bietatik}
  biomass_share:
    label: {es: Parte de origen biológico, eu: Jatorri biologikoko zatia}
    when: {origin: mixed}
    unit: "%"
    kind: fixed
    usual: share
  analysed:
    label: {es: Tengo análisis de benceno o de diclorometano del agua de entrada, eu: Sarrerako uraren bentzeno- edo diklorometano-analisiak dauzkat}
  aerated:
    label: {es: "¿Se airea el agua a la entrada, en el lecho de grava o el desarenador?", eu: "Ura aireztatzen da sarreran (legar-ohantzean edo harea kentzeko ontzian)?"}
    when: {analysed: true}
    options:
      aerated: {es: Sí, eu: Bai}
      unaerated: {es: "No", eu: Ez}
  benzene:
    label: {es: Benceno en el agua de entrada, eu: Sarrerako uraren bentzenoa}
    hint: &mean {es: La media del año. Déjalo vacío si no se analizó., eu: "Urteko batez bestekoa. Analizatu ez bada, utzi hutsik."}
    when: {analysed: true}
    unit: ug/l
    kind: yearly
    maximum: 20000000
    usual: water-solvent
    optional: true
  dichloromethane:
    label: {es: Diclorometano en el agua de entrada, eu: Sarrerako uraren diklorometanoa}
    hint: *mean
    when: {analysed: true}
    unit: ug/l
    kind: yearly
    maximum: 20000000
    usual: water-solvent
    optional: true
  chlorinated:
    label: {es: El agua se desinfecta con cloro, eu: Ura kloroarekin desinfektatzen da}
parts:
  gases:
    label: {es: Tratamiento biológico, eu: Tratamendu biologikoa}
    when: {biological: true}
    calculator: waste-water
    set:
      basis: {by: $load, values: {known: population, unknown: volume}}
      population: $population
      volume: {by: $load, values: {known: null, unknown: $volume}}
      biomass_share: {by: $origin, values: {biomass: 100, fossil: 0, mixed: $biomass_share}}
  # A microgram in each litre is a milligram in each cubic metre.
  compounds:
    table: non-ippc/waste-water-volatiles
    when: {analysed: true}
    unit: mg
    rows:
      - {row: aerated, label: &evaporation {es: Evaporación, eu: Lurruntzea}, activity: benzene, amount: &benzene {times: [$benzene, $volume]}, when: {aerated: aerated}}
      - {row: aerated, label: *evaporation, activity: DCM, amount: &dcm {times: [$dichloromethane, $volume]}, when: {aerated: aerated}}
      - {row: unaerated, label: *evaporation, activity: benzene, amount: *benzene, when: {aerated: unaerated}}
      - {row: unaerated, label: *evaporation, activity: DCM, amount: *dcm, when: {aerated: unaerated}}
  # The reference for all NMVOC would count those two compounds again, so it goes only where they have no figure.
  rest:
    label: *evaporation
    when: {analysed: true}
    subject: water-volatiles
    emits: &volatiles
      - {pollutants: [benzene, DCM]}
      - {when: {chlorinated: true}, pollutants: [HCl]}  # Section 5.1.
  volatiles:
    table: reference/waste-water
    when: {analysed: false}
    emits: *volatiles
    rows: [{row: treated, label: *evaporation, amount: $volume}]
example: {volume: 12000000, load: known, population: 150000, origin: biomass}
