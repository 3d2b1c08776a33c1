title: {es: Factores de emisión de la combustión, eu: Errekuntzako emisio-faktoreak}
source: {section: "6"}
heading: {es: Equipo y combustible, eu: Ekipoa eta erregaia}
# The metals of the oils are those of the non-IPPC guide's table 21, which says that they depend on the fuel alone.
covers:
  subject: combustion
  route: ducted
  reference: {fuel: [reference/greenhouse-gases, reference/combustion, reference/fuel-metals, reference/fuel-organics]}
activities:
  fuel: {unit: GJ, usual: fuel-large, label: {es: "Combustible consumido, PCI", eu: "Kontsumitutako erregaia, BBA"}}
columns:
  CH4: {unit: g/GJ}
  CO: {unit: g/GJ}
  CO2: {unit: kg/GJ, notes: [oxidation]}
  NMVOC: {unit: g/GJ}
  NOx: {unit: g/GJ}
  SOx: {unit: g/GJ}
  N2O: {unit: g/GJ}
  PM10: {unit: g/GJ}
rows:
  - group: {es: Calderas y quemadores de menos de 50 MW, eu: 50 MW-tik beherako galdarak eta erregailuak}
  - id: boiler-natural-gas-air
    label: {es: Gas natural con aire, eu: "Gas naturala, airearekin"}
    keys: {equipment: boiler, fuel: natural-gas, variant: air}
    cells: {CH4: 1.4, CO: 10, CO2: 55.8, NMVOC: 5, NOx: 62, SOx: negligible, N2O: 1, PM10: negligible}
  - id: boiler-natural-gas-oxygen
    label: {es: Gas natural con oxígeno, eu: "Gas naturala, oxigenoarekin"}
    keys: {equipment: boiler, fuel: natural-gas, variant: oxygen}
    notes: [oxygen]
    cells: {CH4: negligible, CO: negligible, CO2: 56.1, NMVOC: negligible, NOx: negligible, SOx: negligible, N2O: negligible, PM10: negligible}
  - id: boiler-fuel-oil
    label: {es: Fuelóleo, eu: Fuel-olioa}
    keys: {equipment: boiler, fuel: fuel-oil}
    covers: {emits: [As, Cd, Cr, Cu, Hg, Ni, Pb, Zn]}
    cells: {CH4: 3, CO: 10, CO2: 77.0, NMVOC: 10, NOx: 150, SOx: 497.6, N2O: 0.26, PM10: 18.2}
  - id: boiler-gas-oil
    label: {es: Gasóleo C, eu: C gasolioa}
    keys: {equipment: boiler, fuel: gas-oil}
    covers: {emits: [As, Cd, Cr, Cu, Hg, Ni, Pb, Zn]}
    cells: {CH4: 0.2, CO: 10, CO2: 73.7, NMVOC: 15, NOx: 80, SOx: 92.31, N2O: 0.26, PM10: 3.23}
  - id: boiler-lpg
    label: {es: GLP, eu: PGL}
    keys: {equipment: boiler, fuel: lpg}
    cells: {CH4: 1, CO: 17, CO2: 62.8, NMVOC: 1.7, NOx: 99, SOx: negligible, N2O: 4.5, PM10: {value: 3, notes: [comma]}}
  - group: {es: Turbinas de gas, eu: Gas-turbinak}
  - id: turbine-natural-gas
    label: {es: Gas natural, eu: Gas naturala}
    keys: {equipment: turbine, fuel: natural-gas}
    cells: {CH4: 4, CO: 10, CO2: 55.8, NMVOC: 4, NOx: 160, SOx: negligible, N2O: 4, PM10: 0.9}
  - id: turbine-lpg
    label: {es: GLP, eu: PGL}
    keys: {equipment: turbine, fuel: lpg}
    cells: {CH4: 1, CO: 1.6, CO2: 62.8, NMVOC: 1, NOx: 398, SOx: negligible, N2O: 14, PM10: 2}
  - group: {es: Motores estacionarios, eu: Motor geldikorrak}
  - id: engine-natural-gas
    label: {es: Gas natural, eu: Gas naturala}
    keys: {equipment: engine, fuel: natural-gas}
    cells: {CH4: 4.7, CO: 136, CO2: 55.8, NMVOC: 47, NOx: 1200, SOx: negligible, N2O: {value: unavailable, notes: [blank]}, PM10: negligible}
  - id: engine-petrol
    label: {es: Gasolina, eu: Gasolina}
    keys: {equipment: engine, fuel: petrol}
    cells: {CH4: 1.5, CO: 28.4, CO2: 69.0, NMVOC: 1321, NOx: 738, SOx: 38, N2O: {value: unavailable, notes: [blank]}, PM10: 45.25}
  - id: engine-fuel-oil
    label: {es: Fuelóleo, eu: Fuel-olioa}
    keys: {equipment: engine, fuel: fuel-oil}
    covers: {emits: [As, Cd, Cr, Cu, Hg, Ni, Pb, Zn]}
    cells: {CH4: 3, CO: 430.0, CO2: 77.0, NMVOC: 163, NOx: 1996, SOx: 430, N2O: {value: unavailable, notes: [blank]}, PM10: 140.3}
  - group: {es: Biomasa, eu: Biomasa}
  - id: boiler-bark
    label: {es: Cortezas, eu: Azalak}
    keys: {equipment: boiler, fuel: bark}
    cells: {CH4: 12, CO: 290, CO2: {value: not-counted, notes: [biomass]}, NMVOC: 50, NOx: 100, SOx: 5.2, N2O: 5.9, PM10: {value: 18, notes: [precipitator]}}
notes:
  oxidation:
    es: "Ya incluye el factor de oxidación de la Decisión 2004/156/CE, de 29 de enero: 0,99 en sólidos y 0,995 en el resto."
    eu: "Urtarrilaren 29ko 2004/156/EE Erabakiko oxidazio-faktorea barne du: 0,99 solidoetan eta 0,995 gainerakoetan."
  oxygen:
    es: Los factores con oxígeno dan por despreciable todo menos el CO₂. No valen para un quemador de aire, y si al horno le entra aire puede haber NOx.
    eu: Oxigenoarekin erretzeko faktoreetan, CO₂-a ez beste guztia arbuiagarritzat jotzen da. Ez dute balio aire-erregailu baterako, eta labean airea sartzen bada NOx egon daiteke.
    warn: true
  precipitator:
    es: El factor de PM10 de las cortezas es con electrofiltro. Los de los demás combustibles son sin depuración.
    eu: Azalen PM10 faktorea elektroiragazkiaren ondorengoa da. Gainerako erregaienak arazketarik gabekoak dira.
    warn: true
  blank:
    es: La guía deja esta celda en blanco. Se trata como no disponible, no como cero.
    eu: Gidak hutsik uzten du gelaxka hau. Eskuragarri ez dagoen datutzat hartzen da, ez zerotzat.
  comma:
    es: La guía pone «3,», sin ningún decimal tras la coma.
    eu: Gidak «3,» jartzen du, komaren ondoren hamartarrik gabe.
  biomass:
    es: La guía deja la celda en blanco. Es CO₂ de biomasa, que EPER no computaba.
    eu: Gidak hutsik uzten du gelaxka. Biomasaren CO₂-a da, eta EPERek ez zuen zenbatzen.
