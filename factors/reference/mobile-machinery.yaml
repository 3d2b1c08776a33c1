title: {es: Maquinaria móvil de la industria y la construcción, eu: Industriako eta eraikuntzako makineria mugikorra}
source: {publication: emep-eea, section: 1.A.2.g.vii}
heading: {es: Combustible y motor, eu: Erregaia eta motorra}
covers: {subject: machinery, route: diffuse}
activities:
  mass: {unit: t, label: {es: "Combustible consumido, en masa", eu: "Kontsumitutako erregaia, masatan"}}
unit: g/t
columns:
  CO2: {unit: kg/t}
  CH4: {}
  N2O: {}
  CO: {}
  NOx: {}
  NMVOC: {}
  NH3: {}
  PM10: {}
  TSP: {}
rows:
  - id: diesel
    label: {es: "Gasóleo: media del parque", eu: "Gasolioa: makina-parkearen batez bestekoa"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-1"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [fleet]}
    cells: {CO2: 3160, CH4: 83, N2O: 135, CO: 10774, NOx: 32629, NMVOC: 3377, NH3: 8, PM10: 2104, TSP: 2104}
  - id: diesel-before-stages
    label: {es: "Gasóleo: de 1991 a la fase I", eu: "Gasolioa: 1991tik I. fasera"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-2"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [before-stages]}
    cells: {CO2: 3160, CH4: 144, N2O: 135, CO: 16258, NOx: 43552, NMVOC: 5851, NH3: 8, PM10: 3642, TSP: 3642}
  - id: diesel-stage-i
    label: {es: "Gasóleo: fase I", eu: "Gasolioa: I. fasea"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-2"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [stage-i]}
    cells: {CO2: 3160, CH4: 42, N2O: 137, CO: 6639, NOx: 31077, NMVOC: 1725, NH3: 8, PM10: 1005, TSP: 1005}
  - id: diesel-stage-ii
    label: {es: "Gasóleo: fase II", eu: "Gasolioa: II. fasea"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-2"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [stage-ii]}
    cells: {CO2: 3160, CH4: 39, N2O: 136, CO: 7135, NOx: 22101, NMVOC: 1587, NH3: 8, PM10: 1034, TSP: 1034}
  - id: diesel-stage-iiia
    label: {es: "Gasóleo: fase IIIA", eu: "Gasolioa: IIIA. fasea"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-2"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [stage-iiia]}
    cells: {CO2: 3160, CH4: 36, N2O: 136, CO: 6826, NOx: 15653, NMVOC: 1470, NH3: 8, PM10: 950, TSP: 950}
  - id: diesel-stage-iiib
    label: {es: "Gasóleo: fase IIIB", eu: "Gasolioa: IIIB. fasea"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-2"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [stage-iiib]}
    cells: {CO2: 3160, CH4: 15, N2O: 137, CO: 6445, NOx: 11933, NMVOC: 625, NH3: 8, PM10: 98, TSP: 98}
  - id: diesel-stage-iv
    label: {es: "Gasóleo: fase IV", eu: "Gasolioa: IV. fasea"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-2"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [stage-iv]}
    cells: {CO2: 3160, CH4: 13, N2O: 137, CO: 6019, NOx: 1570, NMVOC: 536, NH3: 8, PM10: 98, TSP: 98}
  - id: diesel-stage-v
    label: {es: "Gasóleo: fase V", eu: "Gasolioa: V. fasea"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-2"}
    serves: {equipment: [machinery], fuel: [diesel], variant: [stage-v]}
    cells: {CO2: 3160, CH4: 23, N2O: 136, CO: 7352, NOx: {value: 7663, notes: [stage-v]}, NMVOC: 930, NH3: 8, PM10: 116, TSP: 116}
  - id: lpg
    label: {es: GLP, eu: PGL}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-1"}
    serves: {equipment: [machinery], fuel: [lpg]}
    cells: {CO2: 2990, CH4: 354, N2O: 161, CO: 4823, NOx: 28571, NMVOC: 6720, NH3: 10, PM10: 225, TSP: 225}
  - id: petrol-four-stroke
    label: {es: "Gasolina: cuatro tiempos", eu: "Gasolina: lau aldikoa"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-1"}
    serves: {equipment: [machinery], fuel: [petrol], variant: [four-stroke]}
    cells: {CO2: 3197, CH4: 665, N2O: 59, CO: 770368, NOx: 7117, NMVOC: 18893, NH3: 4, PM10: 157, TSP: 157}
  - id: petrol-two-stroke
    label: {es: "Gasolina: dos tiempos", eu: "Gasolina: bi aldikoa"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-1"}
    serves: {equipment: [machinery], fuel: [petrol], variant: [two-stroke]}
    cells: {CO2: 3197, CH4: 17108, N2O: 17, CO: 620793, NOx: 2765, NMVOC: 227289, NH3: 3, PM10: 3762, TSP: 3762}
notes:
  exhaust:
    es: Solo el escape, sin el polvo que la máquina levanta. La copia no trae intervalos ni SOx.
    eu: Ihes-gasak bakarrik, makinak harrotzen duen hautsik gabe. Kopiak ez dakar tarterik ez SOx-rik.
corrections:
  stage-v:
    status: doubtful
    printed: 7.663 g/t
    text:
      es: El NOx de la maquinaria de fase V es casi cinco veces el de la fase IV, que es anterior. Se usa tal como viene.
      eu: V. faseko makineriaren NOx faktorea IV. fasekoa halako bost da ia, nahiz eta IV. fasea lehenagokoa izan. Datorren bezala erabiltzen da.
