name: {es: Cintas transportadoras, eu: Zinta garraiatzaileak}
about:
  es: Llevan el granel por el muelle o el parque. Las de una planta de machaqueo ya cuentan en ella.
  eu: Solteko gaia kaian edo parkean zehar eramaten dute. Birrintzeko plantako zintak planta horrekin batera kalkulatzen dira.
page: diffuse-dust/ports.md#measures
route: diffuse
asks:
  cover:
    label: {es: "¿Cómo son las cintas?", eu: "Nolakoak dira zintak?"}
    hint:
      es: Si la última vierte al aire libre, cuenta ese vertido en la carga y descarga de graneles.
      eu: Azken zintak materiala aire zabalean botatzen badu, zenbatu deskarga hori solteko gaien zamalanetan.
    options:
      open: {es: Abiertas, eu: Irekiak}
      sprayed: {es: "Abiertas, con rociado de agua", eu: "Irekiak, urez ihinztatuta"}
      closed: {es: Capotadas o cerradas, eu: Kapotadunak edo itxiak}
  tonnes:
    label: {es: Material transportado en el año, eu: Urtean garraiatutako materiala}
    unit: t
    usual: bulk
  transfers:
    label: {es: "¿Cuántas veces cae el material de una cinta a otra?", eu: "Zenbat aldiz erortzen da materiala zinta batetik bestera?"}
    unit: ""
    kind: fixed
    maximum: 50
    usual: repeats
  moisture:
    label: {es: Humedad del material, eu: Materialaren hezetasuna}
    hint: {es: "En peso, y antes de regarlo.", eu: "Pisuan, eta ureztatu aurretik."}
    unit: "%"
    kind: fixed
    positive: true
    usual: moisture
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
parts:
  drop:
    calculator: material-handling
    set:
      tonnes: {times: [$tonnes, $transfers]}
      moisture: $moisture
      wind: $wind
      measure: {by: $cover, values: {open: null, sprayed: water-spray, closed: closed-belt}}
example: {cover: open, tonnes: 500000, transfers: 3, moisture: 4, wind: 4.4}
