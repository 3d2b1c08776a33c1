title: {es: "Combustión industrial: gases y partículas", eu: "Industriako errekuntza: gasak eta partikulak"}
source: {publication: emep-eea, section: 1.A}
heading: {es: Equipo y combustible, eu: Ekipoa eta erregaia}
covers: {subject: combustion, route: ducted}
activities:
  fuel: {unit: GJ, label: {es: "Combustible consumido, PCI", eu: "Kontsumitutako erregaia, BBA"}}
unit: g/GJ
columns:
  CO: {}
  NOx: {}
  SOx: {}
  NMVOC: {}
  PM10: {}
  TSP: {}
rows:
  - id: boiler-gas
    label: {es: "Caldera o secadero: gas natural o GLP", eu: "Galdara edo lehorgailua: gas naturala edo PGL"}
    source: {publication: emep-eea, section: 1.A.2, table: "3-3"}
    serves: {equipment: [boiler, dryer], fuel: [natural-gas, lpg]}
    cells:
      CO: {typical: 29, low: 21, high: 48}
      NOx: {typical: 74, low: 46, high: 103}
      SOx: {typical: 0.67, low: 0.4, high: 0.94}
      NMVOC: {typical: 23, low: 14, high: 33}
      PM10: {typical: 0.78, low: 0.47, high: 1.09}
      TSP: {typical: 0.78, low: 0.47, high: 1.09}
  - id: boiler-gas-oil
    label: {es: "Caldera o secadero: gasóleo", eu: "Galdara edo lehorgailua: gasolioa"}
    source: {publication: emep-eea, section: 1.A.1.a, table: "3-7"}
    serves: {equipment: [boiler, dryer], fuel: [gas-oil, diesel]}
    notes: [other-liquids]
    cells:
      CO: {typical: 16.2, low: 4, high: 65}
      NOx: {typical: 65, low: 22, high: 195}
      SOx: {typical: 46.5, low: 4.65, high: 465, notes: [sulphur]}
      NMVOC: {typical: 0.8, low: 0.48, high: 1.28}
      PM10: {typical: 3.2, low: 1, high: 10}
      TSP: {typical: 6.5, low: 2, high: 20}
  - id: boiler-fuel-oil
    label: {es: "Caldera o secadero: fuelóleo", eu: "Galdara edo lehorgailua: fuel-olioa"}
    source: {publication: emep-eea, section: 1.A.1.a, table: "3-6"}
    serves: {equipment: [boiler, dryer], fuel: [fuel-oil]}
    notes: [other-liquids]
    cells:
      CO: {typical: 15.1, low: 9.06, high: 21.1}
      NOx: {typical: 142, low: 70, high: 300}
      SOx: {typical: 495, low: 146, high: 1700, notes: [sulphur]}
      NMVOC: {typical: 2.3, low: 1.4, high: 3.2}
      PM10: {typical: 25.2, low: 1.5, high: 150}
      TSP: {typical: 35.4, low: 2, high: 200}
  - id: boiler-wood
    label: {es: "Caldera o secadero: madera o cortezas", eu: "Galdara edo lehorgailua: zura edo azalak"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-45"}
    serves: {equipment: [boiler, dryer], fuel: [wood, bark]}
    notes: [wood]
    cells:
      CO: {typical: 300, low: 50, high: 4000}
      NOx: {typical: 210, low: 50, high: 300}
      SOx: {typical: 11, low: 8, high: 40}
      NMVOC: {typical: 12, low: 5, high: 300}
      PM10: {typical: 38, low: 19, high: 76}
      TSP: {typical: 40, low: 20, high: 80}
  - id: boiler-coal
    label: {es: "Caldera o secadero: hulla o coque", eu: "Galdara edo lehorgailua: harrikatza edo kokea"}
    source: {publication: emep-eea, section: 1.A.2, table: "3-2"}
    serves: {equipment: [boiler, dryer], fuel: [coal, coke]}
    cells:
      CO: {typical: 931, low: 150, high: 2000}
      NOx: {typical: 173, low: 150, high: 200}
      SOx: {typical: 900, low: 450, high: 1000, notes: [sulphur]}
      NMVOC: {typical: 88.8, low: 10, high: 300}
      PM10: {typical: 117, low: 60, high: 240}
      TSP: {typical: 124, low: 70, high: 250}
  - id: boiler-black-liquor
    label: {es: "Caldera de recuperación: licor negro", eu: "Berreskuratze-galdara: likore beltza"}
    serves: {equipment: [boiler], fuel: [black-liquor]}
    notes: [liquor]
    covers: {subject: recovery-boiler}
    cells: {CO: unavailable, NOx: unavailable, SOx: unavailable, NMVOC: unavailable, PM10: unavailable, TSP: unavailable}
  - id: turbine-gas
    label: {es: "Turbina: gas natural o GLP", eu: "Turbina: gas naturala edo PGL"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-28"}
    serves: {equipment: [turbine], fuel: [natural-gas, lpg]}
    cells:
      CO: {typical: 4.8, low: 1.8, high: 42}
      NOx: {typical: 48, low: 29, high: 67}
      SOx: {typical: 0.5, low: 0.3, high: 0.7}
      NMVOC: {typical: 1.6, low: 1, high: 2.2}
      PM10: {typical: 0.2, low: 0.12, high: 0.28}
      TSP: {typical: 0.2, low: 0.12, high: 0.28}
  - id: turbine-gas-oil
    label: {es: "Turbina: gasóleo", eu: "Turbina: gasolioa"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-29"}
    serves: {equipment: [turbine], fuel: [gas-oil, diesel]}
    cells:
      CO: {typical: 2.6, low: 2, high: 4}
      NOx: {typical: 83, low: 50, high: 116}
      SOx: {typical: 46, low: 28, high: 65, notes: [sulphur]}
      NMVOC: {typical: 0.18, low: 0.018, high: 1.8}
      PM10: {typical: 9.5, low: 6, high: 13}
      TSP: {typical: 9.5, low: 6, high: 13}
  - id: engine-gas
    label: {es: "Motor: gas natural", eu: "Motorra: gas naturala"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-30"}
    serves: {equipment: [engine], fuel: [natural-gas]}
    cells:
      CO: {typical: 56, low: 34, high: 78}
      NOx: {typical: 135, low: 81, high: 189, notes: [engine-nox]}
      SOx: {typical: 0.5, low: 0.05, high: 1}
      NMVOC: {typical: 89, low: 53, high: 125}
      PM10: {typical: 2, low: 1, high: 3}
      TSP: {typical: 2, low: 1, high: 3}
  - id: engine-gas-oil
    label: {es: "Motor: gasóleo", eu: "Motorra: gasolioa"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-31"}
    serves: {equipment: [engine], fuel: [gas-oil, diesel]}
    cells:
      CO: {typical: 130, low: 78, high: 182}
      NOx: {typical: 942, low: 565, high: 1319}
      SOx: {typical: 48, low: 29, high: 67, notes: [sulphur]}
      NMVOC: {typical: 50, low: 30, high: 70}
      PM10: {typical: 30, low: 18, high: 42}
      TSP: {typical: 30, low: 18, high: 42}
  - id: engine-other
    label: {es: "Motor: gasolina, GLP o fuelóleo", eu: "Motorra: gasolina, PGL edo fuel-olioa"}
    serves: {equipment: [engine], fuel: [petrol, lpg, fuel-oil]}
    cells: {CO: unavailable, NOx: unavailable, SOx: unavailable, NMVOC: unavailable, PM10: unavailable, TSP: unavailable}
  - id: biogas
    label: {es: "Cualquier equipo: biogás", eu: "Edozein ekipo: biogasa"}
    source: {publication: emep-eea, section: 1.A.1.a, table: "3-9"}
    serves: {equipment: [boiler, dryer, turbine, engine], fuel: [biogas]}
    cells:
      CO: {typical: 156, low: 97, high: 255}
      NOx: {typical: 198, low: 28, high: 582}
      SOx: {value: unavailable, notes: [biogas-sulphur]}
      NMVOC: {typical: 10, low: 3, high: 18}
      PM10: unavailable
      TSP: unavailable
notes:
  matching:
    es: La fuente agrupa los combustibles y los equipos. Es este sitio el que pone el GLP con los gases, el coque con los sólidos, las cortezas con la madera y los secaderos con las calderas.
    eu: "Iturriak erregaiak eta ekipoak multzokatzen ditu. Esleipen hauek, ordea, gune honenak dira: PGL gasekin, kokea solidoekin, azalak zurarekin eta lehorgailuak galdarekin."
  sulphur:
    es: El SOx depende del azufre del combustible. Si conoces el del tuyo, un balance de masas es mejor que este factor.
    eu: SOx-a erregaiaren sufrearen araberakoa da. Zure erregaiaren sufrea ezagutzen baduzu, masa-balantze bat hobea da faktore hau baino.
  wood:
    es: De calderas de madera de más de 1 MW, que se acercan más a las de las guías que la media de biomasa de la industria.
    eu: 1 MW-tik gorako zur-galdaren faktoreak dira. Industriako biomasaren batez bestekoa baino hurbilago daude gidetako faktoreetatik.
  liquor:
    es: La fuente no da los gases ni las partículas del licor negro por energía, sino por tonelada de pasta. Calcúlalos con el proceso Kraft.
    eu: Iturriak ez ditu likore beltzaren gasak eta partikulak energiaren arabera ematen, ore-tonako baizik. Kalkulatu Kraft prozesuarekin.
    warn: true
  other-liquids:
    es: De las tablas de centrales. La de líquidos de la industria no describe una caldera, como se explica en las correcciones.
    eu: Zentralen tauletatik hartuak. Industriako erregai likidoen taula ez dagokio galdara bati, zuzenketetan azaltzen den bezala.
corrections:
  engine-nox:
    status: doubtful
    printed: 135 g/GJ
    text:
      es: El NOx de referencia de un motor de gas es de siete a trece veces menor que el de las guías. Si tu motor es antiguo, puede quedarse muy corto.
      eu: Gas-motorren erreferentziazko NOx faktorea gidetakoa baino txikiagoa da, zazpi eta hamahiru aldiz bitartean. Zure motorra zaharra bada, emaitza oso motz gera daiteke.
  biogas-sulphur:
    status: confirmed
    printed: 10,8 g/GJ (32 – 182)
    text:
      es: El SOx del biogás queda fuera de su propio intervalo, así que no se usa. Calcúlalo con un balance del azufre del gas.
      eu: Biogasaren SOx faktorea bere tartetik kanpo dago; beraz, ez da erabiltzen. Kalkulatu gasaren sufrearen balantze batekin.
