title: {es: Poder calorífico inferior de los combustibles, eu: Erregaien beheko berotze-ahalmena}
source: {publication: ipcc, section: {es: industria manufacturera, eu: manufaktura-industria}}
heading: {es: Combustible, eu: Erregaia}
columns:
  value: {label: {es: Multiplicar por, eu: Honekin biderkatu}}
rows:
  - id: natural-gas-t
    label: {es: Gas natural, eu: Gas naturala}
    serves: {fuel: [natural-gas], unit: [t]}
    cells: {value: {value: 48.0, unit: GJ/t}}
  - id: lpg-t
    label: {es: GLP, eu: PGL}
    serves: {fuel: [lpg], unit: [t]}
    cells: {value: {value: 47.3, unit: GJ/t}}
  - id: petrol-t
    label: {es: Gasolina, eu: Gasolina}
    serves: {fuel: [petrol], unit: [t]}
    cells: {value: {value: 44.3, unit: GJ/t}}
  - id: gas-oil-t
    label: {es: Gasóleo C, eu: C gasolioa}
    serves: {fuel: [gas-oil], unit: [t]}
    cells: {value: {value: 43.0, unit: GJ/t}}
  - id: diesel-t
    label: {es: Gasóleos A y B, eu: A eta B gasolioak}
    serves: {fuel: [diesel], unit: [t]}
    cells: {value: {value: 43.0, unit: GJ/t}}
  - id: fuel-oil-t
    label: {es: Fuelóleo, eu: Fuel-olioa}
    serves: {fuel: [fuel-oil], unit: [t]}
    cells: {value: {value: 40.4, unit: GJ/t}}
  - id: coal-t
    label: {es: Hulla, eu: Harrikatza}
    serves: {fuel: [coal], unit: [t]}
    cells: {value: {value: 25.8, unit: GJ/t}}
  - id: coke-t
    label: {es: Coque de carbón, eu: Ikatz-kokea}
    serves: {fuel: [coke], unit: [t]}
    cells: {value: {value: 28.2, unit: GJ/t}}
  - id: wood-t
    label: {es: "Madera y sus restos, como cortezas", eu: "Zura eta haren hondarrak, hala nola azalak"}
    serves: {fuel: [wood, bark], unit: [t]}
    notes: [moisture]
    cells: {value: {value: 15.6, unit: GJ/t}}
  - id: black-liquor-t
    label: {es: Licor negro, eu: Likore beltza}
    serves: {fuel: [black-liquor], unit: [t]}
    notes: [moisture]
    cells: {value: {value: 11.8, unit: GJ/t}}
  - id: biogas-t
    label: {es: Biogás, eu: Biogasa}
    serves: {fuel: [biogas], unit: [t]}
    notes: [methane]
    cells: {value: {value: 50.4, unit: GJ/t}}
  - id: net-to-gross
    label: {es: "Gas natural: relación PCI/PCS", eu: "Gas naturala: BBA/GBA erlazioa"}
    source: {publication: miteco, section: {es: combustibles, eu: erregaiak}}
    cells: {value: 0.901}
notes:
  moisture:
    es: El poder calorífico de la madera y del licor negro cambia mucho con su humedad, y la copia del IPCC no dice cuál supone. Si tienes el tuyo, úsalo.
    eu: Zuraren eta likore beltzaren berotze-ahalmena asko aldatzen da hezetasunarekin, eta IPCCren kopiak ez du esaten zer hezetasun hartzen duen. Zeure datua baduzu, erabili hura.
    warn: true
  methane:
    es: El poder calorífico que el IPCC da al biogás es el del metano puro. Vale para el metano que contiene, no para todo el gas.
    eu: IPCCk biogasari ematen dion berotze-ahalmena metano puruarena da. Gasak duen metanorako balio du, ez gas osorako.
    warn: true
