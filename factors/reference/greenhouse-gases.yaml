title: {es: Gases de efecto invernadero de los combustibles, eu: Erregaien berotegi-efektuko gasak}
source: {publication: ipcc, section: {es: industria manufacturera, eu: manufaktura-industria}}
heading: {es: Combustible, eu: Erregaia}
covers: {subject: combustion, route: ducted}
activities:
  fuel: {unit: GJ, label: {es: "Combustible consumido, PCI", eu: "Kontsumitutako erregaia, BBA"}}
columns:
  CO2: {unit: kg/GJ}
  CH4: {unit: g/GJ}
  N2O: {unit: g/GJ}
rows:
  - group: {es: Fósiles, eu: Fosilak}
  - id: natural-gas
    label: {es: Gas natural, eu: Gas naturala}
    serves: {fuel: [natural-gas]}
    cells: {CO2: 56.1, CH4: 1, N2O: 0.1}
  - id: natural-gas-engine
    label: {es: "Gas natural, en un motor", eu: "Gas naturala, motor batean"}
    serves: {equipment: [engine], fuel: [natural-gas]}
    cells: {CO2: 56.1, CH4: {value: unavailable, notes: [engine-methane]}, N2O: 0.1}
  - id: lpg
    label: {es: GLP, eu: PGL}
    serves: {fuel: [lpg]}
    cells: {CO2: 63.1, CH4: 1, N2O: 0.1}
  - id: petrol
    label: {es: Gasolina, eu: Gasolina}
    serves: {fuel: [petrol]}
    cells: {CO2: 69.3, CH4: 3, N2O: 0.6}
  - id: gas-oil
    label: {es: Gasóleo C, eu: C gasolioa}
    serves: {fuel: [gas-oil]}
    cells: {CO2: 74.1, CH4: 3, N2O: 0.6}
  - id: diesel
    label: {es: Gasóleos A y B, eu: A eta B gasolioak}
    serves: {fuel: [diesel]}
    cells: {CO2: 74.1, CH4: 3, N2O: 0.6}
  - id: fuel-oil
    label: {es: Fuelóleo, eu: Fuel-olioa}
    serves: {fuel: [fuel-oil]}
    cells: {CO2: 77.4, CH4: 3, N2O: 0.6}
  - id: coal
    label: {es: Hulla, eu: Harrikatza}
    serves: {fuel: [coal]}
    cells: {CO2: 94.6, CH4: 10, N2O: 1.5}
  - id: coke
    label: {es: Coque de carbón, eu: Ikatz-kokea}
    serves: {fuel: [coke]}
    cells: {CO2: 107, CH4: 10, N2O: 1.5}
  - group: {es: Biomasa, eu: Biomasa}
  - id: wood
    label: {es: "Madera y sus restos, como cortezas", eu: "Zura eta haren hondarrak, hala nola azalak"}
    serves: {fuel: [wood, bark]}
    covers: {biomass: true}
    cells: {CO2: 112, CH4: 30, N2O: 4}
  - id: black-liquor
    label: {es: Licor negro, eu: Likore beltza}
    serves: {fuel: [black-liquor]}
    covers: {subject: recovery-boiler, biomass: true}
    cells: {CO2: 95.3, CH4: 3, N2O: 2}
  - id: biogas
    label: {es: Biogás, eu: Biogasa}
    serves: {fuel: [biogas]}
    covers: {biomass: true}
    notes: [passing]
    cells: {CO2: 54.6, CH4: 1, N2O: 0.1}
  - id: biogas-engine
    label: {es: "Biogás, en un motor", eu: "Biogasa, motor batean"}
    serves: {equipment: [engine], fuel: [biogas]}
    covers: {biomass: true}
    notes: [passing]
    cells: {CO2: 54.6, CH4: {value: unavailable, notes: [engine-methane]}, N2O: 0.1}
notes:
  no-interval:
    es: La copia no trae los intervalos. El CO₂ varía poco; el CH₄ y el N₂O dependen mucho del equipo.
    eu: Kopiak ez dakartza tarteak. CO₂-a gutxi aldatzen da; CH₄-a eta N₂O-a, berriz, asko, ekipoaren arabera.
  passing:
    es: El factor del biogás solo cuenta el CO₂ que sale de quemar su metano, y no el que el gas ya traía.
    eu: Biogasaren faktoreak haren metanoa erretzean sortzen den CO₂-a bakarrik zenbatzen du, ez gasak lehendik zekarrena.
    warn: true
corrections:
  engine-methane:
    status: doubtful
    printed: 1 kg/TJ
    text:
      es: El IPCC da un solo factor de metano para el gas, sea cual sea el equipo. Un motor deja escapar de 110 a 693 veces más, según la guía de sectores no IPPC, así que para él no se usa.
      eu: IPCCk metano-faktore bakarra ematen du gaserako, ekipoa edozein dela ere. IPPCz kanpoko sektoreen gidaren arabera, motor batek askoz gehiago isurtzen du, 110 eta 693 aldiz bitartean; beraz, faktore hori motorretan ez da erabiltzen.
