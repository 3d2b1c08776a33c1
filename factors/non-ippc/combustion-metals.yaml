title: {es: Metales pesados de la combustión, eu: Errekuntzako metal astunak}
source: {section: "9", table: "21"}
heading: {es: Metal, eu: Metala}
covers: {subject: combustion, route: ducted}
activities:
  fuel-oil: {unit: t, usual: furnace-fuel, label: {es: Fuelóleo pesado consumido, eu: Kontsumitutako fuel-olio astuna}}
  gas-oil: {unit: t, usual: furnace-fuel, label: {es: Gasóleo C consumido, eu: Kontsumitutako C gasolioa}}
  natural-gas: {unit: GJ, usual: fuel-large, label: {es: "Gas natural consumido, PCI", eu: "Kontsumitutako gas naturala, BBA"}}
columns:
  fuel-oil: {label: {es: Fuelóleo pesado, eu: Fuel-olio astuna}, unit: g/Mg, activity: fuel-oil}
  gas-oil: {label: {es: Gasóleo C, eu: C gasolioa}, unit: g/Mg, activity: gas-oil}
  natural-gas: {label: {es: Gas natural, eu: Gas naturala}, unit: g/GJ, activity: natural-gas}
rows:
  - {id: As, cells: {fuel-oil: 0.5, gas-oil: 0.05}}
  - {id: Cd, cells: {fuel-oil: 1.0, gas-oil: 0.05}}
  - {id: Cu, cells: {fuel-oil: 1.0, gas-oil: 0.05}}
  - {id: Cr, cells: {fuel-oil: 2.5, gas-oil: 0.02}}
  - {id: Hg, cells: {fuel-oil: 1.0, gas-oil: unavailable, natural-gas: 0.00015}}
  - {id: Ni, cells: {fuel-oil: 35, gas-oil: 0.05}}
  - {id: Pb, cells: {fuel-oil: 1.3, gas-oil: 0.2}}
  - {id: Zn, cells: {fuel-oil: {value: 1.0, notes: [zinc]}, gas-oil: 0.1}}
notes:
  any-equipment:
    es: Dependen del combustible y no del equipo, así que valen para calderas, turbinas y motores. Un Mg es una tonelada.
    eu: Erregaiaren araberakoak dira, ez ekipoaren araberakoak; beraz, galdaretarako, turbinetarako eta motorretarako balio dute. Mg bat tona bat da.
corrections:
  zinc:
    status: confirmed
    printed: "1,0-"
    text: {es: "El factor del zinc lleva un guion de más: se lee 1,0.", eu: "Zinkaren faktoreak marratxo bat du soberan; 1,0 dela ulertu da."}
