title: {es: CO₂ por unidad de la factura, eu: "CO₂-a, fakturako unitate bakoitzeko"}
source: {publication: miteco, section: {es: combustibles de 2024, eu: 2024ko erregaiak}}
heading: {es: Combustible, eu: Erregaia}
covers: {subject: combustion, route: ducted}
activities:
  energy: {unit: kWh-gross, label: {es: Gas facturado, eu: Fakturatutako gasa}}
  volume: {unit: l, label: {es: Volumen consumido, eu: Kontsumitutako bolumena}}
  mass: {unit: kg, label: {es: Masa consumida, eu: Kontsumitutako masa}}
columns:
  CO2: {}
rows:
  - {id: natural-gas, label: {es: Gas natural, eu: Gas naturala}, unit: kg/kWh-gross, cells: {CO2: 0.182}}
  - {id: gas-oil, label: {es: Gasóleo C, eu: C gasolioa}, unit: kg/l, cells: {CO2: 2.881}}
  - {id: diesel, label: {es: Gasóleo B, eu: B gasolioa}, unit: kg/l, cells: {CO2: 2.721}}
  - {id: fuel-oil, label: {es: Fuelóleo, eu: Fuel-olioa}, unit: kg/l, cells: {CO2: 3.017}}
  - {id: lpg, label: {es: GLP, eu: PGL}, unit: kg/l, cells: {CO2: 1.541}}
  - {id: propane, label: {es: Propano, eu: Propanoa}, unit: kg/kg, cells: {CO2: 2.966}}
  - {id: butane, label: {es: Butano, eu: Butanoa}, unit: kg/kg, cells: {CO2: 2.996}}
  - {id: coke, label: {es: Coque de carbón, eu: Ikatz-kokea}, unit: kg/kg, cells: {CO2: 3.017}}
  - {id: petroleum-coke, label: {es: Coque de petróleo, eu: Petrolio-kokea}, unit: kg/kg, cells: {CO2: 3.169}}
