title: {es: Densidad de los combustibles líquidos, eu: Erregai likidoen dentsitatea}
source: {publication: fuel-decree, section: {es: anexos, eu: eranskinak}}
heading: {es: Combustible, eu: Erregaia}
columns:
  density: {label: {es: Densidad, eu: Dentsitatea}, unit: kg/l}
  basis: {label: {es: De dónde sale, eu: Nondik datorren}, type: text}
rows:
  - id: gas-oil
    label: {es: Gasóleo C, eu: C gasolioa}
    source: {publication: fuel-decree, section: {es: anexo III, eu: III. eranskina}}
    cells: {density: 0.900, basis: {es: "El máximo permitido, que es el que cuadra con el MITECO", eu: Baimendutako gehienezkoa; horixe dator bat MITECOren datuarekin}}
  - id: diesel
    label: {es: Gasóleos A y B, eu: A eta B gasolioak}
    source: {publication: fuel-decree, section: {es: anexo III, eu: III. eranskina}}
    cells: {density: 0.850, basis: {es: "El centro de los límites del B: 0,820 y 0,880", eu: "B gasolioaren mugen erdigunea: 0,820 eta 0,880"}}
  - id: petrol
    label: {es: Gasolina, eu: Gasolina}
    source: {publication: fuel-decree, section: {es: anexo I, eu: I. eranskina}}
    cells: {density: 0.748, basis: {es: "El centro de sus límites: 0,720 y 0,775", eu: "Mugen erdigunea: 0,720 eta 0,775"}}
  - id: lpg
    label: {es: GLP, eu: PGL}
    source: {publication: fuel-decree, section: {es: anexo V, eu: V. eranskina}}
    cells: {density: 0.519, basis: {es: "El centro de los límites del propano: 0,502 y 0,535", eu: "Propanoaren mugen erdigunea: 0,502 eta 0,535"}}
  - id: fuel-oil
    label: {es: Fuelóleo, eu: Fuel-olioa}
    source: {publication: miteco, section: {es: combustibles de 2024, eu: 2024ko erregaiak}}
    cells: {density: 0.965, basis: {es: "Deducida aquí: el CO₂ por litro del MITECO, entre el CO₂ por kilo del IPCC", eu: "Hemen ondorioztatua: MITECOren litroko CO₂-a zati IPCCren kiloko CO₂-a"}}
