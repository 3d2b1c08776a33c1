name: {es: Carga y descarga de buques, eu: Itsasontzien zamalanak}
about:
  es: Pasa graneles sólidos del buque al muelle, o al revés, con cuchara o con un sistema continuo.
  eu: Solteko gai solidoak ontzitik kaira pasatzen ditu, edo alderantziz, zaliarekin edo sistema jarraitu batekin.
page: diffuse-dust/ports.md#process
route: diffuse
asks:
  system:
    label: {es: "¿Con qué se carga o descarga?", eu: "Zerekin kargatzen edo deskargatzen da?"}
    options:
      grab: {es: "Cuchara, sin más", eu: "Zalia, besterik gabe"}
      grab-mist: {es: "Cuchara, con niebla de agua que capta el polvo", eu: "Zalia, hautsa hartzen duen ur-lainoarekin"}
      grab-flex-flap: {es: "Cuchara, y tolva con niebla y sistema Flex-Flap", eu: "Zalia, eta tobera lainoarekin eta Flex-Flap sistemarekin"}
      grab-eco-hopper: {es: Cuchara y tolva ecológica, eu: Zalia eta tobera ekologikoa}
      cascade-chute: {es: Manga de carga Cleveland Cascade, eu: Cleveland Cascade karga-mahuka}
      vacuum-pipe: {es: Tubo de vacío (descarga neumática), eu: Huts-hodia (deskarga pneumatikoa)}
  tonnes:
    label: {es: Mercancía cargada o descargada en el año, eu: Urtean kargatu edo deskargatutako salgaia}
    hint:
      es: Si mueves mercancías de humedad muy distinta, calcula cada una aparte.
      eu: Hezetasun oso desberdineko salgaiak mugitzen badituzu, kalkulatu bakoitza bereiz.
    unit: t
    usual: bulk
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
      tonnes: $tonnes
      moisture: $moisture
      wind: $wind
      measure:
        by: $system
        values: {grab: null, grab-mist: grab-mist, grab-flex-flap: grab-flex-flap, grab-eco-hopper: grab-eco-hopper, cascade-chute: cascade-chute, vacuum-pipe: vacuum-pipe}
example: {system: grab-eco-hopper, tonnes: 800000, moisture: 4, wind: 4.4}
