title: {es: Antorchas, eu: Zuziak}
source: {publication: emep-eea, section: 1.B.2.c}
heading: {es: Antorcha, eu: Zuzia}
covers: {subject: flaring, route: either}
alternatives: true
activities:
  energy: {unit: GJ, usual: fuel, label: {es: "Gas quemado, PCI", eu: "Erretako gasa, BBA"}}
  mass: {unit: t, usual: furnace-fuel, label: {es: "Gas quemado, en masa", eu: "Erretako gasa, masatan"}}
columns:
  CO: {}
  NOx: {}
  NMVOC: {}
  PM10: {}
rows:
  - id: refinery
    label: {es: "De refinería, por energía", eu: "Findegikoa, energiaren arabera"}
    source: {publication: emep-eea, section: 1.B.2.c, table: "3-4"}
    unit: g/GJ
    cells:
      CO: {typical: 133, low: 45, high: 400}
      NOx: {typical: 29.2, low: 10, high: 90}
      NMVOC: unavailable
      PM10: {typical: 0.89, low: 0.3, high: 3}
  - id: extraction
    label: {es: "De extracción de gas y petróleo, por masa", eu: "Gasa eta petrolioa erauztekoa, masaren arabera"}
    source: {publication: emep-eea, section: 1.B.2.c, table: "3-1"}
    unit: kg/t
    cells:
      CO: {typical: 6.3, low: 1.2, high: 27}
      NOx: {typical: 1.4, low: 1.1, high: 2}
      NMVOC: {typical: 1.8, low: 0.05, high: 84}
      PM10: {value: unavailable, notes: [throughput]}
notes:
  other-gas:
    es: Son factores de antorchas de la industria del petróleo. En una de biogás solo dan el orden de magnitud.
    eu: Petrolioaren industriako zuzien faktoreak dira. Biogas-zuzi batean, magnitude-ordena baino ez dute ematen.
    warn: true
corrections:
  throughput:
    status: doubtful
    printed: 2,6 kg/Mg throughput
    text:
      es: Las partículas de la antorcha de extracción no van por gas quemado, como el resto de su tabla, y serían unas 60 veces las de la de refinería. No se usan.
      eu: Erauzketako zuziaren partikula-faktorea ez dago erretako gasaren arabera emanda (taulako gainerakoak bai), eta findegiko zuziarena halako 60 inguru litzateke. Ez da erabiltzen.
