title: {es: Paso del consumo de combustible a energía (PCI), eu: Erregai-kontsumotik energiara (BBA)}
source: {section: "9", table: "22"}
heading: {es: Combustible y unidad, eu: Erregaia eta unitatea}
columns:
  value: {label: {es: Multiplicar por, eu: Honekin biderkatu}}
rows:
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
    notes: [thermie]
    cells: {value: {value: 0.0038, unit: GJ/thermie}}
  - id: net-to-gross
    label: {es: "Gas natural: relación PCI/PCS del IPCC", eu: "Gas naturala: IPCCren BBA/GBA erlazioa"}
    notes: [gross]
    cells: {value: 0.90}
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
  gross:
    es: La factura del gas suele ir en PCS. Pide al suministrador el consumo en PCI o su relación PCI/PCS, y usa esta solo si no la tienes.
    eu: Gasaren faktura GBAn etorri ohi da. Eskatu hornitzaileari kontsumoa BBAn edo haren BBA/GBA erlazioa, eta, lortzen ez baduzu bakarrik, erabili hemengo erlazioa.
corrections:
  thermie:
    status: confirmed
    printed: {es: Las termias se multiplican además por la relación PCI/PCS, eu: Termiak BBA/GBA erlazioaz ere biderkatzen dira}
    text:
      es: El factor de las termias ya incluye la relación PCI/PCS (0,0041868 × 0,90), así que se aplica una sola vez.
      eu: Termien faktoreak BBA/GBA erlazioa barne du (0,0041868 × 0,90); beraz, behin bakarrik aplikatzen da.
