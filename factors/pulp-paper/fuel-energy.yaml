title: {es: Paso del consumo de combustible a energía (PCI), eu: Erregai-kontsumotik energiara (BBA)}
source: {section: "4.2", table: "5"}
heading: {es: Combustible y unidad, eu: Erregaia eta unitatea}
columns:
  value: {label: {es: Multiplicar por, eu: Honekin biderkatu}}
rows:
  - id: natural-gas-mwh-gross
    label: {es: "Gas natural, en MWh (PCS)", eu: "Gas naturala, MWh-tan (GBA)"}
    keys: {fuel: natural-gas, unit: MWh-gross}
    cells: {value: {value: 3.3, unit: GJ/MWh}}
  - id: natural-gas-mwh-net
    label: {es: "Gas natural, en MWh (PCI)", eu: "Gas naturala, MWh-tan (BBA)"}
    keys: {fuel: natural-gas, unit: MWh-net}
    cells: {value: {value: 3.6, unit: GJ/MWh}}
  - id: natural-gas-nm3
    label: {es: "Gas natural, en Nm³", eu: "Gas naturala, Nm³-tan"}
    keys: {fuel: natural-gas, unit: Nm3}
    cells: {value: {value: 0.038, unit: GJ/Nm3}}
  - id: natural-gas-thermie-gross
    label: {es: "Gas natural, en termias (PCS)", eu: "Gas naturala, termiatan (GBA)"}
    keys: {fuel: natural-gas, unit: thermie-gross}
    notes: [therm]
    cells: {value: {value: 0.0038, unit: GJ/thermie}}
  - id: fuel-oil-t
    label: {es: "Fuelóleo, en toneladas", eu: "Fuel-olioa, tonatan"}
    keys: {fuel: fuel-oil, unit: t}
    cells: {value: {value: 40.2, unit: GJ/t}}
  - id: gas-oil-t
    label: {es: "Gasóleo C, en toneladas", eu: "C gasolioa, tonatan"}
    keys: {fuel: gas-oil, unit: t}
    cells: {value: {value: 43.3, unit: GJ/t}}
  - id: diesel-t
    label: {es: "Gasóleos A y B, en toneladas", eu: "A eta B gasolioak, tonatan"}
    keys: {fuel: diesel, unit: t}
    cells: {value: {value: 43.3, unit: GJ/t}}
  - id: petrol-t
    label: {es: "Gasolina, en toneladas", eu: "Gasolina, tonatan"}
    keys: {fuel: petrol, unit: t}
    cells: {value: {value: 44.80, unit: GJ/t}}
  - id: lpg-t
    label: {es: "GLP, en toneladas", eu: "PGL, tonatan"}
    keys: {fuel: lpg, unit: t}
    cells: {value: {value: 47.31, unit: GJ/t}}
notes:
  origin: {es: Proceden de los balances de energía del EVE de 2000., eu: Energiaren Euskal Erakundearen 2000ko energia-balantzeetatik hartuak dira.}
corrections:
  therm:
    status: confirmed
    printed: {es: "«therm», en la edición en euskera", eu: "«therm», euskarazko edizioan"}
    text:
      es: La unidad es la termia, de 4,1868 MJ, y no el «therm» inglés, de 105,5 MJ.
      eu: Unitatea termia da (4,1868 MJ), ez «therm» ingelesa (105,5 MJ).
